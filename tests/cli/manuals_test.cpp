// Two versions of a manual, and the review of one.
#include "read/office_files.h"
#include "support/filings.h"
#include "support/pdfs.h"
#include "support/zipped.h"

namespace ratecheck::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::vector<std::string> changed_cells(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"rate", "--format", "json"});
  const Json changes = run(arguments).json()["manual_changes"];
  const auto text_of = [](const Json& cell) { return cell.is_null() ? Json("-") : cell["text"]; };
  std::vector<std::string> cells;
  for (const Json& cell : changes["cells"]) {
    cells.push_back(fmt::format("{} {} {}", cell["row"].get<std::string>(),
                                text_of(cell["old"]).get<std::string>(),
                                text_of(cell["new"]).get<std::string>()));
  }
  return cells;
}

TEST(ManualChanges, AreTheCellsThatDifferBetweenTwoFiles) {
  EXPECT_THAT(changed_cells({fixture("manuals/example/proposed.md"), "--current",
                             fixture("manuals/example/current.md")}),
              ElementsAre("Bodily Injury $300.00 $318.00", "Collision $400.00 $416.00",
                          "South 1.20 1.25", "16-24 1.80 1.90", "250/500 - 1.75"));
}

TEST(ManualChanges, NameAChangedRuleByItsNumber) {
  const Resubmission filing("manuals/example", "proposed.md", "limited to 20%", "limited to 25%");
  const Json rules = review_of(std::string(filing))["manual_changes"]["rules"];
  ASSERT_EQ(rules.size(), 1);
  EXPECT_EQ(rules[0]["number"], "3");
}

TEST(Redline, InMarkdownHoldsBothVersions) {
  const ScratchFolder folder;
  EXPECT_THAT(changed_cells({folder.write("manual.md",
                                          "# Rate Manual\n\n## Zone Factors\n\n| Zone | Factor |\n"
                                          "|-|-|\n| A | 1.00 |\n| B | ~~1.10~~ 1.25 |\n")}),
              ElementsAre("B 1.10 1.25"));
}

// The new figure stands clear of its column.
TEST(Redline, InAPdfHoldsBothVersions) {
  const ScratchFolder folder;
  const std::string page = typed_table({"Rate Manual", "", "Zone Factors", "Zone|Factor", "A|1.00",
                                        "B|1.10", "C|1.30"}) +
                           "170 283 m 189.5 283 l S\n" + typed(193, 280, "1.25");
  EXPECT_THAT(changed_cells({folder.write("manual.pdf", Pdf().page(page).bytes())}),
              ElementsAre("B 1.10 1.25"));
}

TEST(Redline, InAWordDocumentHoldsBothVersions) {
  const std::string revised =
      paragraph("<w:del><w:r><w:delText>1.10</w:delText></w:r></w:del><w:ins>" + word_run("1.25") +
                "</w:ins>");
  const std::string body = paragraph("Rate Manual") + paragraph("Zone Factors") +
                           word_table(table_row({"Zone", "Factor"}) + table_row({"A", "1.00"}) +
                                      table_row({"B", revised}));
  const ScratchFolder folder;
  EXPECT_THAT(changed_cells({folder.write("manual.docx", zipped(word_document(body)))}),
              ElementsAre("B 1.10 1.25"));
}

TEST(ManualReview, SaysThatKentuckyGivesNoCurrentManual) {
  SKIP_WITHOUT_SHARED();
  EXPECT_THAT(run({"check", shared_path("more-filings/kentucky-rate-manual.pdf")}).out,
              HasSubstr("no current manual was given"));
}

constexpr const char* kByChange = "common.base-rate-change";
constexpr const char* kByExhibit = "common.manual-rates";

struct ManualTrialKey {
  const char* folder;
  const char* wrong_rate;
  const char* rule = kByChange;
  const char* other_rule = nullptr;  // It fires on both copies. docs/benchmarks.md says if falsely.
};

// Invented manuals, whose premiums and faults come from the scripts that made them.
class ManualTrial : public ::testing::TestWithParam<ManualTrialKey> {
 protected:
  static std::string path(const std::string& file) {
    return fixture(fmt::format("manuals/{}/{}", GetParam().folder, file));
  }

  static Json findings_with(const std::string& proposed) {
    return run({"check", path("current.pdf"), path(proposed), path("exhibits.pdf"), "--format",
                "json"})
        .json()["findings"];
  }
};

