// Fitted trends, their R² and fitted values, and the selection among them.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "actuarial/trend.h"
#include "derive/inference.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostTablesBack = 2;
// How far from a fit a lone figure may be and still be taken for it.
constexpr double kNearFit = 0.01;

struct TimeSeries {
  std::string name;
  std::vector<Date> periods;
  std::vector<Term> points;
  double per_year = 1;
};

// A figure that a label calls a trend or an R², over so many of the latest points or years.
struct FitFigure {
  FigureId id{};
  std::size_t count = 0;
  bool in_years = false;
  bool is_r_squared = false;
};

std::vector<TimeSeries> series_in(std::span<const Grid> grids, const Inference& inference) {
  std::vector<TimeSeries> found;
  for (const Grid& grid : grids) {
    for (const GridView view : {GridView{&grid, false}, GridView{&grid, true}}) {
      for (std::size_t i = 0; i < view.series().size(); ++i) {
        TimeSeries series{view.name_of(i)};
        for (const auto& [period, id] :
             view.series()[i].is_label ? std::map<Date, FigureId>{} : by_period(view, i)) {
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

std::optional<FitFigure> fit_figure(FigureId id, const std::string& labels, const Figure& figure) {
  static const Pattern kCount(R"(\b(\d\d?)[- ]?(?:pts?|points?|qtrs?|quarters?|yrs?|years?)\b)");
  static const Pattern kYears(R"(\d[- ]?y)");
  static const Pattern kPoints(R"(\d[- ]?(pts?|points?)\b)");
  static const Pattern kRSquared(R"(\br ?(\^ ?2|2|-?squared?)\b|r²|^r$| r$)");
  static const Pattern kFit(
      R"(exponential|\bfit|linear|regression|(annual|indicated|all[- ]\w+) trend|trend$|average annual)");
  static const Pattern kOther(
      R"(/|weighted|select|prior|credib|factor|\bavg\b|complement|industry)");
  const bool is_r_squared = kRSquared.matches(labels);
  if (figure.cell.kind != CellKind::number || kOther.matches(labels)) return std::nullopt;
  if (!is_r_squared &&
      (!figure.cell.number.style.percent || !(kPoints.matches(labels) || kFit.matches(labels))))
    return std::nullopt;
  const auto count = kCount.find(labels);
  return FitFigure{id, count ? std::stoul(std::string(*count->capture)) : 0, kYears.matches(labels),
                   is_r_squared};
}

std::optional<Term> fit_of(const FitFigure& fit, const TimeSeries& series, Curve curve) {
  const auto per_year = static_cast<std::size_t>(series.per_year);
  const std::size_t count =
      fit.count == 0 ? series.points.size() : fit.count * (fit.in_years ? per_year : 1);
  if (count > series.points.size() || count < 2) return std::nullopt;
  const TrendFit line(std::span(series.points).last(count), curve);
  return fit.is_r_squared ? line.r_squared() : line.annual_change(series.per_year);
}

// The figures of one column of fits all come from one series.
void check_fits(const std::vector<FitFigure>& fits, const std::vector<TimeSeries>& candidates,
                const std::string& group, Inference& inference) {
  Proposal best;
  Proposal nearest;
  double least_miss = kNearFit;
  for (const Curve curve : {Curve::exponential, Curve::linear}) {
    for (const TimeSeries& series : candidates) {
      std::vector<Claim> claims;
      double miss = 1;
      for (const FitFigure& fit : fits) {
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
      inference.keep_better(best, std::move(claims), basis);
    }
    if (best.support.passed == fits.size()) break;
  }
  if (best.support.passed >= best.support.failed && best.support.passed > 0) {
    inference.adopt(best, group, "trend-fit",
                    best.support.passed > 1 && best.support.failed == 1 ? "" : "apparent-relation");
  } else if (fits.size() == 1 && fits[0].count > 0 && !nearest.claims.empty()) {
    inference.adopt(nearest, group, "trend-fit", "apparent-relation");
  } else if (fits[0].count > 0) {
    inference.omit("trend-fit", fmt::format("cannot find the data behind the trend at {}",
                                            inference.figures()[fits[0].id].location().where()));
  }
}

bool names_fitted_values(const std::string& label) {
  static const Pattern kFitted(R"(\bfit(ted)?\b|curve)");
  return kFitted.matches(label);
}

void check_fitted_values(const GridView& view, std::size_t series,
                         const std::vector<TimeSeries>& candidates, Inference& inference) {
  const auto fitted = names_fitted_values(view.series()[series].label) ? by_period(view, series)
                                                                       : std::map<Date, FigureId>{};
  if (fitted.size() < 3) return;
  Proposal best;
  for (const TimeSeries& candidate : candidates) {
    if (names_fitted_values(candidate.name) || candidate.points.size() < fitted.size() ||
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
  if (best.support.convinces(1)) inference.adopt(best, group_of(view, series), "trend-fit");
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

FitColumns fits_in(const Grid& grid, const Inference& inference) {
  FitColumns fits;
  for (std::size_t row = 0; row < grid.rows.size(); ++row) {
    for (const std::size_t column :
         grid.rows[row].period ? std::vector<std::size_t>{} : grid.filled_columns(row)) {
      const FigureId id = *grid.cells[row][column];
      // Under a table of data, a column's heading is the data's, not the fit's.
      const bool under_data = grid.rows[row].role == GridLine::Role::other;
      const std::string labels =
          grid.rows[row].label + (under_data ? "" : " " + grid.columns[column].label);
      if (grid.columns[column].period || inference.is_derived(id) ||
          is_from_elsewhere(grid.rows[row], grid))
        continue;
      if (const auto fit = fit_figure(id, labels, inference.figures()[id]))
        fits[column].push_back(*fit);
    }
  }
  return fits;
}

// A selection is held against the fits in its own column, or else against all those before it.
void check_selections(const Grid& grid, const FitColumns& own, const FitColumns& before,
                      Inference& inference) {
  static const Pattern kSelected(
      R"(^selected( annual)?( (frequency|severity|pure premium|premium|loss))?( trends?)?$)");
  static const Pattern kKind("^selected.* (frequency|severity|pure premium)");
  if (own.empty() && before.empty()) return;
  std::string subject = grid.name;
  for (const GridLine& column : grid.columns) subject += " " + column.label;
  std::vector<FitFigure> all;
  for (const auto& [column, fits] : own.empty() ? before : own)
    all.insert(all.end(), fits.begin(), fits.end());
  for (std::size_t row = 0; row < grid.rows.size(); ++row) {
    // A frequency trend may be selected under the fits of severity.
    const auto kind = kKind.find(grid.rows[row].label);
    if (kind && !Pattern(std::string(*kind->capture)).matches(subject)) continue;
    const auto filled = kSelected.matches(grid.rows[row].label) ? grid.filled_columns(row)
                                                                : std::vector<std::size_t>{};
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
    if (fits[i].empty() && !names_fitted_values(grid.wording())) continue;
    std::size_t first = i;
    while (first > 0 && i - first < kMostTablesBack && grids[first - 1].page() == grid.page())
      --first;
    const std::vector<TimeSeries> candidates =
        series_in(grids.subspan(first, i - first + 1), inference);
    for (const auto& [column, figures] : fits[i])
      check_fits(figures, candidates, group_of({&grid}, column), inference);
    for (const GridView view : {GridView{&grid, false}, GridView{&grid, true}}) {
      for (std::size_t series = 0; series < view.series().size(); ++series)
        check_fitted_values(view, series, candidates, inference);
    }
  }
}

}  // namespace ratecheck
