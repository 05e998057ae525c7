#include "report/line_charts.h"

#include <algorithm>
#include <cmath>

namespace ratecheck {
namespace {

// An axis starts above zero only if the values lie within this multiple of each other.
constexpr double kNarrowRange = 4;
// A point above this multiple of the median is left to run off the top of its chart.
constexpr double kOutlierMultiple = 4;
constexpr double kLeastWholeValue = 100;  // From here up, values are shown without decimals.
constexpr double kNarrowestSpan = 0.2;    // Under this, an axis needs a third decimal.

// A round number just under the least, where starting from zero would flatten the lines.
double floor_for(double least, double most) {
  if (least <= 0 || most <= least || least < most / kNarrowRange) return 0;
  const double unit = std::pow(10, std::floor(std::log10(most - least)));
  return (std::ceil(least / unit) - 1) * unit;
}

// A book's first quarters can be many times the rest, and would flatten the part that is fitted.
double ceiling_for(const Chart::Line& data) {
  if (data.look != ChartLayout::Look::data) return 0;
  std::vector<double> values;
  values.reserve(data.points.size());
  for (const auto& [key, value] : data.points) values.push_back(value);
  std::ranges::sort(values);
  const double median = values[values.size() / 2];
  if (median <= 0 || values.back() <= kOutlierMultiple * median) return 0;
  const double unit = std::pow(10, std::floor(std::log10(median)));
  return std::ceil(2 * median / unit) * unit;
}

}  // namespace

std::vector<Chart> line_charts_of(const Review& review) {
  std::vector<Chart> charts = described_charts(review);
  std::ranges::move(inferred_charts(review), std::back_inserter(charts));
  return charts;
}

const char* explanation_of(ChartLayout::Topic topic) {
  return topic == ChartLayout::Topic::trend
             ? "The filed data, each filed fit over the points that it covers, and the "
               "selection. A selection shows a slope: its level is that of the data. A "
               "point far above the rest runs off the top, and is in the table."
             : "Each grey point is one year's link ratio, from the age shown to the next.";
}

ChartAxes axes_for(std::span<const Chart::Line> lines) {
  ChartAxes axes;
  std::set<double> values;
  for (const Chart::Line& line : lines) {
    for (const auto& [key, value] : line.points) {
      axes.keys.insert(key);
      values.insert(value);
    }
  }
  const double least = *values.begin();
  const double most = *values.rbegin();
  axes.floor = floor_for(least, most);
  axes.ceiling = ceiling_for(lines.front());
  axes.decimals = most >= kLeastWholeValue ? 0 : most - least < kNarrowestSpan ? 3 : 2;
  return axes;
}

}  // namespace ratecheck
