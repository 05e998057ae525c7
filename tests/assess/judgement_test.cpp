// Coincidences, causes and stated bases. The figures are invented, and worked out apart from
// ratecheck.
#include <gmock/gmock.h>

#include "assess/reviews.h"
#include "figure/strings.h"

namespace ratecheck {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

TEST(Coincidence, ARelationSeenOnlyWhereAFactorIsOneBindsNoOtherRow) {
  EXPECT_THAT(disputed_in(TextReview(R"(
| Class | Base Premium | Surcharge | Charged Premium | Share Insured |
|-|-|-|-|-|
| Bakery | 4,183 | 612 | 4,795 | 1.00 |
| Florist | 2,907 | 348 | 3,255 | 1.00 |
| Garage | 7,461 | 1,093 | 8,554 | 1.00 |
| Laundry | 3,529 | 207 | 3,736 | 1.00 |
| Printer | 5,874 | 931 | 6,805 | 1.00 |
| Sawmill | 9,316 | 1,458 | 8,619 | 0.80 |
)")),
              IsEmpty());
}

TEST(Cause, TotalsThatAllLeaveOutOneRowAreOneFinding) {
  const TextReview review(R"(
| Region | Written Premium | Paid Losses |
|-|-|-|
| North | 418,300 | 207,150 |
| South | 290,740 | 188,420 |
| East | 746,120 | 391,060 |
| West | 352,980 | 140,730 |
| Total | 1,921,540 | 991,260 |
)");
  ASSERT_EQ(review.findings.size(), 1U);
  EXPECT_THAT(disputed_in(review),
              ElementsAre(::testing::EndsWith("1,921,540"), ::testing::EndsWith("991,260")));
  EXPECT_THAT(review.findings[0].problem, ::testing::HasSubstr("a row that is not printed"));
}

TEST(Cause, ASumUnderACumulativeHeadingIsTheRunningOne) {
  expect_only_slip_found(R"(
| Lag | (1) Paid | (2) Cumulative Paid |
|-|-|-|
| First | 41,830 | 41,830 |
| Second | 29,074 | 70,904 |
| Third | 7,461 | 78,365 |
| Fourth | 3,529 | 81,894 |

(2) = Sum of (1)
)",
                         "78,365", "78,635");
}

// Three-month policies, with one change of 12% on 1 April. That quarter earns half at each level.
TEST(StatedBasis, OnLevelFactorsMayBeByQuarterAndForAnyTerm) {
  const TextReview review(R"(
| Effective Date | Rate Change |
|-|-|
| 4/1/2024 | 12.00% |
| 10/1/2024 | 5.00% |

The policy term is 3 months.

| Quarter | On-Level Factor |
|-|-|
| 2024 Q1 | 1.176 |
| 2024 Q2 | 1.109 |
| 2024 Q3 | 1.050 |
| 2024 Q4 | 1.024 |
)");
  EXPECT_THAT(disputed_in(review), IsEmpty());
  EXPECT_GE(review.checked.size(), 3U);
}

TEST(StatedBasis, ADayThatDoesNotExistIsRaisedButOneWrittenDayFirstIsNot) {
  EXPECT_THAT(disputed_in(TextReview(R"(
| Approved | Policies |
|-|-|
| 3/15/2022 | 4,183 |
| 2/30/2023 | 2,907 |
| 25/6/2024 | 7,461 |
)")),
              ElementsAre("common.impossible-date 2/30/2023"));
}

TEST(Sentences, ASumMayBeInWordsAndAStandardMustFollowItsBasis) {
  expect_only_slip_found(
      "A base rate of $480.00 times the class factor of 1.150 gives a rate of $552.00.\n", "552.00",
      "525.00");
  expect_only_slip_found(
      "We take 683 claims as fully credible, for a 95% probability of being within 7.5% of the "
      "mean.\n",
      "683", "481");
}

TEST(Sentences, AStatedChangeIsHeldToTheIndicationUnlessItIsAnEarlierOne) {
  const std::string memorandum = R"(
The indicated change was 9.9% at the last review. The data now indicate a rate decrease of 5.0%.
We propose an overall change of -3.0%.

| Item | Value |
|-|-|
| (1) Projected loss ratio | 60.8% |
| (2) Permissible loss ratio | 64.0% |
| (3) Indicated change = (1) / (2) - 1 | -5.0% |
)";
  expect_only_slip_found(memorandum, "5.0%", "4.0%");
  expect_only_slip_found(memorandum, "-3.0%", "-8.0%");
}

TEST(StatedBasis, TrendFactorsMustCompoundTheSelectedTrend) {
  expect_only_slip_found(R"(
| Basis | Annual Change |
|-|-|
| Five year fit | 2.6% |
| Selected loss trend | 3.0% |

Exhibit 4

| Year | Trend Period | Loss Trend Factor |
|-|-|-|
| 2022 | 4.00 | 1.126 |
| 2023 | 3.00 | 1.093 |
| 2024 | 2.00 | 1.061 |
)",
                         "1.093", "1.125");
}

