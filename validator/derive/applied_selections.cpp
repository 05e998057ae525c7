// Trend and development factors that no formula explains, against the filing's own selections.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "actuarial/trend.h"
#include "derive/inference.h"
#include "derive/triangle.h"
#include "vocabulary/concepts.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kFewestYearsApplied = 3;
constexpr int kMonthsOfAnAge = 12;

// The figures by period, unless any is explained already.
std::map<Date, FigureId> unexplained_years_of(const GridSeries& series,
                                              const Inference& inference) {
  std::map<Date, FigureId> years = by_period(series.view, series.index);
  const bool is_open = std::ranges::all_of(years, [&](const auto& year) {
    return inference.is_number(year.second) && !inference.is_derived(year.second) &&
           !inference.is_in_dispute(year.second);
  });
  return is_open && years.size() >= kFewestYearsApplied ? years : std::map<Date, FigureId>();
}

std::optional<GridSeries> only_series_beside(const GridSeries& series, Concept wanted) {
  const auto is_it = [&](const TableLine& line) { return line.is(wanted); };
  const std::vector<TableLine>& lines = series.view.series();
  if (std::ranges::count_if(lines, is_it) != 1) return std::nullopt;
  return GridSeries{series.view,
                    static_cast<std::size_t>(std::ranges::find_if(lines, is_it) - lines.begin())};
}

std::optional<FigureId> only_selected(Concept trend, FigureId user, const Inference& inference) {
  const Facts& facts = inference.facts();
  std::optional<FigureId> found;
  for (const Figure& figure : inference.figures().all()) {
    if (!figure.cell.number.style.percent || !facts.is(figure.id, concepts::kSelected) ||
        !facts.is(figure.id, trend) ||
        !serves_coverage(*facts[figure.id].scope, *facts[user].scope))
      continue;
    if (found) return std::nullopt;
    found = figure.id;
  }
  return found;
}

void check_applied_trend(const GridSeries& factors, Inference& inference) {
  const std::map<Date, FigureId> years = unexplained_years_of(factors, inference);
  const auto periods =
      years.empty() ? std::nullopt : only_series_beside(factors, concepts::kTrendPeriod);
  if (!periods) return;
  const std::map<Date, FigureId> lengths = by_period(periods->view, periods->index);
  const auto& [first_year, first] = *years.begin();
  const bool is_of_premium = inference.facts().is(first, concepts::kPremiumTrendFactor);
  if (!lengths.contains(first_year) ||
      (!is_of_premium && !inference.facts().is(first, concepts::kLossTrendFactor)))
    return;
  const auto selected = only_selected(
      is_of_premium ? concepts::kPremiumTrend : concepts::kLossTrend, first, inference);
  if (!selected) return;
  const Term applied = pow(inference.term(first), 1 / inference.term(lengths.at(first_year))) - 1;
  Proposal proposal;
  std::size_t compounding = 0;
  for (const auto& [year, id] : years) {
    if (!lengths.contains(year)) return;
    const Term& length = inference.term(lengths.at(year));
    compounding += inference.holds(id, trend_factor(applied, length)) ? 1U : 0U;
    proposal.claims.push_back({id, {trend_factor(inference.term(*selected), length)}});
  }
  // Factors that compound no one trend have a step that is not printed.
  if (compounding < years.size() && !inference.support_of(proposal.claims).is_majority()) return;
  const std::string& text = inference.figures()[*selected].cell.text;
  proposal.basis = fmt::format("the trend of {} that {} selects gives", text,
                               inference.facts().exhibit_of(*selected));
  if (compounding == years.size())
    proposal.basis =
        fmt::format("that compounds {:.1f}%, but {}", 100 * applied.value(), proposal.basis);
  inference.adopt(proposal, group_of(factors.view, factors.index), "applied-selection");
}

// In months, from a column of ages or else from the day that the table's losses are valued at.
std::map<Date, int> ages_of(const GridSeries& factors, const Inference& inference) {
  static const Pattern kValued(R"(\b(?:as of|at|valued|evaluated) (\d\d?/\d\d?/\d{2,4}))");
  std::map<Date, int> ages;
  if (const auto column = only_series_beside(factors, concepts::kAgeWords)) {
    for (const auto& [year, id] : by_period(column->view, column->index)) {
      const double months = inference.term(id).value();
      if (months > 0 && months < kUltimate) ages[year] = static_cast<int>(months);
    }
    return ages;
  }
  const std::string wording = factors.grid().wording();
  const auto valued = kValued.find(wording);
  const auto day = valued ? parse_date(*valued->capture) : std::nullopt;
  for (const auto& [year, id] :
       day ? by_period(factors.view, factors.index) : std::map<Date, FigureId>())
    ages[year] = kMonthsOfAnAge * (day->year - year.year + 1) + day->month - year.month;
  return ages;
}

std::map<int, FigureId> factors_to_ultimate_in(const GridSeries& series) {
  std::map<int, FigureId> by_age;
  if (!series.line().is(concepts::kCumulativeFactor)) return by_age;
  for (const std::size_t position : series.filled()) {
    const Meaning& key = series.view.positions()[position].meaning;
    const int age = key.age_span ? key.age_span->from : key.age.value_or(0);
    if (const auto id = series.at(position); id && age > 0) by_age[age] = *id;
  }
  return by_age;
}

// Most of the values must be that row's, at their own ages or at the next, to show that it is
// meant.
void check_applied_development(const GridSeries& factors, std::span<const Grid> grids,
                               Inference& inference) {
  const std::map<Date, FigureId> years = unexplained_years_of(factors, inference);
  const std::map<Date, int> ages =
      years.empty() ? std::map<Date, int>() : ages_of(factors, inference);
  Proposal best;
  std::size_t most_alike = 0;
  for (const Grid& grid : ages.empty() ? std::span<const Grid>() : grids) {
    for (const GridSeries& source :
         &grid == &factors.grid() ? std::vector<GridSeries>() : series_of(grid)) {
      const std::map<int, FigureId> selected = factors_to_ultimate_in(source);
      std::vector<Claim> claims;
      std::size_t alike = 0;
      for (const auto& [year, id] : selected.empty() ? std::map<Date, FigureId>() : years) {
        const int* age = entry(ages, year);
        const FigureId* right = age != nullptr ? entry(selected, *age) : nullptr;
        if (right == nullptr ||
            !serves_coverage(*inference.facts()[*right].scope, *inference.facts()[id].scope))
          continue;
        claims.push_back({id, {inference.term(*right)}});
        const auto is_its_value = [&, user = id](const auto& other) {
          return inference.holds(user, inference.term(other.second));
        };
        alike += inference.term(id).value() != 1 && std::ranges::any_of(selected, is_its_value)
                     ? 1U
                     : 0U;
      }
      if (alike < kFewestYearsApplied || 2 * alike <= years.size() || alike <= most_alike) continue;
      most_alike = alike;
      best = {std::move(claims),
              fmt::format("the factor to ultimate at its age, in {}, is", grid.short_name)};
    }
  }
  inference.adopt(best, group_of(factors.view, factors.index), "applied-selection");
}

}  // namespace

void check_applied_selections(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    for (const GridSeries& series :
         grid.is_rearranged ? std::vector<GridSeries>() : series_of(grid)) {
      if (series.line().is(concepts::kTrendFactor)) check_applied_trend(series, inference);
      if (series.line().is(concepts::kDevelopmentFactor))
        check_applied_development(series, grids, inference);
    }
  }
}

}  // namespace ratecheck
