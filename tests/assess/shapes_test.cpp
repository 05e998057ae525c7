// Shapes that inference knows, each clean and with a slip. The figures are invented.
#include <gmock/gmock.h>

#include "assess/reviews.h"
#include "assess/wording.h"

namespace ratecheck {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

std::vector<std::string> after_slip(const std::string& text, const std::string& from,
                                    const std::string& to) {
  return disputed_in(TextReview(replaced(text, from, to)));
}

TEST(Shapes, AChangeIsWorkedFromTheUnroundedColumnBesideIt) {
  const std::string text = R"(
| Year | (1) Exposures | (2) Claims | (3) Frequency = (2) / (1) | (4) Change |
|-|-|-|-|-|
| 2017 | 41,210 | 1,312 | 3.2% |  |
| 2018 | 43,877 | 1,466 | 3.3% | 4.9% |
| 2019 | 45,102 | 1,391 | 3.1% | -7.7% |
| 2020 | 44,356 | 1,208 | 2.7% | -11.7% |
| 2021 | 47,731 | 1,523 | 3.2% | 17.2% |
| 2022 | 50,218 | 1,710 | 3.4% | 6.7% |
| 2023 | 52,940 | 1,649 | 3.1% | -8.5% |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "-11.7%", "-11.3%"), ElementsAre("common.apparent-relation -11.3%"));
}

TEST(Shapes, AFormulaIsHeldToTheUnroundedFiguresThatItsColumnUses) {
  const std::string text = R"(
| Year | (1) Exposures | (2) Claims | (3) Losses | (4) Rate = (2) / (1) | (5) Size = (3) / (2) | (6) Cost = (4) x (5) |
|-|-|-|-|-|-|-|
| 2017 | 41,210 | 1,312 | 5,210,433 | 3.2% | 3,971 | 126.44 |
| 2018 | 43,877 | 1,466 | 6,190,877 | 3.3% | 4,223 | 141.10 |
| 2019 | 45,102 | 1,391 | 6,022,140 | 3.1% | 4,329 | 133.52 |
| 2020 | 44,356 | 1,208 | 5,741,902 | 2.7% | 4,753 | 129.45 |
| 2021 | 47,731 | 1,523 | 7,810,265 | 3.2% | 5,128 | 163.63 |
| 2022 | 50,218 | 1,710 | 9,402,118 | 3.4% | 5,498 | 187.23 |
| 2023 | 52,940 | 1,649 | 9,611,730 | 3.1% | 5,829 | 181.56 |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "129.45", "130.35"), ElementsAre("common.apparent-relation 130.35"));
}

TEST(Shapes, AFormulaMayUseTheRoundedFiguresInstead) {
  const std::string text = R"(
| Year | (1) Exposures | (2) Claims | (3) Losses | (4) Rate = (2) / (1) | (5) Size = (3) / (2) | (6) Cost = (4) x (5) |
|-|-|-|-|-|-|-|
| 2017 | 41,210 | 1,312 | 5,210,433 | 3.2% | 3,971 | 127.07 |
| 2018 | 43,877 | 1,466 | 6,190,877 | 3.3% | 4,223 | 139.36 |
| 2019 | 45,102 | 1,391 | 6,022,140 | 3.1% | 4,329 | 134.20 |
| 2020 | 44,356 | 1,208 | 5,741,902 | 2.7% | 4,753 | 128.33 |
| 2021 | 47,731 | 1,523 | 7,810,265 | 3.2% | 5,128 | 164.10 |
| 2022 | 50,218 | 1,710 | 9,402,118 | 3.4% | 5,498 | 186.93 |
| 2023 | 52,940 | 1,649 | 9,611,730 | 3.1% | 5,829 | 180.70 |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
}

TEST(Shapes, ADifferenceIsAgainstTheSameColumnOfTheTableBefore) {
  const std::string text = R"(
Incurred method

| Year | Ultimate |
|-|-|
| 2017 | 5,210,433 |
| 2018 | 6,190,877 |
| 2019 | 6,022,140 |
| 2020 | 5,741,902 |
| 2021 | 7,810,265 |
| 2022 | 9,402,118 |
| 2023 | 9,611,730 |

Paid method

| Year | Ultimate | % Diff |
|-|-|-|
| 2017 | 5,210,433 | 0.0% |
| 2018 | 6,190,877 | 0.0% |
| 2019 | 6,022,140 | 0.0% |
| 2020 | 5,741,902 | 0.0% |
| 2021 | 7,810,265 | 0.0% |
| 2022 | 9,279,890 | -1.3% |
| 2023 | 9,054,250 | -5.8% |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "-1.3%", "-1.6%"), ElementsAre("common.apparent-relation -1.6%"));
}

