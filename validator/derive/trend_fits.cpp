// Fitted trends, their R² and fitted values, and the selection among them.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "actuarial/trend.h"
#include "derive/inference.h"
#include "figure/strings.h"
#include "table/row_kind.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostTablesBack = 2;
// How far from a fit a lone figure may be and still be taken for it.
constexpr double kNearFit = 0.01;

struct TimeSeries {
  std::string name;
  bool is_fitted = false;
  std::map<Date, FigureId> figures;
  std::vector<Date> periods;
  std::vector<Term> points;
  double per_year = 1;
};

// A figure that a label calls a trend or an R².
struct FitFigure {
  FigureId id{};
  Window window;
  bool is_r_squared = false;
  std::size_t row = 0;
};

// The table itself, and the few of its coverage before it, on its page or the one before.
std::vector<const Grid*> data_for(std::span<const Grid> grids, std::size_t fits) {
  const Place& here = grids[fits].rows[0].place;
  std::vector<const Grid*> found;
  for (std::size_t i = fits + 1; i-- > 0 && found.size() <= kMostTablesBack;) {
    const Place& there = grids[i].rows.back().place;
    if (there.document != here.document ||
        (there.page < here.page && there.page->number + 1 != here.page->number))
      break;
    const auto has_period = [](const TableLine& line) { return line.period.has_value(); };
    const bool has_data = std::ranges::count_if(grids[i].rows, has_period) > 2 ||
                          std::ranges::count_if(grids[i].columns, has_period) > 2;
    if ((has_data || i == fits) && serves_coverage(grids[i].meaning, grids[fits].meaning))
      found.insert(found.begin(), &grids[i]);
  }
  return found;
}

std::vector<TimeSeries> series_in(const std::vector<const Grid*>& grids,
                                  const Inference& inference) {
  std::vector<TimeSeries> found;
  for (const Grid* grid : grids) {
    for (const GridView view : views_of(*grid)) {
      for (std::size_t i = 0; i < view.series().size(); ++i) {
        TimeSeries series{view.name_of(i), view.series()[i].is(concepts::kFittedValues)};
        if (!view.series()[i].is_label) series.figures = by_period(view, i);
        for (const auto& [period, id] : series.figures) {
          series.periods.push_back(period);
          series.points.push_back(inference.sharpened(id));
        }
        if (series.points.size() < 3) continue;
        const double years = series.periods.back().in_years() - series.periods.front().in_years();
        series.per_year = std::round(static_cast<double>(series.points.size() - 1) / years);
        if (series.per_year >= 1) found.push_back(std::move(series));
      }
    }
  }
  return found;
}

// `labels` are those of its row and, where that may be the fit's, of its column.
std::optional<FitFigure> fit_figure(const Figure& figure,
                                    const std::vector<const TableLine*>& labels) {
  const auto says = [&](Concept wanted) {
    return std::ranges::any_of(labels, [&](const TableLine* line) { return line->is(wanted); });
  };
  // "5 pt / 3 pt" is some blend of fits.
  const bool is_blend =
      std::ranges::any_of(labels, [](const TableLine* line) { return contains(line->label, "/"); });
  if (figure.cell.kind != CellKind::number || says(concepts::kNoFit) || is_blend)
    return std::nullopt;
  FitFigure fit{figure.id, {}, says(concepts::kRSquared)};
  if (!fit.is_r_squared &&
      !(figure.cell.number.style.percent && (says(concepts::kPoints) || says(concepts::kFit))))
    return std::nullopt;
  for (const TableLine* line : labels) {
    if (fit.window.is_empty() && !line->is(concepts::kRSquared)) fit.window = line->meaning.window;
  }
  return fit;
}

std::span<const Term> points_in(const Window& window, const TimeSeries& series) {
  const std::span<const Term> points = series.points;
  if (window.first_year > 0) {
    const auto first = std::ranges::lower_bound(series.periods, window.first_year, {}, &Date::year);
    const auto end = std::ranges::upper_bound(series.periods, window.last_year, {}, &Date::year);
    return first >= end ? points.first(0)
                        : points.subspan(static_cast<std::size_t>(first - series.periods.begin()),
                                         static_cast<std::size_t>(end - first));
  }
  const std::size_t count =
      window.latest * (window.in_years ? static_cast<std::size_t>(series.per_year) : 1);
  return count == 0 ? points : count > points.size() ? points.first(0) : points.last(count);
}

std::optional<Term> fit_of(const FitFigure& fit, const TimeSeries& series, Curve curve) {
  const std::span<const Term> points = points_in(fit.window, series);
  if (points.size() < 2) return std::nullopt;
  const TrendFit line(points, curve);
  return fit.is_r_squared ? line.r_squared() : line.annual_change(series.per_year);
}

