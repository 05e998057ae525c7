// Factors that a heading names: trend factors in one or two steps, and on-level factors.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "actuarial/on_level.h"
#include "actuarial/trend.h"
#include "derive/inference.h"
#include "figure/date_term.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

std::vector<std::size_t> series_named(const GridView& view, Concept wanted) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < view.series().size(); ++i) {
    if (view.series()[i].is(wanted)) found.push_back(i);
  }
  return found;
}

struct TrendStep {
  std::size_t trend;
  std::size_t period;
};

// Each year has a trend of its own, which holds only until the next year's takes over.
std::optional<Term> chained_factor(const GridView& view, const TrendStep& step, std::size_t row,
                                   const Inference& inference) {
  const std::vector<std::size_t> rows = view.data_around(row);
  Term factor = 1;
  for (auto at = std::ranges::find(rows, row); at != rows.end(); ++at) {
    const auto trend = view.figure_for(step.trend, *at);
    const auto period = view.figure_for(step.period, *at);
    const auto rest = at + 1 == rows.end() ? std::nullopt : view.figure_for(step.period, *(at + 1));
    if (!trend || !period) return std::nullopt;
    factor = factor * trend_factor(inference.term(*trend),
                                   inference.term(*period) - (rest ? inference.term(*rest) : 0));
  }
  return factor;
}

std::vector<Claim> trend_claims(const GridView& view, std::size_t target,
                                const std::vector<TrendStep>& steps, bool chained,
                                const Inference& inference) {
  std::vector<Claim> claims;
  for (const std::size_t row : view.data()) {
    const auto id = view.at(target, row);
    std::optional<Term> factor =
        id && !inference.is_derived(*id) ? std::optional<Term>(1) : std::nullopt;
    for (const TrendStep& step : steps) {
      const auto trend = view.figure_for(step.trend, row);
      const auto period = view.figure_for(step.period, row);
      const auto part = !trend || !period ? std::nullopt
                        : chained && &step == steps.data()
                            ? chained_factor(view, step, row, inference)
                            : trend_factor(inference.term(*trend), inference.term(*period));
      factor = factor && part ? std::optional(*factor * *part) : std::nullopt;
    }
    if (factor) claims.push_back({*id, {*factor}});
  }
  return claims;
}

void check_trend_factors(const GridView& view, Inference& inference) {
  const std::vector<std::size_t> trends = series_named(view, concepts::kTrend);
  const std::vector<std::size_t> periods = series_named(view, concepts::kTrendPeriod);
  if (trends.empty() || trends.size() != periods.size() || trends.size() > 2) return;
  std::vector<TrendStep> steps;
  steps.reserve(trends.size());
  for (std::size_t i = 0; i < trends.size(); ++i) steps.push_back({trends[i], periods[i]});
  for (const std::size_t target : series_named(view, concepts::kTrendFactor)) {
    const char* basis = "the trends and periods beside it, as inferred from the headings, give";
    Proposal best;
    inference.keep_better(best, trend_claims(view, target, steps, false, inference), basis);
    inference.keep_better(best, trend_claims(view, target, steps, true, inference), basis);
    for (const TrendStep& step : steps)
      inference.keep_better(best, trend_claims(view, target, {step}, false, inference), basis);
    if (best.support.is_majority()) inference.adopt(best, group_of(view, target), "trend-factor");
  }
}

struct RateHistory {
  const Grid* grid;
  std::string name;
  std::vector<RateChange> changes;
};

void add_rate_histories(const GridView& view, const Inference& inference,
                        std::vector<RateHistory>& histories) {
  const std::vector<std::size_t> dates = series_named(view, concepts::kEffectiveDate);
  for (const std::size_t series :
       dates.empty() ? dates : series_named(view, concepts::kRateChange)) {
    RateHistory history{view.grid, view.name_of(series)};
    for (std::size_t position = 0; position < view.positions().size(); ++position) {
      const auto date = view.at(dates[0], position);
      const auto change = view.at(series, position);
      if (date && change && !inference.is_number(*date) &&
          inference.figures()[*change].cell.number.style.percent)
        history.changes.push_back({inference.term(*date), inference.term(*change)});
    }
    // One date beside a row of changes is the proposed date, not their history.
    if (history.changes.size() > (view.transposed ? 1U : 0U))
      histories.push_back(std::move(history));
  }
}

void check_on_level(const GridView& view, std::size_t series,
                    const std::vector<RateHistory>& histories, Inference& inference) {
  struct Method {
    const char* name;
    PremiumBasis basis;
    double term;
  };
  constexpr std::array<Method, 3> kMethods{{{"annual policies", PremiumBasis::calendar, 12},
                                            {"six-month policies", PremiumBasis::calendar, 6},
                                            {"policy years", PremiumBasis::policy, 12}}};
  const std::map<Date, FigureId> factors = by_period(view, series);
  if (factors.empty() || inference.is_derived(factors.begin()->second)) return;
  Proposal best;
  for (const RateHistory& history : histories) {
    for (const Method& method : kMethods) {
      std::vector<Claim> claims;
      claims.reserve(factors.size());
      for (const auto& [end, id] : factors) {
        claims.push_back(
            {id,
             {on_level_factor(history.changes, ExperiencePeriod::year_ending(end, method.basis),
                              method.term)}});
      }
      inference.keep_better(
          best, std::move(claims),
          fmt::format("the parallelogram method on {}, inferred to be for {}, gives", history.name,
                      method.name));
    }
  }
  if (best.support.is_majority() && best.support.evidence > 1) {
    inference.adopt(best, group_of(view, series), "on-level",
                    best.support.failed > 1 ? "apparent-relation" : "");
  } else if (histories.size() == 1 && histories[0].grid->page() == view.grid->page() &&
             histories[0].grid->titles == view.grid->titles) {
    inference.adopt(best, group_of(view, series), "on-level", "apparent-relation");
  } else {
    inference.note_gap("on-level", {view, series},
                       "no rate history in the filing gives these factors");
  }
}

}  // namespace

void infer_trend_factors(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    for (const GridView view : views_of(grid)) check_trend_factors(view, inference);
  }
}

void infer_on_level_factors(std::span<const Grid> grids, Inference& inference) {
  std::vector<RateHistory> histories;
  for (const Grid& grid : grids) {
    for (const GridView view : views_of(grid)) add_rate_histories(view, inference, histories);
  }
  for (const Grid& grid : grids) {
    for (const GridView view : views_of(grid)) {
      for (const std::size_t series : series_named(view, concepts::kOnLevelFactor))
        check_on_level(view, series, histories, inference);
    }
  }
}

}  // namespace ratecheck