TEST(Shapes, ARollingYearIsWeightedByAnotherColumn) {
  const std::string text = R"(
| Quarter | Claims | Severity | Rolling |
|-|-|-|-|
| 2021 Q1 | 212 | 8,120 |  |
| 2021 Q2 | 260 | 10,433 |  |
| 2021 Q3 | 187 | 7,655 |  |
| 2021 Q4 | 305 | 12,980 | 10,191 |
| 2022 Q1 | 241 | 9,341 | 10,427 |
| 2022 Q2 | 198 | 11,207 | 10,591 |
| 2022 Q3 | 276 | 8,866 | 10,663 |
| 2022 Q4 | 330 | 13,502 | 10,883 |
| 2023 Q1 | 219 | 9,918 | 11,040 |
| 2023 Q2 | 254 | 10,764 | 10,944 |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "10,663", "10,763"), ElementsAre("common.relation 10,763"));
}

TEST(Shapes, ACredibilityTableFollowsTheSquareRootRule) {
  const std::string text = R"(
| Claims | Credibility |
|-|-|
| 25 | 0.19 |
| 50 | 0.27 |
| 75 | 0.33 |
| 100 | 0.38 |
| 150 | 0.47 |
| 200 | 0.54 |
| 250 | 0.61 |
| 300 | 0.66 |
| 400 | 0.77 |
| 500 | 0.86 |
| 600 | 0.94 |
| 700 | 1.00 |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "0.54", "0.57"), ElementsAre("common.apparent-relation 0.57"));
}

TEST(Shapes, ACredibilityTableFollowsAConstant) {
  const std::string text = R"(
| Claims | Credibility |
|-|-|
| 25 | 0.15 |
| 50 | 0.26 |
| 75 | 0.35 |
| 100 | 0.42 |
| 150 | 0.52 |
| 200 | 0.59 |
| 250 | 0.64 |
| 300 | 0.68 |
| 400 | 0.74 |
| 500 | 0.78 |
| 600 | 0.81 |
| 700 | 0.83 |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "0.59", "0.62"), ElementsAre("common.apparent-relation 0.62"));
}

TEST(Shapes, SmallClaimCountsAreExact) {
  const std::string text = R"(
Reported Claim Counts

| Year | 12 | 24 | 36 | 48 |
|-|-|-|-|-|
| 2018 | 14 | 19 | 21 | 22 |
| 2019 | 9 | 15 | 16 | 16 |
| 2020 | 17 | 23 | 26 | 27 |
| 2021 | 11 | 18 | 19 |  |
| 2022 | 13 | 16 |  |  |
| 2023 | 15 |  |  |  |

Factors

| Year | 12-24 | 24-36 | 36-48 | 48-Ult |
|-|-|-|-|-|
| 2018 | 1.357 | 1.105 | 1.048 | 1.000 |
| 2019 | 1.667 | 1.067 | 1.000 | 1.000 |
| 2020 | 1.353 | 1.130 | 1.038 | 1.000 |
| 2021 | 1.636 | 1.056 |  |  |
| 2022 | 1.231 |  |  |  |
| Simple average | 1.449 | 1.089 | 1.029 | 1.000 |
| Weighted average | 1.422 | 1.093 | 1.032 | 1.000 |
| Weighted 3 | 1.390 | 1.089 | 1.032 | 1.000 |
| Selected | 1.422 | 1.093 | 1.032 | 1.000 |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "1.636", "1.652"), ElementsAre("common.triangle 1.652"));
  EXPECT_THAT(after_slip(text, "Weighted 3 | 1.390 | 1.089 | 1.032 | 1.000",
                         "Weighted 3 | 1.390 | 1.089 | 1.032 | 1.010"),
              ElementsAre("common.apparent-relation 1.010"));
}

