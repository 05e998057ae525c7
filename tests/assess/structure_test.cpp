// Ways to lay out a table. The figures are invented, and worked out apart from ratecheck.
#include <gmock/gmock.h>

#include "assess/reviews.h"

namespace ratecheck {
namespace {

TEST(Structure, StackedTrianglesKeepTheirOwnLinksAndAverages) {
  expect_only_slip_found(R"(
Paid Losses

| Peril | Year | 12 | 24 | 36 | 48 | 60 |
|-|-|-|-|-|-|-|
| Fire | 2020 | 412,300 | 598,410 | 661,200 | 684,950 | 690,120 |
| Fire | 2021 | 437,850 | 671,020 | 729,340 | 761,880 |  |
| Fire | 2022 | 468,210 | 655,930 | 738,470 |  |  |
| Fire | 2023 | 502,640 | 771,180 |  |  |  |
| Fire | 2024 | 529,900 |  |  |  |  |
| Theft | 2020 | 88,140 | 104,730 | 110,260 | 111,980 | 112,310 |
| Theft | 2021 | 91,520 | 112,480 | 116,090 | 118,720 |  |
| Theft | 2022 | 97,310 | 113,640 | 121,570 |  |  |
| Theft | 2023 | 99,860 | 124,090 |  |  |  |
| Theft | 2024 | 106,450 |  |  |  |  |

Link Ratios

| Peril | Year | 12-24 | 24-36 | 36-48 | 48-60 |
|-|-|-|-|-|-|
| Fire | 2020 | 1.451 | 1.105 | 1.036 | 1.008 |
| Fire | 2021 | 1.533 | 1.087 | 1.045 |  |
| Fire | 2022 | 1.401 | 1.126 |  |  |
| Fire | 2023 | 1.534 |  |  |  |
| Fire | Average | 1.480 | 1.106 | 1.040 | 1.008 |
| Theft | 2020 | 1.188 | 1.053 | 1.016 | 1.003 |
| Theft | 2021 | 1.229 | 1.032 | 1.023 |  |
| Theft | 2022 | 1.168 | 1.070 |  |  |
| Theft | 2023 | 1.243 |  |  |  |
| Theft | Average | 1.207 | 1.052 | 1.019 | 1.003 |
)",
                         "1.070", "1.097");
}

TEST(Structure, OneWrongFactorInAShortCumulativeRowIsFound) {
  expect_only_slip_found(R"(
| Year | 12-24 | 24-36 | 36-48 | 48-60 | 60-Ult |
|-|-|-|-|-|-|
| 2020 | 1.451 | 1.105 | 1.036 | 1.008 | |
| 2021 | 1.533 | 1.087 | 1.045 | | |
| 2022 | 1.401 | 1.126 | | | |
| Selected | 1.460 | 1.105 | 1.040 | 1.008 | 1.005 |
| Cumulative | 1.700 | 1.164 | 1.054 | 1.013 | 1.005 |
)",
                         "1.054", "1.074");
}

TEST(Structure, ATriangleAndItsLinksMayShareATable) {
  expect_only_slip_found(R"(
Incurred Losses

| Year | 12 | 24 | 36 | 48 | 60 | 12-24 | 24-36 | 36-48 | 48-60 |
|-|-|-|-|-|-|-|-|-|-|
| 2020 | 412,300 | 598,410 | 661,200 | 684,950 | 690,120 | 1.451 | 1.105 | 1.036 | 1.008 |
| 2021 | 437,850 | 671,020 | 729,340 | 761,880 |  | 1.533 | 1.087 | 1.045 |  |
| 2022 | 468,210 | 655,930 | 738,470 |  |  | 1.401 | 1.126 |  |  |
| 2023 | 502,640 | 771,180 |  |  |  | 1.534 |  |  |  |
| 2024 | 529,900 |  |  |  |  |  |  |  |  |
)",
                         "1.087", "1.078");
}

TEST(Structure, AgesMayRunDownThePage) {
  expect_only_slip_found(R"(
Incurred Losses

| Age | 2020 | 2021 | 2022 | 2023 | 2024 |
|-|-|-|-|-|-|
| 12 months | 412,300 | 437,850 | 468,210 | 502,640 | 529,900 |
| 24 months | 598,410 | 671,020 | 655,930 | 771,180 |  |
| 36 months | 661,200 | 729,340 | 738,470 |  |  |
| 48 months | 684,950 | 761,880 |  |  |  |
| 60 months | 690,120 |  |  |  |  |

Link Ratios

| Age | 2020 | 2021 | 2022 | 2023 |
|-|-|-|-|-|
| 12-24 | 1.451 | 1.533 | 1.401 | 1.534 |
| 24-36 | 1.105 | 1.087 | 1.126 |  |
| 36-48 | 1.036 | 1.045 |  |  |
| 48-60 | 1.008 |  |  |  |
)",
                         "1.401", "1.410");
}

