// The exhibits here are invented.
#include "recognise/recognition.h"

#include <gmock/gmock.h>

#include "document/input_error.h"
#include "read/filing_reader.h"
#include "recognise/coverage_names.h"

namespace ratecheck {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Recognized {
 public:
  Recognized(const std::string& body, const std::string& markdown)
      : templates_{load_template(
            {"t.xml",
             R"(<template format="1" id="t" title="T" starts="^title$">)" + body + "</template>"},
            schema_)},
        documents_{read_document("a.md", markdown)},
        recognition_(recognize(documents_, templates_, schema_)) {}

  // Each figure of a field as "keys=text".
  std::vector<std::string> operator[](const std::string& name) const {
    const Field& field = *schema_.field(name);
    std::vector<std::string> found;
    for (const auto& [keys, id] : recognition_.figures.of(field)) {
      std::string text;
      for (std::size_t i = 0; i < keys.size(); ++i)
        text += (i > 0 ? "," : "") + format_key(*field.dimensions[i], keys[i]);
      found.push_back(text + "=" + recognition_.figures[id].cell.text);
    }
    return found;
  }

  const Recognition& recognition() const { return recognition_; }

 private:
  Schema schema_;
  std::vector<Template> templates_;
  std::vector<Document> documents_;
  Recognition recognition_;
};

TEST(Templates, FindATableByItsLabelsInAnyCaseSpacingAndColumnOrder) {
  const Recognized found(
      R"(<table header="^year$" total="^total"><down name="year" type="year" column="^year"/>
         <field name="premium" column="^earned premium$" total="yes"/></table>)",
      "TITLE\n\n| | | Earned |\n|-|-|-|\n| Note | YEAR | premium ¹ |\n| a | 2021 | 10 |\n| | | "
      "|\n| b | 2022 | 20 |\n| | Total | 30 |\n");
  EXPECT_THAT(found["t.premium"], ElementsAre("2021=10", "2022=20"));
  EXPECT_THAT(found["t.total_premium"], ElementsAre("=30"));
}

TEST(Templates, KeysMaySpanGroupsOfColumns) {
  const Recognized found(
      R"(<table header="^bonus"><across name="year" type="year" spans="yes"/>
         <field name="bonus" row="^chief" column="^bonus"/></table>)",
      "Title\n\n| | 2021 | | 2022 | |\n|-|-|-|-|-|\n| | Pay | Bonus | Pay | Bonus |\n| Chief | 1 | "
      "2 | 3 | 4 |\n");
  EXPECT_THAT(found["t.bonus"], ElementsAre("2021=2", "2022=4"));
}

TEST(Templates, ANamedRowMayFollowManyThatAreNot) {
  std::string markdown = "Title\n\n| Item | 2021 | 2022 |\n|-|-|-|\n";
  for (int row = 0; row < 8; ++row) markdown += "| Other | 1.5 | 2.5 |\n";
  const Recognized found(R"(<table header="^item"><across name="year" type="year"/>
                            <field name="fees" row="^fees"/></table>)",
                         markdown + "| Fees | 30 | 40 |\n");
  EXPECT_THAT(found["t.fees"], ElementsAre("2021=30", "2022=40"));
}

TEST(Templates, ATableWithoutKeysIsAlignedAtTheEndOfTheOneBefore) {
  const Recognized found(
      R"(<table header="^quarter"><down name="period" type="period" column="^quarter"/><field name="a" column="^paid"/></table>
         <table header="^rolling"><down name="period" type="period" column="^quarter" align="yes"/><field name="b" column="^rolling"/></table>)",
      "Title\n\n| Quarter | Paid |\n|-|-|\n| 20211 | 1 |\n| 20212 | 2 |\n| 20213 | 3 |\n\n| "
      "Rolling | Other |\n|-|-|\n| 3 | 0 |\n| 6 | 0 |\n");
  EXPECT_THAT(found["t.b"], ElementsAre("2021 Q2=3", "2021 Q3=6"));
}

