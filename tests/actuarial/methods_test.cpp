// Expected values are worked by hand or by brute force, as each test shows.
#include <gtest/gtest.h>

#include <cmath>
#include <vector>

#include "actuarial/credibility.h"
#include "actuarial/development.h"
#include "actuarial/indication.h"
#include "actuarial/on_level.h"
#include "actuarial/trend.h"
#include "figure/date_term.h"

namespace ratecheck {
namespace {

// Averages the rate level over a fine grid of writing and earning times.
double on_level_by_grid(const std::vector<RateChange>& history, const ExperiencePeriod& period,
                        double term) {
  constexpr int kSteps = 600;
  const double start = period.first.in_years();
  const double length = period.last.plus_days(1).in_years() - start;
  std::vector<double> times;
  double current = 1;
  for (const RateChange& change : history) {
    times.push_back(date_of(change.effective).in_years());
    current *= 1 + change.change.value();
  }
  double total = 0;
  for (int i = 0; i < kSteps; ++i) {
    for (int j = 0; j < kSteps; ++j) {
      const double time = start + length * (i + 0.5) / kSteps;
      const double elapsed = term * (j + 0.37) / kSteps;
      const double written = period.basis == PremiumBasis::policy ? time : time - elapsed;
      double level = 1;
      for (std::size_t k = 0; k < history.size(); ++k) {
        const double when = history[k].applies_in_force ? written + elapsed : written;
        if (when >= times[k]) level *= 1 + history[k].change.value();
      }
      total += level;
    }
  }
  return current / (total / (kSteps * kSteps));
}

TEST(OnLevel, MatchesBruteForceForEachTermAndBasis) {
  const std::vector<RateChange> history{{date_term({2021, 11, 17}), -0.06},
                                        {date_term({2020, 8, 9}), 0.12},
                                        {date_term({2022, 2, 1}), 0.05, true},
                                        {date_term({2023, 1, 1}), 0.03}};
  for (const PremiumBasis basis : {PremiumBasis::calendar, PremiumBasis::policy}) {
    for (const double months : {0.0, 6.0, 12.0, 36.0}) {
      const auto year = ExperiencePeriod::year_ending({2022, 3, 31}, basis);
      EXPECT_NEAR(on_level_factor(history, year, months).value(),
                  on_level_by_grid(history, year, months / 12), 2e-4)
          << months;
    }
  }
}

TEST(OnLevel, MidYearChangeEarnsAnEighthAndWritesAHalf) {
  const std::vector<RateChange> history{{date_term({2020, 7, 1}), 0.08}};
  const Date end{2020, 12, 31};
  EXPECT_NEAR(on_level_factor(history, ExperiencePeriod::year_ending(end), 12).value(), 1.08 / 1.01,
              1e-12);
  EXPECT_NEAR(on_level_factor(history, ExperiencePeriod::year_ending(end, PremiumBasis::policy), 12)
                  .value(),
              1.08 / 1.04, 1e-12);
}

TEST(Development, APeriodThatStartsFromZeroMayBeKeptOrLeftOut) {
  const std::vector<Link> links{{100, 150}, {0, 30}, {200, 260}};
  EXPECT_DOUBLE_EQ(average_link(links, {}).value(), 440.0 / 300);
  EXPECT_DOUBLE_EQ(average_link(links, {.keep_zero_start = false}).value(), 410.0 / 300);
  EXPECT_DOUBLE_EQ(average_link(links, {.kind = Average::simple}).value(), 1.4);
}

TEST(Development, TheWindowIsTakenBeforeTheHighAndLowAreDropped) {
  const std::vector<Link> links{{1, 9}, {1, 2}, {1, 4}, {1, 3}};
  const AverageMethod method{Average::simple, 3, true, true};
  EXPECT_DOUBLE_EQ(average_link(links, method).value(), 3);
}

TEST(Trend, RecoversTheRateOfAnExactCurve) {
  std::vector<Term> points;
  points.reserve(12);
  for (int quarter = 0; quarter < 12; ++quarter)
    points.emplace_back(500 * std::pow(1.06, quarter / 4.0));
  const TrendFit fit(points, Curve::exponential);
  EXPECT_NEAR(fit.annual_change(4).value(), 0.06, 1e-12);
  EXPECT_NEAR(fit.fitted(4).value(), 530, 1e-9);
  EXPECT_NEAR(fit.r_squared().value(), 1, 1e-12);
}

TEST(Trend, FitsALineThroughScatteredPoints) {
  // Mean 3, slope 3/5, and the line explains 1.8 of a total 10.
  const std::vector<Term> points{1, 5, 2, 4};
  const TrendFit fit(points, Curve::linear);
  EXPECT_NEAR(fit.fitted(3).value(), 3.9, 1e-12);
  EXPECT_NEAR(fit.r_squared().value(), 0.18, 1e-12);
}

TEST(Trend, IsUndefinedThroughZero) {
  const std::vector<Term> points{3, 0, 4};
  EXPECT_TRUE(std::isnan(TrendFit(points, Curve::exponential).annual_change(4).value()));
}

TEST(Credibility, FollowsEachRule) {
  EXPECT_DOUBLE_EQ(square_root_credibility(750, 3000).value(), 0.5);
  EXPECT_DOUBLE_EQ(square_root_credibility(4000, 3000).value(), 1);
  EXPECT_DOUBLE_EQ(buhlmann_credibility(300, 100).value(), 0.75);
  EXPECT_DOUBLE_EQ(credibility_weighted(0.75, 80, 60).value(), 75);
}

TEST(Indication, ByLossRatioAndByPurePremium) {
  const Provisions provisions{0.15, 0.05};
  EXPECT_NEAR(indicated_change(0.78, 0.10, provisions).value(), 0.10, 1e-12);
  EXPECT_NEAR(indicated_rate(180, 20, provisions).value(), 250, 1e-9);
  EXPECT_NEAR(loss_cost_multiplier(0.9, 0.6).value(), 1.5, 1e-12);
}

}  // namespace
}  // namespace ratecheck
