// How a figure came to be wrong. The figures are invented, and worked out apart from ratecheck.
#include <gmock/gmock.h>

#include "assess/reviews.h"
#include "figure/strings.h"

namespace ratecheck {
namespace {

using ::testing::EndsWith;

constexpr const char* kExperience = R"(
| Year | (1) Reported Losses | (2) Development Factor | (3) Trend Factor | (4) Projected Losses = (1) x (2) x (3) |
|-|-|-|-|-|
| 2021 | 812,340 | 1.0120 | 1.2170 | 1,000,481 |
| 2022 | 655,910 | 1.0480 | 1.1700 | 804,251 |
| 2023 | 934,220 | 1.1350 | 1.1250 | 1,192,882 |
| 2024 | 701,480 | 1.4260 | 1.0820 | 1,082,336 |
| Total | 3,103,950 | | | |
| Latest 2 Year Average | 817,850 | | | |
)";

std::string problem_with(const std::string& right, const std::string& wrong) {
  const TextReview review(replaced(kExperience, right, wrong));
  return review.findings.size() == 1 ? review.findings[0].problem
                                     : counted(review.findings.size(), "finding");
}

TEST(Story, TheUnchangedExhibitHasNoFinding) {
  EXPECT_EQ(problem_with("Year", "Year"), "0 findings");
}

TEST(Story, ASlipOfThePenIsNamed) {
  EXPECT_THAT(problem_with("1,192,882", "1,129,882"), EndsWith("Two digits seem to be swapped."));
  EXPECT_THAT(problem_with("804,251", "80,425"),
              EndsWith("The decimal point seems to have slipped."));
  EXPECT_THAT(problem_with("804,251", "-804,251"), EndsWith("The sign seems to be wrong."));
  EXPECT_THAT(problem_with("1,192,882", "804,251"), EndsWith("It repeats the row above."));
}

TEST(Story, AFactorThatWasMisappliedIsNamed) {
  EXPECT_THAT(problem_with("1,192,882", "1,060,340"),
              EndsWith("It is worked without the Trend Factor."));
  EXPECT_THAT(problem_with("1,192,882", "1,341,992"),
              EndsWith("The Trend Factor is applied twice."));
  EXPECT_THAT(problem_with("1,192,882", "942,524"),
              EndsWith("The Trend Factor is applied upside down."));
  EXPECT_THAT(problem_with("1,192,882", "1,240,597"),
              EndsWith("It uses the Trend Factor of the period before."));
}

TEST(Story, ARowThatASummaryLacksOrRepeatsIsNamed) {
  EXPECT_THAT(problem_with("3,103,950", "2,448,040"), EndsWith("It leaves out 2022."));
  EXPECT_THAT(problem_with("3,103,950", "3,759,860"), EndsWith("It counts 2022 twice."));
}

TEST(Story, AWindowThatIsOnePeriodOffIsNamed) {
  const TextReview review(R"(
| Year | 12-24 | 24-36 | 36-48 |
|-|-|-|-|
| 2018 | 1.612 | 1.204 | 1.071 |
| 2019 | 1.384 | 1.162 | 1.049 |
| 2020 | 1.507 | 1.231 | 1.066 |
| 2021 | 1.459 | 1.187 | |
| 2022 | 1.738 | | |
| Latest 3 Average | 1.450 | 1.193 | 1.062 |
)");
  ASSERT_EQ(review.findings.size(), 1U);
  EXPECT_THAT(review.findings[0].problem, EndsWith("a window that is one period too early."));
}

TEST(Story, NoneIsToldOfAMissThatNoneFits) {
  EXPECT_THAT(problem_with("1,192,882", "1,204,811"), EndsWith("gives 1,192,882."));
}

}  // namespace
}  // namespace ratecheck
