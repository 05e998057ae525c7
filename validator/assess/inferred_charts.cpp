// Charts of the trends and triangles of a filing that is on no form.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "assess/chart.h"
#include "assess/selected_figures.h"
#include "figure/strings.h"

namespace ratecheck {
namespace {

using Look = ChartLayout::Look;

Key key_of(Date period) { return {static_cast<double>(period.serial())}; }

std::string title_for(const std::string& subject, FigureId sample, const Review& review) {
  const std::string coverage = review.facts.coverage_of(sample);
  return coverage.empty() || contains(subject, coverage) ? subject
                                                         : fmt::format("{}: {}", subject, coverage);
}

Chart development_chart(const DevelopmentPattern& pattern, const Review& review) {
  static const Dimension kAge{.type = KeyType::number, .shown = "{} months"};
  const Figures& figures = review.figures();
  std::map<Date, Chart::Line> years;
  for (const auto& [age, links] : pattern.links) {
    for (const auto& [period, id] : links) {
      if (figures[id].cell.kind != CellKind::number) continue;
      Chart::Line& line =
          years.try_emplace(period, Chart::Line{Look::points, std::to_string(period.year)})
              .first->second;
      line.points[{static_cast<double>(age)}] = figures[id].term.value();
    }
  }
  Chart chart{ChartLayout::Topic::development, &kAge,
              title_for(pattern.name, pattern.selected.begin()->second, review)};
  for (auto& [period, line] : years) chart.lines.push_back(std::move(line));
  Chart::Line& selected = chart.lines.emplace_back(Chart::Line{Look::selection, "Selected"});
  for (const auto& [age, id] : pattern.selected) {
    if (figures[id].cell.kind == CellKind::number)
      selected.points[{static_cast<double>(age)}] = figures[id].term.value();
  }
  return chart;
}

// Those chosen from among its fits, or else the ones that the indication applies to its quantity.
std::vector<FigureId> selected_trends(const TrendPattern& pattern,
                                      std::span<const FigureId> applied, const Review& review) {
  const Facts& facts = review.facts;
  const FigureId sample = pattern.points.begin()->second;
  const bool is_of_premium = facts.is(sample, concepts::kPremium);
  std::vector<FigureId> chosen;
  std::vector<FigureId> by_concept;
  for (const FigureId id : applied) {
    const Edge* edge = review.graph.edge_of(id);
    if (edge == nullptr || edge->kind != Edge::Kind::selection) continue;
    if (const auto candidate = edge->value.as_figure()) {
      if (std::ranges::count(pattern.fits, *candidate, &TrendPattern::Fit::figure) > 0)
        chosen.push_back(id);
    } else if ((is_of_premium || facts.is(sample, concepts::kPurePremium)) &&
               facts[id].coverage() == facts[sample].coverage() &&
               facts.is(id, is_of_premium ? concepts::kPremiumTrend : concepts::kLossTrend)) {
      by_concept = {id};
    }
  }
  return chosen.empty() ? by_concept : chosen;
}

// A selection shows a slope, so it is drawn through the middle of the longest fit.
Chart::Line slope_line(Look look, std::string name, double trend, const TrendPattern& pattern) {
  const auto& fitted = std::ranges::max_element(pattern.fits, {}, [](const auto& fit) {
                         return fit.values.size();
                       })->values;
  const double middle = (fitted.begin()->first.in_years() + fitted.rbegin()->first.in_years()) / 2;
  const double level = std::sqrt(fitted.begin()->second * fitted.rbegin()->second);
  Chart::Line line{look, std::move(name)};
  for (const auto& [period, value] : fitted) {
    const double point = level * std::pow(1 + trend, period.in_years() - middle);
    if (std::isfinite(point)) line.points[key_of(period)] = point;
  }
  return line;
}

// With coverages across the page, only the titles name it, and the last may give just its basis.
std::string quantity_of(FigureId sample, const Facts& facts) {
  std::string name = facts.name_of(sample);
  const Grid* grid = facts[sample].grid;
  if (grid == nullptr || grid->titles.size() < 2 || name != grid->titles.back()) return name;
  const auto names_a_quantity = [&](const std::string& title) {
    using namespace concepts;
    // Read whole, "Trend Data: Average Premium" would be a trend.
    const Meaning meaning = facts.vocabulary().read(split(title, ':').back());
    return std::ranges::any_of(
        std::array{kFrequency, kSeverity, kPurePremium, kPremium, kLossRatio},
        [&](Concept one) { return meaning.is(one); });
  };
  const auto title = std::find_if(grid->titles.rbegin(), grid->titles.rend(), names_a_quantity);
  return title == grid->titles.rend() ? name : *title;
}

Chart trend_chart(const TrendPattern& pattern, std::span<const FigureId> applied,
                  const Review& review) {
  static const Dimension kPeriod{.type = KeyType::date};
  const Figures& figures = review.figures();
  const FigureId sample = pattern.points.begin()->second;
  Chart chart{ChartLayout::Topic::trend,
              &kPeriod,
              title_for(quantity_of(sample, review.facts), sample, review),
              {{Look::data, "As filed"}}};
  for (const auto& [period, id] : pattern.points) {
    if (figures[id].cell.kind == CellKind::number)
      chart.lines[0].points[key_of(period)] = figures[id].term.value();
  }
  for (const TrendPattern::Fit& fit : pattern.fits) {
    Chart::Line& line = chart.lines.emplace_back(Chart::Line{
        Look::fit,
        fmt::format("Fit to {} points, {}", fit.values.size(), figures[fit.figure].cell.text)});
    for (const auto& [period, value] : fit.values) line.points[key_of(period)] = value;
  }
  for (const FigureId id : selected_trends(pattern, applied, review)) {
    chart.lines.push_back(slope_line(Look::selection, "Selected " + figures[id].cell.text,
                                     figures[id].term.value(), pattern));
    const auto moved = std::ranges::find(review.corrections, id, &Correction::figure);
    if (moved != review.corrections.end())
      chart.lines.push_back(
          slope_line(Look::assumption, "Assumed or corrected", moved->value.value(), pattern));
  }
  return chart;
}

}  // namespace

std::vector<Chart> inferred_charts(const Review& review) {
  std::vector<Chart> charts;
  const std::vector<FigureId> applied =
      figures_applied(figures_of(review.indications), review.graph);
  charts.reserve(review.patterns.trend.size());
  for (const TrendPattern& pattern : review.patterns.trend)
    charts.push_back(trend_chart(pattern, applied, review));

  // A filing may print many triangles that its indication makes no use of.
  const auto is_applied = [&](const DevelopmentPattern& pattern) {
    return std::ranges::any_of(pattern.selected, [&](const auto& selected) {
      return std::ranges::binary_search(applied, selected.second);
    });
  };
  const bool any_applied = std::ranges::any_of(review.patterns.development, is_applied);
  for (const DevelopmentPattern& pattern : review.patterns.development) {
    if (!pattern.selected.empty() && (!any_applied || is_applied(pattern)))
      charts.push_back(development_chart(pattern, review));
  }
  std::erase_if(charts, [](const Chart& chart) { return chart.lines.front().points.empty(); });
  return charts;
}

}  // namespace ratecheck