TEST(Templates, AValueMayFollowItsLabelInTheCellBesideItOrBelowIt) {
  const Recognized found(
      R"(<value name="date" type="date" label="^effective"/><value name="yield" label="^yield"/>
         <value name="trend" type="percent" label="^selected" look="below"/>)",
      "Title\n\nEffective: May 1, 2024 (new)\n\n| | |\n|-|-|\n| Yield | 5.5% |\n\nSelected: 12 "
      "pt\n1.1%\n");
  EXPECT_THAT(found["t.date"], ElementsAre("=May 1, 2024"));
  EXPECT_THAT(found["t.yield"], ElementsAre("=5.5%"));
  EXPECT_THAT(found["t.trend"], ElementsAre("=1.1%"));
}

TEST(Templates, ASecondCopyOfAnExhibitIsPairedWithTheFirst) {
  const Recognized found(R"(<value name="yield" label="^yield"/>)",
                         "Title\n\nYield: 5.5%\n\nTitle\n\nYield: 5.1%\n");
  EXPECT_THAT(found["t.yield"], ElementsAre("=5.5%"));
  EXPECT_THAT(found["repeated.later"], ElementsAre("0=5.1%"));
}

TEST(Templates, ATableThatNoneFitsIsListed) {
  const Recognized found(
      "",
      "Title\n\nZone factors\n\n| Zone | Factor |\n|-|-|\n| North | 1.10 |\n| South | 0.95 |\n");
  ASSERT_EQ(found.recognition().unrecognized.size(), 1U);
  EXPECT_EQ(found.recognition().unrecognized[0].title, "Zone factors");
  EXPECT_EQ(found.recognition().unrecognized[0].location.line, 5);
}

TEST(Templates, AMistakeIsReportedWithItsFileAndLine) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"\n<value name=\"a\" label=\"(\"/>", "t.xml:2: the pattern in \"label\" is not valid"},
      {"\n\n<value name=\"a\" lable=\"x\"/>", "t.xml:3: <value> has no attribute \"lable\""},
      {"\n<value name=\"a\" label=\"x\" type=\"money\"/>", "t.xml:2: type=\"money\" is not one of"},
      {"\n<table header=\"x\">\n<field name=\"a\"/></table>", "t.xml:3: the field needs a row"},
      {"\n<colum/>", "t.xml:2: <colum> does not belong in <template>"},
      {"\n<table>", "t.xml:2: not valid XML"}};
  for (const auto& [body, message] : mistakes) {
    try {
      const Recognized found(body, "Title\n");
      ADD_FAILURE() << "loaded: " << body;
    } catch (const InputError& error) {
      EXPECT_THAT(error.what(), HasSubstr(message));
    }
  }
}

TEST(CoverageNames, AreFoundCutShortMisspeltOrByInitials) {
  CoverageNames names;
  for (const char* name : {"Auto - Bodily Injury", "Auto - Uninsured Motorist Bodily Injury",
                           "Auto - Physical Damage", "Auto - Form 1"}) {
    names.resolve(name);
  }
  names.close_list();
  EXPECT_EQ(names.find("BODILY INJURY"), "Auto - Bodily Injury");
  EXPECT_EQ(names.find("Uninsured Motorist Bodily Injury"),
            "Auto - Uninsured Motorist Bodily Injury");
  EXPECT_EQ(names.find("Phyiscal Damag"), "Auto - Physical Damage");
  EXPECT_EQ(names.find("PD"), "Auto - Physical Damage");
  EXPECT_EQ(names.find("Auto - Form 2"), std::nullopt);
  EXPECT_EQ(names.find("Bodily Injury and Physical Damage"), std::nullopt);
  EXPECT_EQ(names.find("Auto"), std::nullopt);
}

}  // namespace
}  // namespace ratecheck