TEST(ManualDraft, KeepsRoundingThatOnlyARuleStates) {
  const auto draft_of = [](const std::string& folder) {
    return run({"rate", fixture("manuals/" + folder + "/proposed.pdf"), "--draft"}).out;
  };
  EXPECT_THAT(draft_of("personal-auto-13"),
              HasSubstr("row=\"Auto-Home\" as=\"credit\" />\n    <round to=\"0.01\" />"));
  EXPECT_THAT(draft_of("dwelling-13"), HasSubstr(R"(between="interpolate" decimals="3")"));
}

TEST(ManualDraft, HasAGapForATableThatIsAddedInProse) {
  EXPECT_THAT(run({"rate", fixture("manuals/personal-auto-13/proposed.pdf"), "--draft"}).out,
              HasSubstr("<gap>No step uses \"Optional Coverages\""));
}

TEST_P(ManualTrial, RatesEachRiskToTheCent) {
  std::vector<std::string> command{"rate",   path("proposed.pdf"), "--current", path("current.pdf"),
                                   "--book", path("book.csv"),     "--format",  "csv"};
  if (std::filesystem::exists(path("plan.xml")))
    command.insert(command.end(), {"--plan", path("plan.xml")});
  const std::string rated = run(command).out;
  const std::string expected = contents(path("expected.csv"));
  const std::vector<std::string_view> ours = split(rated, '\n');
  const std::vector<std::string_view> theirs = split(expected, '\n');
  ASSERT_EQ(ours.size(), theirs.size());
  // From the end, since a cell of the book may hold a comma.
  const auto premium = [&](std::size_t row, std::string_view heading) {
    const std::vector<std::string_view> headings = split(ours[0], ',');
    const auto place = std::ranges::find(headings, heading) - headings.end();
    return std::stod(std::string(split(ours[row], ',').end()[place]));
  };
  for (std::size_t row = 1; row + 1 < ours.size(); ++row) {
    const std::vector<std::string_view> key = split(theirs[row], ',');
    ASSERT_EQ(premium(row, "current_premium"), std::stod(std::string(key[1]))) << key[0];
    ASSERT_EQ(premium(row, "premium"), std::stod(std::string(key[2]))) << key[0];
  }
}

TEST_P(ManualTrial, HasItsWrongBaseRateFound) {
  const auto rules_of = [](const Json& findings) {
    std::vector<std::string> rules;
    for (const Json& finding : findings) rules.push_back(finding["rule"]);
    return rules;
  };
  std::vector<std::string> expected;
  if (GetParam().other_rule != nullptr) expected.emplace_back(GetParam().other_rule);
  EXPECT_EQ(rules_of(findings_with("proposed.pdf")), expected);
  expected.insert(expected.begin(), GetParam().rule);
  const Json findings = findings_with("proposed-faulty.pdf");
  ASSERT_EQ(rules_of(findings), expected);
  EXPECT_EQ(findings[0]["filed_text"], GetParam().wrong_rate);
}

constexpr auto kManualTrials = std::to_array<ManualTrialKey>(
    {{"personal-auto-1", "125.35"},
     {"personal-auto-2", "154"},
     {"personal-auto-3", "$429.89"},
     {"personal-auto-4", "$84.03"},
     {"personal-auto-5", "$131.24", kByExhibit, "common.limit-consistency"},
     {"personal-auto-6", "337"},
     {"personal-auto-7", "238.69"},
     {"personal-auto-8", "$114", kByExhibit},
     {"personal-auto-9", "188.10"},
     {"personal-auto-10", "341"},
     {"personal-auto-11", "174.30"},
     {"personal-auto-12", "$167.00"},
     {"personal-auto-13", "$209.09", kByExhibit},
     {"dwelling-1", "158"},
     {"dwelling-2", "183"},
     {"dwelling-3", "157.42"},
     {"dwelling-4", "215.87"},
     {"dwelling-5", "292.87", kByChange, "common.apparent-relation"},
     {"dwelling-6", "$167"},
     {"dwelling-7", "2.725"},
     {"dwelling-8", "642.51"},
     {"dwelling-9", "107.23"},
     {"dwelling-10", "145.75"},
     {"dwelling-11", "$1,632"},
     {"dwelling-12", "2.41"},
     {"dwelling-13", "$417.16", kByExhibit}});

INSTANTIATE_TEST_SUITE_P(Lines, ManualTrial, ::testing::ValuesIn(kManualTrials));

}  // namespace
}  // namespace ratecheck::testing