TEST(Shapes, OpenClaimsAreThoseReportedLessThoseClosed) {
  const std::string text = R"(
Reported Claim Counts

| Year | 12 | 24 | 36 | 48 |
|-|-|-|-|-|
| 2018 | 14 | 19 | 21 | 22 |
| 2019 | 9 | 15 | 16 | 16 |
| 2020 | 17 | 23 | 26 | 27 |
| 2021 | 11 | 18 | 19 |  |
| 2022 | 13 | 16 |  |  |
| 2023 | 15 |  |  |  |

Closed Claim Counts

| Year | 12 | 24 | 36 | 48 |
|-|-|-|-|-|
| 2018 | 11 | 17 | 21 | 22 |
| 2019 | 8 | 14 | 16 | 16 |
| 2020 | 13 | 22 | 25 | 27 |
| 2021 | 9 | 16 | 19 |  |
| 2022 | 10 | 15 |  |  |
| 2023 | 12 |  |  |  |

Open Claim Counts

| Year | 12 | 24 | 36 | 48 |
|-|-|-|-|-|
| 2018 | 3 | 2 | 0 | 0 |
| 2019 | 1 | 1 | 0 | 0 |
| 2020 | 4 | 1 | 1 | 0 |
| 2021 | 2 | 2 | 0 |  |
| 2022 | 3 | 1 |  |  |
| 2023 | 3 |  |  |  |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "2020 | 4 |", "2020 | 7 |"),
              ElementsAre("common.apparent-relation 7"));
}

TEST(Shapes, ADiagonalMayLeaveOutLargeLosses) {
  const std::string text = R"(
Shocks

| Year | Large losses |
|-|-|
| 2018 | 0 |
| 2019 | 0 |
| 2020 | 0 |
| 2021 | 105,000 |
| 2022 | 0 |
| 2023 | 0 |

Incurred losses

| Year | 12 | 24 | 36 | 48 |
|-|-|-|-|-|
| 2018 | 412,300 | 561,870 | 603,215 | 611,940 |
| 2019 | 388,150 | 540,226 | 590,118 | 596,402 |
| 2020 | 455,720 | 633,904 | 671,350 | 684,077 |
| 2021 | 431,066 | 579,411 | 628,730 |  |
| 2022 | 470,912 | 655,283 |  |  |
| 2023 | 498,340 |  |  |  |

Factors

| Year | 12-24 | 24-36 | 36-48 | 48-Ult |
|-|-|-|-|-|
| 2018 | 1.363 | 1.074 | 1.014 | 1.000 |
| 2019 | 1.392 | 1.092 | 1.011 | 1.000 |
| 2020 | 1.391 | 1.059 | 1.019 | 1.000 |
| 2021 | 1.344 | 1.085 |  |  |
| 2022 | 1.392 |  |  |  |
| Simple average | 1.376 | 1.078 | 1.015 | 1.000 |
| Weighted average | 1.377 | 1.077 | 1.015 | 1.000 |
| Weighted 3 | 1.376 | 1.078 | 1.015 | 1.000 |
| Selected | 1.377 | 1.077 | 1.015 | 1.000 |

| Year | Losses | Development factor |
|-|-|-|
| 2017 | 577,315 | 1.000 |
| 2018 | 611,940 | 1.000 |
| 2019 | 596,402 | 1.000 |
| 2020 | 684,077 | 1.000 |
| 2021 | 523,730 | 1.015 |
| 2022 | 655,283 | 1.093 |
| 2023 | 498,340 | 1.505 |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(
      after_slip(text, "Selected | 1.377 | 1.077 | 1.015", "Selected | 1.377 | 1.077 | 1.025"),
      ElementsAre("common.triangle 1.025"));
  EXPECT_THAT(after_slip(text, "523,730", "528,730"), ElementsAre("common.tie 528,730"));
  EXPECT_THAT(after_slip(text, "611,940 | 1.000", "611,940 | 1.010"),
              ElementsAre("common.apparent-relation 1.010"));
}

TEST(Shapes, TheLastAgeOfATriangleStandsForLaterOnes) {
  const std::string text = R"(
Losses

| Year | 12 | 24 | 36 | 48 | 60 |
|-|-|-|-|-|-|
| 2017 | 301,200 | 402,115 | 440,870 | 451,300 | 455,010 |
| 2018 | 322,450 | 431,980 | 470,215 | 480,660 | 486,120 |
| 2019 | 340,118 | 460,733 | 502,940 | 511,275 | 517,830 |
| 2020 | 355,902 | 470,014 | 515,388 | 529,107 |  |
| 2021 | 371,260 | 498,552 | 540,096 |  |  |
| 2022 | 390,475 | 520,311 |  |  |  |
| 2023 | 402,830 |  |  |  |  |

Claims

| Year | 12 | 24 | 36+ |
|-|-|-|-|
| 2017 | 1,204 | 1,310 | 1,310 |
| 2018 | 1,251 | 1,377 | 1,377 |
| 2019 | 1,302 | 1,419 | 1,419 |
| 2020 | 1,288 | 1,402 | 1,402 |
| 2021 | 1,345 | 1,466 | 1,466 |
| 2022 | 1,390 | 1,528 |
| 2023 | 1,411 |  |

Severity

| Year | 12 | 24 | 36 | 48 | 60 |
|-|-|-|-|-|-|
| 2017 | 250.17 | 306.96 | 336.54 | 344.50 | 347.34 |
| 2018 | 257.75 | 313.71 | 341.48 | 349.06 | 353.03 |
| 2019 | 261.23 | 324.69 | 354.43 | 360.31 | 364.93 |
| 2020 | 276.32 | 335.25 | 367.61 | 377.39 |  |
| 2021 | 276.03 | 340.08 | 368.41 |  |  |
| 2022 | 280.92 | 340.52 |  |  |  |
| 2023 | 285.49 |  |  |  |  |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "349.06", "352.06"), ElementsAre("common.apparent-relation 352.06"));
}

