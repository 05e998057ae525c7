// A trend period, against the dates that are printed with it.
#include <algorithm>
#include <cmath>
#include <map>

#include "derive/inference.h"
#include "figure/date_term.h"
#include "vocabulary/concepts.h"

namespace ratecheck {
namespace {

constexpr double kMonthsInAYear = 12;
// A period that is further from its dates runs between others, which are not printed.
constexpr double kMostYearsOff = 1.05;
constexpr std::size_t kFewestYears = 4;

std::vector<FigureId> trend_dates_among(std::vector<FigureId> figures, const Inference& inference) {
  std::erase_if(figures, [&](FigureId id) {
    return !inference.facts().is(id, concepts::kPrintedDate) ||
           !inference.facts().is(id, concepts::kTrendDate);
  });
  return figures;
}

// Nothing unless just two such dates share its row, or its column.
std::optional<Claim> claim_by_dates(FigureId period, const GridSeries& series, std::size_t position,
                                    const Inference& inference) {
  std::vector<FigureId> beside;
  for (std::size_t other = 0; other < series.view.series().size(); ++other) {
    if (const auto id = series.view.figure_for(other, position)) beside.push_back(*id);
  }
  const std::vector<FigureId> dates = trend_dates_among(std::move(beside), inference);
  if (dates.size() != 2) return std::nullopt;
  const Term years = abs(in_years(inference.term(dates[1])) - in_years(inference.term(dates[0])));
  for (const double unit : {1.0, kMonthsInAYear}) {
    if (std::abs(inference.term(period).value() / unit - years.value()) <= kMostYearsOff)
      return Claim{period, {years * unit}};
  }
  return std::nullopt;
}

void check_against_dates(const GridSeries& series, Inference& inference) {
  Proposal proposal{.basis = "the dates that are printed with it give"};
  for (const std::size_t position : series.filled()) {
    const auto id = series.at(position);
    if (auto claim = id && inference.is_number(*id)
                         ? claim_by_dates(*id, series, position, inference)
                         : std::nullopt)
      proposal.claims.push_back(std::move(*claim));
  }
  inference.adopt_underived(std::move(proposal), group_of(series.view, series.index),
                            "trend-period");
}

// All the years are trended to one date, so each period is a year shorter than the one before.
void check_steps(const GridSeries& series, Inference& inference) {
  const std::map<Date, FigureId> periods = by_period(series.view, series.index);
  if (periods.size() < kFewestYears) return;
  Proposal best;
  for (const auto& [end, anchor] : {*periods.rbegin(), *periods.begin()}) {
    std::vector<Claim> claims;
    for (const auto& [other_end, id] : periods) {
      if (id != anchor)
        claims.push_back({id,
                          {inference.term(anchor) + in_years(date_term(end.plus_days(1))) -
                           in_years(date_term(other_end.plus_days(1)))}});
    }
    inference.keep_better(best, std::move(claims),
                          "trending it to the same date as the other years gives");
  }
  if (best.support.failed == 1) {
    std::erase_if(best.claims, [&](const Claim& claim) {
      return inference.holds(claim.target, claim.methods[0]);
    });
    inference.adopt_underived(std::move(best), group_of(series.view, series.index), "trend-period");
  }
}

}  // namespace

void check_trend_periods(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    const std::vector<GridSeries> all = series_of(grid);
    const auto is_a_period = [](const GridSeries& series) {
      return series.line().is(concepts::kTrendPeriod);
    };
    // Two steps each have their own dates, which only a formula tells apart.
    if (std::ranges::count_if(all, is_a_period) != 1) continue;
    const GridSeries& periods = *std::ranges::find_if(all, is_a_period);
    check_against_dates(periods, inference);
    check_steps(periods, inference);
  }
}

}  // namespace ratecheck
