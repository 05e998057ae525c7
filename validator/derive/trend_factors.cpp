// Trend factors in one or two steps, from the trends and periods beside them.

#include <algorithm>

#include "actuarial/trend.h"
#include "derive/inference.h"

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

}  // namespace

void infer_trend_factors(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    for (const GridView view : views_of(grid)) check_trend_factors(view, inference);
  }
}

}  // namespace ratecheck