TEST(RateTables, KeysMayRunAcrossAndCreditsMayRise) {
  expect_only_slip_found(R"(
Deductible Factors

| Peril | $250 | $500 | $1,000 | $2,500 |
|-|-|-|-|-|
| Fire | 1.09 | 1.00 | 0.91 | 0.78 |
| Wind | 1.14 | 1.00 | 0.86 | 0.69 |

Credits

| Deductible | Credit Factor | Net Factor |
|-|-|-|
| $500 | 0.21 | 0.79 |
| $1,000 | 0.28 | 0.72 |
| $2,500 | 0.37 | 0.63 |
)",
                         "0.86", "1.06");
}

TEST(RateTables, ARateThatLeapsOutOfItsRowAndACodeGivenTwiceAreQuestioned) {
  const std::string page = R"(
Base Rates

| Territory | Band A | Band B | Band C | Band D | Band E | Band F |
|-|-|-|-|-|-|-|
| 31 | $210 | $234 | $251 | $277 | $296 | $318 |
| 17 | $188 | $201 | $229 | $240 | $263 | $281 |
| 42 | $254 | $270 | $301 | $322 | $359 | $377 |
| 26 | $197 | $222 | $238 | $266 | $279 | $305 |
| 58 | $233 | $249 | $284 | $298 | $331 | $346 |
| 12 | $176 | $199 | $207 | $231 | $255 | $262 |
| 64 | $241 | $268 | $289 | $317 | $334 | $369 |
)";
  expect_only_slip_found(page, "$301", "$810");
  EXPECT_THAT(disputed_in(TextReview(replaced(page, "| 58 |", "| 42 |"))),
              ElementsAre("common.repeated-key $233"));
}

TEST(Sentences, ASumMayHaveBracketsAndPowersAndItsResultFirst) {
  expect_only_slip_found("The rate is ($412.50 + $38.25) / (1 - 27.5%) = $621.72 for a year.\n",
                         "621.72", "627.12");
  expect_only_slip_found("We use a factor of 1.142 = 1.045^3 for all years.\n", "1.142", "1.124");
}

TEST(Sentences, AFigureMayBeRestatedBeforeItsNameOrOverTwoLines) {
  const std::string memorandum = R"(
We assume a 4.5% severity trend in every territory, and the catastrophe load
is 1.064. The total written premium was $6,418,250 last year.

| Assumption | Value |
|-|-|
| Severity trend | 4.5% |
| Catastrophe load | 1.064 |
| Total written premium | 6,418,250 |
)";
  expect_only_slip_found(memorandum, "4.5%", "5.4%");
  expect_only_slip_found(memorandum, "1.064", "1.046");
  expect_only_slip_found(memorandum, "$6,418,250", "$6,481,250");
}

TEST(Cause, OneSelectionForSeveralCoveragesIsOneQuestion) {
  const TextReview review(R"(
| Coverage | Indicated Change | Proposed Change |
|-|-|-|
| Bodily Injury | 4.1% | 9.0% |
| Property Damage | 3.2% | -2.0% |
| Collision | 6.3% | 5.0% |
)");
  ASSERT_EQ(review.findings.size(), 1U);
  EXPECT_THAT(disputed_in(review),
              ElementsAre(::testing::EndsWith("9.0%"), ::testing::EndsWith("-2.0%")));
}

TEST(StatedBasis, ALoadThatIsAppliedTwiceIsFoundWithNoFormulaPrinted) {
  EXPECT_THAT(disputed_in(TextReview(R"(
| Year | Reported Losses | Development Factor | ULAE Load | Ultimate Loss and LAE |
|-|-|-|-|-|
| 2021 | 812,340 | 1.012 | 1.090 | 976,723 |
| 2022 | 655,910 | 1.048 | 1.090 | 816,692 |
| 2023 | 934,220 | 1.135 | 1.090 | 1,259,790 |
| 2024 | 701,480 | 1.426 | 1.090 | 1,188,469 |
)")),
              ElementsAre("common.doubled-load 1.090"));
}

TEST(Sentences, ASumMayGiveAFactorAsAChangeAndAPartOfAFormulaIsLeftAlone) {
  EXPECT_THAT(disputed_in(TextReview(R"(
The two changes compound to 1.031 x 1.064 = 9.7% in all.

The premium is (200.00 + 50.00) x 1.10 x 1.05 = 288.75 for this risk.
)")),
              IsEmpty());
}

}  // namespace
}  // namespace ratecheck
