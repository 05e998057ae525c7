// The language, the verdicts, blame and corrections, on a small invented exhibit.
#include "assess/review.h"

#include <gmock/gmock.h>

#include "assess/wording.h"
#include "document/input_error.h"
#include "read/filing_reader.h"
#include "support/vocabulary.h"

namespace ratecheck {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

const SourceFile kTemplate{"t.xml",
                           R"(<template format="1" id="t" title="the table" starts="^premium$">
  <table header="^year" total="^total">
    <down name="year" type="year" column="^year"/>
    <field name="earned" column="^earned" total="yes"/>
    <field name="factor" column="^factor"/>
    <field name="adjusted" column="^adjusted" total="yes"/>
  </table>
  <value name="trend" label="^trend"/> <value name="proposed" label="^proposed"/>
  <value name="max" label="^maximum"/> <value name="copy" label="^copy"/>
</template>)"};

constexpr const char* kExhibit =
    "Premium\n\n| Year | Earned | Factor | Adjusted |\n|-|-|-|-|\n"
    "| 2021 | 1,000 | 1.210 | 1,210 |\n| 2022 | 2,000 | 1.100 | 2,200 |\n| 2023 | 3,000 | 1.000 | "
    "3,000 |\n"
    "| Total | 6,000 | | 6,410 |\n\nTrend: 10.0%\n\nProposed: 8.0%\n\nMaximum: 9.20%\n\nCopy: "
    "10.0%\n";

constexpr const char* kChain = R"x(
  <rule id="t.factor" severity="error" category="c"><title>x</title>
    <expect figure="t.factor">trend_factor(t.trend, 2023 - year)</expect></rule>
  <rule id="t.adjusted" severity="error" category="c"><title>x</title>
    <expect figure="t.adjusted">t.earned * t.factor</expect></rule>
  <rule id="t.totals" severity="error" category="c"><title>x</title>
    <expect figure="t.total_earned">sum(t.earned over year)</expect>
    <expect figure="t.total_adjusted">sum(t.adjusted over year)</expect>
    <expect figure="t.copy">t.trend</expect>
    <expect figure="t.max">7000 / t.total_adjusted - 1</expect></rule>
  <range proposed="t.proposed" min="t.max - 50%" max="t.max"/>)x";

class Reviewed {
 public:
  using Edits = std::vector<std::pair<std::string, std::string>>;

  explicit Reviewed(const std::string& rules, const Edits& edits = {})
      : packs_(testing::with_shipped_vocabulary(kTemplate),
               std::vector<SourceFile>{{"r.xml", "<rules format=\"1\">" + rules + "</rules>"}}),
        review_({read_document("a.md", edited(edits))}, packs_) {}

  const Review* operator->() const { return &review_; }

  std::vector<std::string> cited(std::size_t finding) const {
    std::vector<std::string> texts;
    for (const Citation& citation : review_.findings.at(finding).citations) {
      texts.push_back(review_.figures()[citation.figure].cell.text);
    }
    return texts;
  }

 private:
  static std::string edited(const Edits& edits) {
    std::string text = kExhibit;
    for (const auto& [from, to] : edits) text = replaced(text, from, to);
    return text;
  }

  Packs packs_;
  Review review_;
};

std::string rule_of(const std::string& statement, const std::string& severity = "error") {
  return R"(<rule id="t.r" category="c" severity=")" + severity + R"("><title>x</title>)" +
         statement + "</rule>";
}

double value_of(const std::string& expression) {
  const Reviewed review(rule_of(R"(<expect figure="t.trend">)" + expression + "</expect>"));
  return review->checks.made.at(0).recomputed.value;
}

