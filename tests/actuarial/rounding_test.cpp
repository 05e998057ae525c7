// Whatever digits were rounded away, each method's bounds hold its result on the unrounded inputs.
// The results themselves are checked in methods_test.cpp.
#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <random>

#include "actuarial/credibility.h"
#include "actuarial/development.h"
#include "actuarial/indication.h"
#include "actuarial/limits.h"
#include "actuarial/on_level.h"
#include "actuarial/trend.h"
#include "figure/bounds.h"
#include "figure/date_term.h"

namespace ratecheck {
namespace {

// Two of one seed draw the same inputs: one in full, and the other as a filing would print them.
class Draws {
 public:
  Draws(unsigned seed, bool printed) : random_(seed), printed_(printed) {}

  int below(int end) { return static_cast<int>(random_() % static_cast<unsigned>(end)); }

  // It is printed to at least `decimals`, and at most two more.
  Term figure(double low, double high, int decimals) {
    const double unit = std::pow(10.0, -decimals - below(3));
    const double shown = std::round((low + (high - low) * below(10'000) / 1e4) / unit) * unit;
    // The ends are where bounds fail.
    const double hidden = below(2) == 0 ? below(2) : below(1000) / 1e3;
    if (!printed_) return shown + (hidden - 0.5) * unit;
    return Term::figure(FigureId{count_++}, shown, Interval::around(shown, unit / 2));
  }

  std::vector<Term> figures(int count, double low, double high, int decimals) {
    std::vector<Term> drawn(static_cast<std::size_t>(count));
    for (Term& term : drawn) term = figure(low, high, decimals);
    return drawn;
  }

 private:
  std::mt19937 random_;
  bool printed_;
  int count_ = 0;
};

using Results = std::vector<Term>;

void expect_held(const std::function<Results(Draws&)>& work) {
  for (unsigned seed = 0; seed < 400; ++seed) {
    Draws full(seed, false);
    Draws printed(seed, true);
    const Results truths = work(full);
    const Results results = work(printed);
    for (std::size_t i = 0; i < results.size(); ++i) {
      const Interval bounds = estimate(results[i]).bounds;
      const double truth = truths[i].value();
      ASSERT_TRUE(std::isfinite(truth) && bounds.bounded() && meet(bounds, Interval::point(truth)))
          << "seed " << seed << ", result " << i << ": " << truth << " is not in " << bounds.low
          << " to " << bounds.high;
    }
  }
}

TEST(RoundedInputs, OnLevel) {
  expect_held([](Draws& draw) -> Results {
    std::vector<RateChange> history(static_cast<std::size_t>(1 + draw.below(5)));
    for (RateChange& change : history) {
      change = {date_term(Date{2019, 1, 1}.plus_days(draw.below(1500))), draw.figure(-0.2, 0.3, 2),
                draw.below(4) == 0};
    }
    const PremiumBasis basis = draw.below(2) == 0 ? PremiumBasis::calendar : PremiumBasis::policy;
    const auto period = ExperiencePeriod::year_ending({2019 + draw.below(4), 6, 30}, basis);
    const double term = 6 * draw.below(3);
    return {on_level_factor(history, period, term), on_level_factor(history, period, term, 3)};
  });
}

TEST(RoundedInputs, Development) {
  expect_held([](Draws& draw) {
    std::vector<Link> links(static_cast<std::size_t>(1 + draw.below(7)));
    for (Link& link : links) {
      // Small amounts with like ratios, so that rounding hides which are the highest and lowest.
      const double size = 20 + draw.below(400);
      link = {draw.figure(size, size * 1.02, 0), draw.figure(size * 1.1, size * 1.12, 0)};
    }
    Results results = cumulative_factors(draw.figures(5, 0.9, 2, 1));
    for (const Average kind : {Average::simple, Average::volume_weighted, Average::geometric}) {
      results.push_back(average_link(links, {kind, static_cast<std::size_t>(draw.below(6)),
                                             draw.below(2) == 0, draw.below(2) == 0}));
    }
    return results;
  });
}

TEST(RoundedInputs, Trend) {
  expect_held([](Draws& draw) {
    std::vector<Term> points = draw.figures(3 + draw.below(10), 40, 50, 0);
    points.push_back(draw.figure(60, 70, 0));
    const std::vector<Term> changes = draw.figures(3, -0.1, 0.2, 2);
    Results results{trend_factor(changes[0], draw.figure(-1, 6, 0)), compound(changes),
                    net_trend(changes[0], changes[1])};
    for (const Curve curve : {Curve::exponential, Curve::linear}) {
      const TrendFit fit(points, curve);
      results.insert(results.end(), {fit.annual_change(4), fit.fitted(1), fit.r_squared()});
    }
    return results;
  });
}

TEST(RoundedInputs, CredibilityAndTheIndication) {
  expect_held([](Draws& draw) -> Results {
    const std::vector<Term> claims = draw.figures(2, 1, 3000, 0);
    const std::vector<Term> ratios = draw.figures(4, 0, 0.3, 1);
    const Term credibility = square_root_credibility(claims[0], claims[1]);
    const Provisions provisions{ratios[2], ratios[3]};
    return {credibility, buhlmann_credibility(claims[0], claims[1]),
            credibility_weighted(credibility, ratios[0], ratios[1]),
            indicated_change(ratios[0], ratios[1], provisions),
            loss_cost_multiplier(1 + ratios[2], permissible_loss_ratio(provisions))};
  });
}

TEST(RoundedInputs, Limits) {
  expect_held([](Draws& draw) -> Results {
    std::vector<Exponential> mixture(static_cast<std::size_t>(1 + draw.below(5)));
    for (Exponential& part : mixture) part = {draw.figure(5, 5000, 0), draw.figure(0, 0.5, 2)};
    const Term limit = draw.figure(25, 2000, 0);
    return {limited_severity(mixture, limit), limited_second_moment(mixture, limit)};
  });
}

}  // namespace
}  // namespace ratecheck