void keep_pattern(const std::vector<FitFigure>& fits, const TimeSeries& series, Curve curve,
                  Inference& inference) {
  TrendPattern pattern{series.figures};
  for (const FitFigure& fit : fits) {
    const std::span<const Term> points = points_in(fit.window, series);
    if (fit.is_r_squared || points.size() < 2) continue;
    const TrendFit line(points, curve);
    const auto first = static_cast<std::size_t>(points.data() - series.points.data());
    TrendPattern::Fit& drawn = pattern.fits.emplace_back(TrendPattern::Fit{fit.id});
    for (std::size_t i = 0; i < points.size(); ++i)
      drawn.values[series.periods[first + i]] = line.fitted(i).value();
  }
  if (!pattern.fits.empty()) inference.patterns().trend.push_back(std::move(pattern));
}

// The figures of one column of fits all come from one series.
void check_fits(const std::vector<FitFigure>& fits, const std::vector<TimeSeries>& candidates,
                const std::string& group, Inference& inference) {
  Proposal best;
  Proposal nearest;
  double least_miss = kNearFit;
  std::pair<const TimeSeries*, Curve> fitted{};
  for (const Curve curve : {Curve::exponential, Curve::linear}) {
    for (const TimeSeries& series : candidates) {
      std::vector<Claim> claims;
      double miss = 1;
      for (const FitFigure& fit : fits) {
        // A trend that names no points may be no fit at all, so only its own page can bear it out.
        if (fit.window.is_empty() &&
            inference.figures()[fit.id].place.page !=
                inference.figures()[series.figures.rbegin()->second].place.page)
          continue;
        const auto term = fit_of(fit, series, curve);
        if (!term || std::isnan(term->value())) continue;
        claims.push_back({fit.id, {*term}});
        miss = std::min(miss, std::abs(term->value() - inference.term(fit.id).value()));
      }
      if (miss > kNearFit) continue;
      const std::string basis =
          fmt::format("the {} fit to {} gives",
                      curve == Curve::exponential ? "exponential" : "linear", series.name);
      if (miss < least_miss && curve == Curve::exponential)
        std::tie(least_miss, nearest) = std::pair(miss, Proposal{claims, basis});
      if (inference.keep_better(best, std::move(claims), basis)) fitted = {&series, curve};
    }
    if (best.support.passed == fits.size()) break;
  }
  // Trends of zero agree with any flat series, so they cannot vouch for others.
  if (best.support.passed >= best.support.failed && best.support.passed > 0 &&
      (best.support.failed == 0 || best.support.telling > 0)) {
    inference.adopt(best, group, "trend-fit",
                    best.support.passed > 1 && best.support.failed == 1 ? "" : "apparent-relation");
    keep_pattern(fits, *fitted.first, fitted.second, inference);
  } else if (fits.size() == 1 && !fits[0].window.is_empty() && !nearest.claims.empty()) {
    inference.adopt(nearest, group, "trend-fit", "apparent-relation");
  } else if (!fits[0].window.is_empty()) {
    inference.note_gap("trend-fit", fits[0].id, "the data behind it were not found");
  }
}

void check_fitted_values(const GridView& view, std::size_t series,
                         const std::vector<TimeSeries>& candidates, Inference& inference) {
  const auto fitted = view.series()[series].is(concepts::kFittedValues)
                          ? by_period(view, series)
                          : std::map<Date, FigureId>{};
  if (fitted.size() < 3) return;
  Proposal best;
  for (const TimeSeries& candidate : candidates) {
    if (candidate.is_fitted || candidate.points.size() < fitted.size() ||
        candidate.periods.back() != fitted.rbegin()->first)
      continue;
    for (const Curve curve : {Curve::exponential, Curve::linear}) {
      const TrendFit line(std::span(candidate.points).last(fitted.size()), curve);
      std::vector<Claim> claims;
      claims.reserve(fitted.size());
      for (const auto& [period, id] : fitted) claims.push_back({id, {line.fitted(claims.size())}});
      inference.keep_better(best, std::move(claims),
                            fmt::format("the fit to {} gives", candidate.name));
    }
  }
  if (best.support.convinces(1))
    inference.adopt_underived(best, group_of(view, series), "trend-fit");
}

void check_selection(FigureId selected, const std::vector<FitFigure>& fits,
                     const std::string& group, Inference& inference) {
  std::vector<Term> trends;
  for (const FitFigure& fit : fits) {
    if (!fit.is_r_squared) trends.push_back(inference.term(fit.id));
  }
  if (trends.size() < 2 || !inference.figures()[selected].cell.number.style.percent) return;
  const auto [least, most] = std::ranges::minmax(trends, {}, &Term::value);
  inference.adopt(
      {{{selected, {most}}}, fmt::format("the highest of its {} fits is", trends.size())}, group,
      "trend-above-fits");
  inference.adopt(
      {{{selected, {least}}}, fmt::format("the lowest of its {} fits is", trends.size())}, group,
      "trend-below-fits");
}

