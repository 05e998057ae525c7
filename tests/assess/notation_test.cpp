// Notation that actuaries type. The figures are invented, and worked out apart from ratecheck.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <array>

#include "assess/reviews.h"

namespace ratecheck {
namespace {

TEST(Notation, AnAverageTakesTheLatestYearsThatItNames) {
  expect_only_slip_found(R"(
| Year | (1) Loss Ratio |
|-|-|
| 2020 | 61.2% |
| 2021 | 58.7% |
| 2022 | 65.5% |
| 2023 | 70.1% |
| 2024 | 66.8% |

| Line | Item | Value |
|-|-|-|
| (2) | Expected ratio | 67.5% |

(2) = Average of (1) for the latest 3 years
)",
                         "67.5%", "64.5%");
}

TEST(Notation, AFitTakesTheYearsThatItNames) {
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

| Years | Exponential Trend |
|-|-|
| 2017-2024 | 5.4% |
| 2017-2021 | 4.3% |
| 2020-2024 | 6.2% |
)",
                         "4.3%", "5.0%");
}

TEST(Notation, ACumulativeProductRunsDownItsColumn) {
  expect_only_slip_found(R"(
| Revision | (1) Factor | (2) Index |
|-|-|-|
| First | 1.035 | 1.0350 |
| Second | 0.982 | 1.0164 |
| Third | 1.071 | 1.0885 |
| Fourth | 1.044 | 1.1364 |
| Fifth | 1.026 | 1.1660 |

(2) = Cumulative product of (1)
)",
                         "1.1660", "1.1760");
}

TEST(Notation, AFormulaMayUseTheNextRow) {
  expect_only_slip_found(R"(
| Stage | (1) Step | (2) Remaining |
|-|-|-|
| First | 1.412 | 1.758 |
| Second | 1.153 | 1.245 |
| Third | 1.061 | 1.080 |
| Fourth | 1.018 | 1.018 |

(2) = (1) x (2) next row
)",
                         "1.758", "1.785");
}

TEST(Notation, AFormulaMayUseTheTotalRow) {
  expect_only_slip_found(R"(
| Zone | (1) Premium | (2) Part |
|-|-|-|
| North | 412,600 | 42.6% |
| South | 288,150 | 29.8% |
| East | 170,320 | 17.6% |
| West | 96,480 | 10.0% |
| Total | 967,550 |  |

(2) = (1) / Total (1)
)",
                         "17.6%", "16.7%");
}

TEST(Notation, AFormulaMayUseTheBaseRow) {
  expect_only_slip_found(R"(
| Class | (1) Cost | (2) Relativity |
|-|-|-|
| Frame | 418.20 | 1.141 |
| Masonry (base) | 366.50 | 1.000 |
| Superior | 301.90 | 0.824 |
| Log | 472.40 | 1.289 |

(2) = (1) / Base (1)
)",
                         "0.824", "0.842");
}

TEST(Notation, ASumMayTakeARangeOfLines) {
  expect_only_slip_found(R"(
| Line | Item | Value |
|-|-|-|
| (1) | Brokerage | 11.5% |
| (2) | Inspection | 1.8% |
| (3) | Assessments | 3.4% |
| (4) | Overhead | 6.1% |
| (5) | Loading | 22.8% |

(5) = Sum of (1) through (4)
)",
                         "22.8%", "21.8%");
}

TEST(Notation, DatesMayBeOperands) {
  expect_only_slip_found(R"(
| Year | (1) Midpoint | (2) Future Midpoint | (3) Years |
|-|-|-|-|
| 2021 | 7/1/2021 | 4/1/2026 | 4.75 |
| 2022 | 7/1/2022 | 4/1/2026 | 3.75 |
| 2023 | 7/1/2023 | 4/1/2026 | 2.75 |

(3) = [(2) - (1)] / 365.25
)",
                         "3.75", "3.25");
}

TEST(Notation, AnOperandMayBeNamedInAnotherExhibit) {
  expect_only_slip_found(R"(
Exhibit A: Territory Weights

| Territory | (1) Claims | (2) Weight |
|-|-|-|
| Urban | 640 | 76.9% |
| Suburban | 415 | 61.9% |
| Rural | 122 | 33.6% |

(2) = SQRT((1) / Claim Standard in Exhibit C)

Exhibit C: Assumptions

| Item | Value |
|-|-|
| Annual Trend | 3.0% |
| Claim Standard | 1,082 |
)",
                         "61.9%", "38.4%");
}

TEST(Notation, ACitedFigureIsTheOneInItsExhibit) {
  expect_only_slip_found(R"(
Schedule 1: Loaded Cost

| Line | Item | Value |
|-|-|-|
| (1) | Loss cost | 412.60 |
| (2) | Adjustment expense factor | 1.118 |

(2) See Schedule 4

Schedule 4: Adjustment Expense

| Line | Item | Value |
|-|-|-|
| (1) | Expense paid | 731,600 |
| (2) | Losses paid | 6,200,000 |
| (3) | Adjustment expense factor | 1.118 |

(3) = 1 + (1) / (2)
)",
                         "1.118", "1.181");
}

TEST(Notation, QuartersAndMonthsArePeriodsInTheirUsualSpellings) {
  const std::array severities{"6,120", "6,185", "6,340", "6,310",
                              "6,525", "6,610", "6,790", "6,845"};
  const std::array months{"Mar", "Jun", "Sep", "Dec"};
  // The slots are the year, the quarter, the month's name and the month's number.
  for (const char* spelling :
       {"{0} Q{1}", "{0}Q{1}", "Q{1} {0}", "{1}Q{0}", "{2} {0}", "{2}-{0}", "{3}/{0}"}) {
    SCOPED_TRACE(spelling);
    std::string text = "Loss Trend\n\n| Period Ending | Severity |\n|-|-|\n";
    for (std::size_t i = 0; i < severities.size(); ++i) {
      const std::string period = fmt::format(fmt::runtime(spelling), 2023 + i / 4, 1 + i % 4,
                                             months[i % 4], 3 + 3 * (i % 4));
      text += fmt::format("| {} | {} |\n", period, severities[i]);
    }
    text +=
        "\n| Fit | Annual Trend |\n|-|-|\n| 8 point | 6.9% |\n| 6 point | 7.3% |\n| 4 point | 7.1% "
        "|\n";
    expect_only_slip_found(text, "7.3%", "8.4%");
  }
}

TEST(Notation, LinesMayBeLetteredAndNumbered) {
  expect_only_slip_found(R"(
| Line | Item | North | South | Source |
|-|-|-|-|-|
| A | Loss ratio | 61.4% | 57.9% | |
| B1 | Claim load | 1.118 | 1.093 | |
| B2 | Storm ratio | 7.3% | 12.6% | |
| C | Loaded ratio | 75.9% | 75.9% | A * B1 + B2 |
| D | Target | 71.0% | 72.5% | |
| E | Need | 6.9% | 4.7% | C / D - 1 |
)",
                         "4.7%", "7.4%");
}

TEST(Notation, AYearBeforeAColumnPicksItsRow) {
  expect_only_slip_found(R"(
| Year | (1) Average Premium | (2) Step 1 |
|-|-|-|
| 2022 | 812.40 | 1.121 |
| 2023 | 840.15 | 1.084 |
| 2024 | 871.90 | 1.044 |
| 2025 | 910.60 | 1.000 |

(2) = 2025 (1) / (1)
)",
                         "1.084", "1.048");
}

}  // namespace
}  // namespace ratecheck
