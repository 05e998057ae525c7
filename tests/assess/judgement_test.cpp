// Coincidences, causes and stated bases. The figures are invented, and worked out apart from
// ratecheck.
#include <gmock/gmock.h>

#include "assess/reviews.h"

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

TEST(Sentences, ASumMayGiveAFactorAsAChangeAndAPartOfAFormulaIsLeftAlone) {
  EXPECT_THAT(disputed_in(TextReview(R"(
The two changes compound to 1.031 x 1.064 = 9.7% in all.

The premium is (200.00 + 50.00) x 1.10 x 1.05 = 288.75 for this risk.
)")),
              IsEmpty());
}

}  // namespace
}  // namespace ratecheck