using FitColumns = std::map<std::size_t, std::vector<FitFigure>>;

// A line about frequency, say, may stand under the data or the fits of severity.
bool is_of_other_measure(const TableLine& line, const Grid& grid) {
  return std::ranges::any_of(
      std::array{concepts::kFrequency, concepts::kSeverity, concepts::kPurePremium},
      [&](Concept measure) {
        return line.is(measure) && !grid.meaning.is(measure) &&
               std::ranges::none_of(grid.columns,
                                    [&](const TableLine& column) { return column.is(measure); });
      });
}

// Words between two figures start another list, beside the fits.
bool has_own_label(const Place& place) {
  bool after_a_figure = false;
  for (const Cell& cell : place.row->cells) {
    if (cell.column >= place.column) break;
    if (after_a_figure && cell.kind == CellKind::text && !stands_for_no_figure(cell)) return true;
    after_a_figure = after_a_figure || cell.number.style.percent;
  }
  return false;
}

FitColumns fits_in(const Grid& grid, const Inference& inference) {
  FitColumns fits;
  for (std::size_t row = 0; row < grid.rows.size(); ++row) {
    for (const std::size_t column :
         grid.rows[row].period ? std::vector<std::size_t>{} : grid.filled_columns(row)) {
      const FigureId id = *grid.cells[row][column];
      // Under a table of data, a column's heading is the data's, not the fit's.
      const bool under_data = grid.rows[row].role == TableLine::Role::other && grid.rows[0].period;
      std::vector labels{&grid.rows[row]};
      if (!under_data) labels.push_back(&grid.columns[column]);
      if (grid.columns[column].period || inference.is_derived(id) ||
          has_own_label(inference.figures()[id].place) || is_from_elsewhere(grid.rows[row], grid) ||
          (under_data && is_of_other_measure(grid.rows[row], grid)))
        continue;
      if (const auto fit = fit_figure(inference.figures()[id], labels))
        fits[column].emplace_back(*fit).row = row;
    }
  }
  return fits;
}

// With "5 point" and "4 point" across, the fits to one series stand in a row.
bool has_windows_across(const Grid& grid) {
  const auto has_window = [](const TableLine& line) { return !line.meaning.window.is_empty(); };
  return std::ranges::count_if(grid.columns, has_window) > 1 &&
         std::ranges::none_of(grid.rows, has_window) && !grid.rows[0].period;
}

FitColumns by_row(const FitColumns& columns) {
  FitColumns rows;
  for (const auto& [column, fits] : columns) {
    for (const FitFigure& fit : fits) rows[fit.row].push_back(fit);
  }
  return rows;
}

// A selection is held against the fits in its own column, or else against all those before it.
void check_selections(const Grid& grid, const FitColumns& own, const FitColumns& before,
                      Inference& inference) {
  if (own.empty() && before.empty()) return;
  std::vector<FitFigure> all;
  for (const auto& [column, fits] : own.empty() ? before : own)
    all.insert(all.end(), fits.begin(), fits.end());
  for (std::size_t row = 0; row < grid.rows.size(); ++row) {
    if (!grid.rows[row].is(concepts::kSelectedTrend) || is_of_other_measure(grid.rows[row], grid))
      continue;
    const std::vector<std::size_t> filled = grid.filled_columns(row);
    for (const std::size_t column : filled) {
      if (filled.size() == 1 || own.contains(column)) {
        check_selection(*grid.cells[row][column], filled.size() == 1 ? all : own.at(column),
                        grid.name, inference);
      }
    }
  }
}

}  // namespace

void infer_trend_fits(std::span<const Grid> grids, Inference& inference) {
  std::vector<FitColumns> fits;
  fits.reserve(grids.size());
  for (const Grid& grid : grids) fits.push_back(fits_in(grid, inference));
  for (std::size_t i = 0; i < grids.size(); ++i) {
    const Grid& grid = grids[i];
    check_selections(grid, fits[i],
                     i > 0 && grids[i - 1].page() == grid.page() ? fits[i - 1] : FitColumns{},
                     inference);
    const auto is_fitted = [](const GridSeries& series) {
      return series.line().is(concepts::kFittedValues);
    };
    if (fits[i].empty() && std::ranges::none_of(series_of(grid), is_fitted)) continue;
    const std::vector<TimeSeries> candidates = series_in(data_for(grids, i), inference);
    const GridView view_of_fits{&grid, has_windows_across(grid)};
    for (const auto& [series, figures] : view_of_fits.transposed ? by_row(fits[i]) : fits[i])
      check_fits(figures, candidates, group_of(view_of_fits, series), inference);
    for (const GridView view : views_of(grid)) {
      for (std::size_t series = 0; series < view.series().size(); ++series)
        check_fitted_values(view, series, candidates, inference);
    }
  }
}

}  // namespace ratecheck