TEST(Structure, ATriangleMayRunOverAPage) {
  expect_only_slip_found(R"(
Incurred Losses

| Year | 12 | 24 | 36 | 48 | 60 |
|-|-|-|-|-|-|
| 2020 | 412,300 | 598,410 | 661,200 | 684,950 | 690,120 |
| 2021 | 437,850 | 671,020 | 729,340 | 761,880 |  |

Page 7

Incurred Losses (continued)

| Year | 12 | 24 | 36 | 48 | 60 |
|-|-|-|-|-|-|
| 2022 | 468,210 | 655,930 | 738,470 |  |  |
| 2023 | 502,640 | 771,180 |  |  |  |
| 2024 | 529,900 |  |  |  |  |

Link Ratios

| Year | 12-24 | 24-36 | 36-48 | 48-60 |
|-|-|-|-|-|
| 2020 | 1.451 | 1.105 | 1.036 | 1.008 |
| 2021 | 1.533 | 1.087 | 1.045 |  |
| 2022 | 1.401 | 1.126 |  |  |
| 2023 | 1.534 |  |  |  |
)",
                         "1.534", "1.543");
}

TEST(Structure, AGrandTotalFollowsTheLastGroup) {
  expect_only_slip_found(R"(
| Coverage | Year | Earned Premium | Incurred Losses | Loss Ratio |
|-|-|-|-|-|
| Building | 2022 | 812,400 | 451,300 | 55.6% |
| Building | 2023 | 866,150 | 530,780 | 61.3% |
| Building | 2024 | 921,730 | 497,260 | 53.9% |
| Building | Total | 2,600,280 | 1,479,340 | 56.9% |
| Contents | 2022 | 233,810 | 101,940 | 43.6% |
| Contents | 2023 | 247,560 | 139,870 | 56.5% |
| Contents | 2024 | 259,090 | 118,420 | 45.7% |
| Contents | Total | 740,460 | 360,230 | 48.6% |
| Grand Total |  | 3,340,740 | 1,839,570 | 55.1% |
)",
                         "3,340,740", "3,367,740");
}

TEST(Structure, LetteredLinesBelongToTheNumberAboveThem) {
  expect_only_slip_found(R"(
| Line | Item | Value |
|-|-|-|
| 1. | Losses |  |
| a. | Indemnity | 4,120,600 |
| b. | Medical | 6,384,250 |
| 2. | Premium | 16,905,000 |
| 3. | Loss ratio = [(1a) + (1b)] / (2) | 62.1% |
)",
                         "62.1%", "64.1%");
}

TEST(Structure, FootnotesMayStandInColumns) {
  expect_only_slip_found(R"(
| Year | (1) Exposures | (2) Losses | (3) Trend | (4) Trended | (5) Cost |
|-|-|-|-|-|-|
| 2021 | 5,210 | 2,840,300 | 1.084 | 3,078,885 | 590.96 |
| 2022 | 5,475 | 3,119,800 | 1.061 | 3,310,108 | 604.59 |
| 2023 | 5,630 | 3,402,650 | 1.037 | 3,528,548 | 626.74 |
| 2024 | 5,912 | 3,671,900 | 1.015 | 3,726,978 | 630.41 |

| (1) Company records | (4) = (2) x (3) |
|-|-|
| (2) Company records | (5) = (4) / (1) |
)",
                         "626.74", "662.74");
}

TEST(Structure, EachQuantityMayHaveATableWithCoveragesAcross) {
  expect_only_slip_found(R"(
(1) Earned Exposures

| Year | BI | PD |
|-|-|-|
| 2021 | 5,210 | 4,980 |
| 2022 | 5,475 | 5,120 |
| 2023 | 5,630 | 5,344 |
| 2024 | 5,912 | 5,571 |

(2) Incurred Losses

| Year | BI | PD |
|-|-|-|
| 2021 | 2,840,300 | 1,310,450 |
| 2022 | 3,119,800 | 1,422,060 |
| 2023 | 3,402,650 | 1,590,870 |
| 2024 | 3,671,900 | 1,701,330 |

(3) Pure Premium = (2) / (1)

| Year | BI | PD |
|-|-|-|
| 2021 | 545.16 | 263.14 |
| 2022 | 569.83 | 277.75 |
| 2023 | 604.38 | 297.69 |
| 2024 | 621.09 | 305.39 |
)",
                         "277.75", "287.75");
}

TEST(Structure, ALoneRowAddsUpAcross) {
  expect_only_slip_found(R"(
|  | Commission | Taxes | General | Total |
|-|-|-|-|-|
| Provision | 14.5% | 2.6% | 7.3% | 24.4% |
)",
                         "24.4%", "25.4%");
}

TEST(Structure, FitsMayStandAcross) {
  expect_only_slip_found(R"(
Loss Trend

| Year | Severity |
|-|-|
| 2017 | 4,120 |
| 2018 | 4,310 |
| 2019 | 4,395 |
| 2020 | 4,720 |
| 2021 | 4,865 |
| 2022 | 5,290 |
| 2023 | 5,480 |
| 2024 | 6,010 |

| Fit | 8 point | 6 point | 4 point |
|-|-|-|-|
| Annual Trend | 5.4% | 6.2% | 6.9% |
)",
                         "6.2%", "7.3%");
}

}  // namespace
}  // namespace ratecheck