TEST(Language, EvaluatesAsOnPaper) {
  const std::vector<std::pair<std::string, double>> cases{
      {"2 + 3 * 4 - 10 / 5 / 2", 13},
      {"-2 ^ 2 + 2 ^ -1 + 2 ^ 3 ^ 2", 508.5},
      {"round(80.5, 0) + 5%", 81.05},
      {"sum(t.earned over year from 2022)", 5000},
      {"mean(t.earned over year to 2022 last 1)", 2000},
      {"count(t.earned over year where t.factor > 1)", 2},
      {"weighted_mean(t.factor over year, t.earned over year)", 6410.0 / 6000},
      {"t.earned[year = 2020] else t.earned[year = 2021]", 1000},
      {"latest(year over year where exists(t.earned))", 2023},
      {"if(exists(t.earned[year = 1999]) or not 1 > 2 and contains('Paid Loss', 'loss'), 1, 2)", 1},
      {"if(lists('1-17 and 20', 12) and not lists('1 through 4, 9', 5), 1, 2)", 1},
      {"year_of(add_months(year_end(2021), 1))", 2022},
      {"average_link(t.earned over year, t.adjusted over year, '2 Yr Wtd Avg')", 1.04},
      {"average_link(t.earned over year, t.adjusted over year, 'Average excl. high/low')", 1.1},
      {"exponential_trend(t.factor over year, 1)", 1 / 1.1 - 1}};
  for (const auto& [expression, value] : cases)
    EXPECT_NEAR(value_of(expression), value, 1e-9) << expression;
}

TEST(Language, AMistakeIsReportedWithItsFileAndLine) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"t.erned", "\"t.erned\" is not a field, a key or a definition"},
      {"t.earned", "this varies by year, and the figure does not"},
      {"sum(t.trend over year)", "does not vary by year"},
      {"sum(t.trend)", "there is no sum(a number); there is sum(a series of numbers)"},
      {"summ(1)", "\"summ\" is not a function"},
      {"1 > 2", "expected a number, not a condition"},
      {"(1 + 2", "expected \")\" before \"the end\""},
      {"1 2", "did not expect \"2\""},
      {std::string(300, '(') + "1" + std::string(300, ')'), "nested more than 200 deep"}};
  for (const auto& [expression, message] : mistakes) {
    try {
      const Reviewed review(rule_of("\n\n<expect figure=\"t.trend\">" + expression + "</expect>"));
      ADD_FAILURE() << "loaded: " << expression;
    } catch (const InputError& error) {
      EXPECT_THAT(error.what(), ::testing::StartsWith("r.xml:3: "));
      EXPECT_THAT(error.what(), HasSubstr(message));
    }
  }
  EXPECT_THROW(Reviewed(R"(<define name="a">b</define><define name="b">a</define>)"), InputError);
}

TEST(Verdict, RoundingRaisesNoAlarmButOneMoreUnitDoes) {
  // 2,000 x 1.100 lies between 2,198.45 and 2,201.55.
  const std::string rule = rule_of(R"(<expect figure="t.adjusted">t.earned * t.factor</expect>)");
  EXPECT_TRUE(Reviewed(rule, {{"2,200", "2,202"}})->findings.empty());
  EXPECT_EQ(Reviewed(rule, {{"2,200", "2,203"}})->findings.size(), 1U);
}

TEST(Verdict, ACopyMustBeEqualAtTheCoarserPrecision) {
  const std::string rule = rule_of(R"(<expect figure="t.copy">t.trend</expect>)");
  EXPECT_TRUE(Reviewed(rule, {{"Copy: 10.0%", "Copy: 9.96%"}})->findings.empty());
  EXPECT_THAT(Reviewed(rule, {{"Copy: 10.0%", "Copy: 10.1%"}}).cited(0),
              ElementsAre("10.1%", "10.0%"));
}

TEST(Verdict, WhatCouldNotBeReadIsSkippedWithItsReason) {
  const std::string rule =
      rule_of(R"(<expect figure="t.total_earned">sum(t.earned over year)</expect>)");
  const Reviewed garbled(rule, {{"2,000", "2,O00"}});
  EXPECT_EQ(garbled->statuses[0].outcome, RuleStatus::Outcome::skipped);
  EXPECT_EQ(garbled->statuses[0].reason, "\"2,O00\" at a.md:6 is not a number");
  EXPECT_TRUE(garbled->checked.empty());
  EXPECT_EQ(Reviewed(rule, {{"Premium", "Losses"}})->statuses[0].reason,
            "the table is not among the files");
}

