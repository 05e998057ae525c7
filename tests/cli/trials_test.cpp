// Invented filings of several lines and methods. Their answers come from the scripts that made
// them.
#include "support/filings.h"

namespace ratecheck::testing {
namespace {

class Trial : public ::testing::TestWithParam<const char*> {
 protected:
  static std::string path(const std::string& ending) {
    return fixture(std::string("trials/") + GetParam() + ending);
  }
  static Json answers() { return Json::parse(contents(path(".answers.json"))); }
};

std::string bare(std::string text) {
  std::erase_if(text, [](char c) { return c == '$' || c == '+' || c == ' '; });
  return text;
}

TEST_P(Trial, TheCleanCopyHasNoErrorAndIsTraced) {
  const Json report = review_of(path("-clean.pdf"));
  EXPECT_EQ(report["summary"]["errors"], 0);
  EXPECT_EQ(report["summary"]["review"], "full");
  EXPECT_EQ(report["indications"].size(), answers()["indications"].size());
  for (const Json& indication : report["indications"]) {
    EXPECT_EQ(indication["traced"], true);
    EXPECT_EQ(indication["method"], answers()["method"]);
    EXPECT_EQ(indication["corrected"], indication["filed"]);
  }
}

TEST_P(Trial, TheFaultyCopyIsCorrectedToTheCleanOne) {
  const Json report = review_of(path("-faulty.pdf"));
  const Json key = answers();
  std::vector<std::string> disputed;
  for (const Json& finding : report["findings"]) {
    for (const Json& place : finding["locations"]) {
      if (finding["severity"] == "error" && place["role"] == "disputed")
        disputed.push_back(bare(place["text"]));
    }
  }
  EXPECT_EQ(report["summary"]["errors"], key["faults"].size());
  for (const Json& fault : key["faults"])
    EXPECT_THAT(disputed, ::testing::Contains(bare(fault["printed"]))) << fault["what"];

  for (const Json& expected : key["indications"]) {
    SCOPED_TRACE(expected["coverage"]);
    const auto found = std::ranges::min_element(report["indications"], {}, [&](const Json& one) {
      return std::abs(one["filed"].get<double>() - expected["faulty"].get<double>());
    });
    ASSERT_NE(found, report["indications"].end());
    EXPECT_NEAR((*found)["filed"], expected["faulty"], 0.00051);
    EXPECT_NEAR((*found)["corrected"], expected["clean"], 0.001);
  }
}

// Its formulas have bare line numbers, and its rate history stands beside its years.
TEST(CommercialAutoTrial, IsTracedAndTwoOfItsCoveragesAreCorrected) {
  const Json key =
      Json::parse(contents(fixture("trials/commercial-auto.answers.json")))["indications"];
  const Json found = review_of(fixture("trials/commercial-auto-faulty.pdf"))["indications"];
  ASSERT_EQ(found.size(), key.size());
  for (const Json& indication : found) EXPECT_EQ(indication["traced"], true);
  for (const std::size_t i : {0U, 1U}) {
    EXPECT_EQ(found[i]["coverage"], key[i]["coverage"]);
    EXPECT_NEAR(found[i]["corrected"], key[i]["clean"], 0.001);
  }
}

INSTANTIATE_TEST_SUITE_P(Lines, Trial,
                         ::testing::Values("personal-auto", "general-liability", "homeowners",
                                           "dwelling", "workers-compensation",
                                           "commercial-property"));

}  // namespace
}  // namespace ratecheck::testing
