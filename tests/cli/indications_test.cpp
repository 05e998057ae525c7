// Indications: traced, corrected and reworked. The short filing is invented, and its expected
// figures were worked out apart from ratecheck. The others are in known-answers.md.
#include "support/filings.h"

namespace ratecheck::testing {
namespace {

using ::testing::HasSubstr;

constexpr double kPrintedDigit = 0.00051;

// It prints no formula.
constexpr const char* kShortFiling = R"(
Exhibit 1: Indicated Rate Change

| Accident Year | On-Level Earned Premium | Incurred Losses | Loss Development Factor | Trend Period | Loss Trend Factor | Projected Losses | Loss Ratio |
|-|-|-|-|-|-|-|-|
| 2023 | 4,210,500 | 2,630,400 | 1.032 | 4.50 | 1.219 | 3,309,214 | 78.6% |
| 2024 | 4,388,200 | 2,598,700 | 1.118 | 3.50 | 1.167 | 3,389,261 | 77.2% |
| 2025 | 4,571,900 | 2,204,300 | 1.406 | 2.50 | 1.116 | 3,459,766 | 75.7% |
| Total | 13,170,600 | 7,433,400 | | | | 10,158,240 | 77.1% |

| Item | Value |
|-|-|
| Selected Loss Trend | 4.5% |
| Permissible Loss Ratio | 68.0% |
| Indicated Rate Change | 13.4% |
| Claim Count | 2,450 |
| Full Credibility Standard | 5,000 |
| Credibility | 70.0% |
| Complement of Credibility | 3.0% |
| Credibility-Weighted Indicated Rate Change | 10.3% |
| Proposed Rate Change | 4.0% |

Exhibit 2: Expenses

| Item | Provision |
|-|-|
| Commissions | 14.5% |
| General Expenses | 9.8% |
| Taxes, Licenses and Fees | 2.7% |
| Profit and Contingencies | 5.0% |
| Permissible Loss Ratio | 68.0% |
)";

class ShortFiling {
 public:
  using Edits = std::vector<std::pair<std::string, std::string>>;

  explicit ShortFiling(const Edits& edits = {}) {
    std::string text = kShortFiling;
    for (const auto& [from, to] : edits) text.replace(text.find(from), from.size(), to);
    folder_.write("filing.md", text);
  }

  operator std::string() const { return folder_.path() / "filing.md"; }

 private:
  ScratchFolder folder_;
};

Json assuming(const std::string& filing, const std::string& assumption) {
  return run({"check", filing, "--format", "json", "--assume", assumption}).json();
}

TEST(Indication, IsTracedWithoutPrintedFormulas) {
  const Json report = review_of(std::string(ShortFiling()));
  ASSERT_EQ(report["indications"].size(), 1);
  const Json& total = report["indications"][0];
  EXPECT_EQ(total["method"], "loss ratio");
  EXPECT_EQ(total["traced"], true);
  EXPECT_EQ(total["filed"], 0.103);
  EXPECT_EQ(total["corrected"], 0.103);
  EXPECT_EQ(total["proposed"], 0.04);
  EXPECT_EQ(report["findings"].size(), 0);
}

TEST(Indication, MovesWithEachAssumption) {
  const ShortFiling filing;
  for (const auto& [assumption, expected] : {std::pair("loss-trend=6%", 0.14346),
                                             {"profit=3%", 0.08028},
                                             {"credibility-standard=3000", 0.12420}}) {
    const Json total = assuming(filing, assumption)["indications"][0];
    EXPECT_NEAR(total["corrected"], expected, 0.0001) << assumption;
    EXPECT_EQ(total["assumed"], true);
  }
}

TEST(Indication, AnAssumptionThatItDoesNotRestOnIsRefused) {
  expect_refused({"check", ShortFiling(), "--assume", "tail-factor=1.1"},
                 "no indication was traced to one");
}

TEST(Indication, TheTraceSaysWhereABranchStops) {
  const std::string tree = run({"inspect", "--trace", ShortFiling()}).out;
  EXPECT_THAT(tree, HasSubstr("traced, by the loss ratio method"));
  EXPECT_THAT(tree, ::testing::ContainsRegex("1.406 .*STOPS: .*development factor"));
}

TEST(Indication, HasNoCorrectedValueWhereItIsNotTraced) {
  const ScratchFolder folder;
  const std::string text = kShortFiling;
  folder.write("summary.md", text.substr(text.find("| Item | Value |")));
  const Json report = review_of(folder.path());
  ASSERT_EQ(report["indications"].size(), 1);
  EXPECT_EQ(report["indications"][0]["traced"], false);
  EXPECT_EQ(report["indications"][0]["corrected"], nullptr);
  EXPECT_EQ(report["summary"]["review"], "partial");
}

// A permissible ratio of 66% in place of 68%, carried through.
TEST(Indication, AWarningSaysWhatItWouldMoveButCorrectsNothing) {
  const Json report = review_of(
      std::string(ShortFiling({{"68.0%", "66.0%"}, {"13.4%", "16.9%"}, {"10.3%", "12.7%"}})));
  ASSERT_EQ(report["findings"].size(), 1);
  EXPECT_EQ(report["findings"][0]["severity"], "warning");
  EXPECT_NEAR(report["findings"][0]["effect"]["on_indication"], 0.10297 - 0.12703, 0.0002);
  EXPECT_EQ(report["indications"][0]["corrected"], 0.127);
}

TEST(Indication, KentuckyIsTracedAndCollisionCorrected) {
  SKIP_WITHOUT_SHARED();
  const Json report = review_of(filing("kentucky-personal-auto.pdf"));
  const std::vector<std::pair<double, double>> expected{
      {0.063, 0.063}, {0.289, 0.289}, {0.097, 0.097}, {0.021, 0.021},   {0.119, 0.119},
      {0.326, 0.326}, {0.244, 0.303}, {0.182, 0.196}, {-0.354, -0.354}, {0.163, 0.177}};
  ASSERT_EQ(report["indications"].size(), expected.size());
  for (std::size_t i = 0; i < expected.size(); ++i) {
    const Json& one = report["indications"][i];
    SCOPED_TRACE(one["coverage"]);
    EXPECT_EQ(one["traced"], true);
    EXPECT_NEAR(one["filed"], expected[i].first, kPrintedDigit);
    EXPECT_NEAR(one["corrected"], expected[i].second, kPrintedDigit);
  }
  const Json& collision = report["indications"][6];
  for (const char* kind :
       {"loss-trend", "development-factor", "on-level-premium", "permissible-ratio"}) {
    EXPECT_TRUE(std::ranges::any_of(collision["inputs"], [&](const Json& input) {
      return input["concept"] == kind && input["supported"] == true;
    })) << kind;
  }
}

TEST(Indication, TheTextbookOnesAreTracedAndSupported) {
  SKIP_WITHOUT_SHARED();
  for (const auto& [file, expected] :
       {std::pair("textbook-homeowners.pdf", std::vector{850.76}),
        {"textbook-workers-compensation.pdf", std::vector{0.108, 0.075}}}) {
    const Json report = review_of(shared_path("more-filings") / file);
    std::vector<double> corrected;
    for (const Json& one : report["indications"]) {
      corrected.push_back(one["corrected"]);
      for (const Json& input : one["inputs"]) EXPECT_EQ(input["supported"], true) << input;
    }
    EXPECT_EQ(corrected, expected);
  }
}

}  // namespace
}  // namespace ratecheck::testing