TEST(Verdict, AnErrorValueIsRightOnlyWhereTheResultIsUndefined) {
  const std::string rule = rule_of(R"(<expect figure="t.factor">t.adjusted / t.earned</expect>)");
  EXPECT_TRUE(Reviewed(rule, {{"1,000 | 1.210", "0 | #DIV/0!"}})->findings.empty());
  EXPECT_EQ(Reviewed(rule, {{"1.210", "#DIV/0!"}})->findings.size(), 1U);
}

TEST(Blame, ASlipInADerivedFigureIsOneFindingWithItsConsequences) {
  ASSERT_TRUE(Reviewed(kChain)->findings.empty());
  const Reviewed review(kChain, {{"2,200", "2,020"}});
  ASSERT_EQ(review->findings.size(), 1U);
  EXPECT_THAT(review.cited(0), ElementsAre("2,020", "6,410"));
  EXPECT_NEAR(review->ranges[0].max.value(), 0.092, 1e-4);
}

TEST(Blame, ASlipInAnInputIsTracedToItWithTheValueItShouldHave) {
  for (const char* slip : {"2,900", "200", "(2,000)"}) {
    const Reviewed review(kChain, {{"2,000", slip}});
    ASSERT_EQ(review->findings.size(), 1U) << slip;
    EXPECT_EQ(review.cited(0).front(), slip);
    EXPECT_NEAR(review->findings[0].recomputed->value, 2000, 0.5);
  }
}

TEST(Blame, AFormulaThatRoundsDoesNotHideTheInput) {
  const Reviewed review(
      kChain +
          rule_of(
              R"(<expect figure="t.proposed">round(t.earned[year = 2022] / 25000, 2)</expect>)"),
      {{"2,000", "2,900"}});
  ASSERT_EQ(review->findings.size(), 1U);
  EXPECT_EQ(review.cited(0).front(), "2,900");
}

TEST(Blame, TwoSlipsUnderOneTotalAreOneColumnOfFindings) {
  const Reviewed review(kChain, {{"2,200", "2,020"}, {"| 1,210", "| 1,120"}});
  ASSERT_EQ(review->findings.size(), 1U);
  EXPECT_THAT(review.cited(0), ElementsAre("1,120", "2,020", "6,410"));
}

TEST(Correction, AStaleFigureIsCorrectedAllTheWayToTheRange) {
  // With a factor of 1.000 the total is 6,210, and the maximum 7,000 / 6,210 - 1.
  const Reviewed review(kChain, {{"1.100 | 2,200", "1.000 | 2,000"},
                                 {"6,410", "6,210"},
                                 {"9.20%", "12.72%"},
                                 {"8.0%", "11.0%"}});
  ASSERT_EQ(review->findings.size(), 1U);
  EXPECT_EQ(review->findings[0].rule->id, "t.factor");
  EXPECT_NEAR(review->ranges[0].max.value(), 7000.0 / 6410 - 1, 1e-4);
  EXPECT_NEAR(review->findings[0].effect->move, 7000.0 / 6410 - 7000.0 / 6210, 1e-4);
  EXPECT_FALSE(review->ranges[0].in_range);
}

TEST(Correction, AFaultFoundAfterCorrectionStillHasItsEffect) {
  // Earned premium of 2,500 for 2022 makes the total 1,210 + 2,750 + 3,000.
  const Reviewed review(
      kChain +
      rule_of(R"(<expect figure="t.earned[year = 2022]">corrected(t.trend) * 0 + 2500</expect>)"));
  ASSERT_EQ(review->findings.size(), 1U);
  EXPECT_NEAR(review->findings[0].effect.value_or(Effect{}).move, 7000.0 / 6960 - 7000.0 / 6410,
              1e-4);
}

TEST(Correction, AWarningMovesNothing) {
  const Reviewed review(kChain + rule_of(R"(<expect figure="t.trend">20%</expect>)", "warning"));
  ASSERT_EQ(review->findings.size(), 1U);
  EXPECT_EQ(review->ranges[0].max.value(), 0.092);
}

// The program takes their patterns on trust, to start sooner.
TEST(Packs, ThoseShippedLoadAsAUsersWould) {
  std::vector<SourceFile> templates = shipped_templates();
  for (SourceFile& source : templates) source.built_in = false;
  EXPECT_EQ(Packs(templates, shipped_rules()).templates().size(),
            Packs::shipped().templates().size());
}

}  // namespace
}  // namespace ratecheck