TEST(Shapes, AColumnWithNoHeadingIsTiedByItsFigures) {
  const std::string text = R"(
First table

| Year |  |  |
|-|-|-|
| 2017 | 8,123,456 | 5,210,433 |
| 2018 | 9,234,017 | 6,190,877 |
| 2019 | 9,876,112 | 6,022,140 |
| 2020 | 10,450,338 | 5,741,902 |
| 2021 | 11,873,209 | 7,810,265 |
| 2022 | 13,002,845 | 9,402,118 |
| 2023 | 13,950,671 | 9,611,730 |

Exhibit 2

Exposures and premium

All states

| Year |  |  |
|-|-|-|
| 2017 | 41,210 | 8,123,456 |
| 2018 | 43,877 | 9,234,017 |
| 2019 | 45,102 | 9,876,112 |
| 2020 | 44,356 | 10,450,338 |
| 2021 | 47,731 | 11,873,209 |
| 2022 | 50,218 | 13,002,845 |
| 2023 | 52,940 | 13,950,671 |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "45,102 | 9,876,112", "45,102 | 9,867,112"),
              ElementsAre("common.tie 9,867,112"));
  // Earned and written premium would differ there.
  EXPECT_THAT(after_slip(text, "52,940 | 13,950,671", "52,940 | 7,950,671"), IsEmpty());
}

TEST(Shapes, ASelectionIsWeightedAsItsHeadingsSay) {
  const std::string text = R"(
| Year | Paid | Incurred | Expected | Selected |
|-|-|-|-|-|
| | 1 | 3 | 0 | |
| Ending | method | method | method | losses |
| 2020 | 40,000 | 40,000 | 43,000 | 40,000 |
| 2021 | 44,000 | 48,000 | 45,000 | 47,000 |
| 2022 | 52,400 | 50,000 | 47,000 | 50,600 |
| 2023 | 49,000 | 57,000 | 51,000 | 55,000 |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "50,600", "50,060"), ElementsAre("common.apparent-relation 50,060"));
}

TEST(Shapes, ASlipInTheFirstOfThreeCopiesIsSeen) {
  const auto exhibit = [](const std::string& name, const std::string& premium) {
    return "Exhibit " + name +
           "\n\n| Year | Earned premium |\n|-|-|\n| 2020 | 812,345 |\n| 2021 | " + premium +
           " |\n| 2022 | 987,611 |\n| 2023 | 1,045,033 |\n\n";
  };
  const std::string copies = exhibit("B", "923,401") + exhibit("C", "923,401");
  EXPECT_THAT(disputed_in(TextReview(exhibit("A", "923,401") + copies)), IsEmpty());
  EXPECT_THAT(disputed_in(TextReview(exhibit("A", "932,401") + copies)),
              ElementsAre("common.tie 923,401"));
}

TEST(Shapes, AnIndexIsOverTheFirstRow) {
  const std::string text = R"(
| Year | Premium | Index |
|-|-|-|
| 2017 | 8,123,456 | 1.0000 |
| 2018 | 9,234,017 | 1.1367 |
| 2019 | 9,876,112 | 1.2158 |
| 2020 | 10,450,338 | 1.2864 |
| 2021 | 11,873,209 | 1.4616 |
| 2022 | 13,002,845 | 1.6007 |
| 2023 | 13,950,671 | 1.7173 |
)";
  EXPECT_THAT(disputed_in(TextReview(text)), IsEmpty());
  EXPECT_THAT(after_slip(text, "1.4616", "1.4766"), ElementsAre("common.relation 1.4766"));
}

}  // namespace
}  // namespace ratecheck
