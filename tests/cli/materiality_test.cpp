// What is asked, and in what order.
#include "support/filings.h"

namespace ratecheck::testing {
namespace {

using ::testing::HasSubstr;

std::vector<std::string> messages_of(const Json& report, const std::string& rule) {
  std::vector<std::string> messages;
  for (const Json& finding : report["findings"]) {
    if (finding["rule"] == rule) messages.push_back(finding["message"]);
  }
  return messages;
}

TEST(Materiality, ASmallQuestionIsANoteAndAnErrorStaysAnError) {
  const std::string file = fixture("trials/personal-auto-faulty.pdf");
  const auto severity_at = [&](const char* materiality) {
    const Json report =
        run({"check", file, "--format", "json", "--materiality", materiality}).json();
    EXPECT_EQ(report["summary"]["errors"], 3);
    return std::ranges::find(report["findings"], "common.selected-trend",
                             [](const Json& finding) { return finding["rule"]; })
        ->at("severity");
  };
  EXPECT_EQ(severity_at("0.1%"), "warning");
  EXPECT_EQ(severity_at("10%"), "note");

  const std::string brief = run({"check", file, "--materiality", "10%"}).out;
  EXPECT_THAT(brief, HasSubstr("Not shown: 1 note"));
  EXPECT_THAT(brief, ::testing::Not(HasSubstr("[common.selected-trend]")));
  EXPECT_THAT(run({"check", file, "--materiality", "10%", "--all"}).out,
              HasSubstr("[common.selected-trend]"));
  expect_refused({"check", file, "--materiality", "0.1"}, "such as 0.1%");
}

TEST(Materiality, CleanFilingsThatArePartlyUnderstoodRaiseLittle) {
  for (const char* name : {"trials/commercial-auto-clean.pdf", "trials/policy-forms-clean.pdf"}) {
    const Json summary = review_of(fixture(name))["summary"];
    EXPECT_EQ(summary["errors"], 0) << name;
    EXPECT_LE(summary["warnings"], 2) << name;
  }
}

TEST(Materiality, KentuckyHasItsErrorsFirstAndItsWrongLabelOnce) {
  SKIP_WITHOUT_SHARED();
  const Json report = review_of(filing("kentucky-personal-auto.pdf"));
  EXPECT_EQ(report["findings"][0]["filed_text"], "70.0%");
  EXPECT_EQ(report["findings"][1]["filed_text"], "$24,411,506");
  EXPECT_THAT(messages_of(report, "common.formula-not-followed"),
              ::testing::ElementsAre(HasSubstr("the other way up")));
  EXPECT_THAT(messages_of(report, "common.selected-factor"),
              ::testing::Each(HasSubstr("indication")));
}

TEST(RateTables, ConnecticutsKnownFaultsAreRaisedOnceForATable) {
  SKIP_WITHOUT_SHARED();
  const Json report = review_of(shared_path("more-filings/connecticut-homeowners"));
  EXPECT_EQ(report["summary"]["errors"], 0);
  EXPECT_THAT(messages_of(report, "common.deductible-reversal"),
              ::testing::ElementsAre(HasSubstr("8.349")));
  EXPECT_THAT(messages_of(report, "common.limit-consistency"),
              ::testing::ElementsAre(HasSubstr("1.3320"), HasSubstr("3.000")));
  EXPECT_THAT(messages_of(report, "common.repeated-key"),
              ::testing::ElementsAre(HasSubstr("06021")));
}

}  // namespace
}  // namespace ratecheck::testing
