// The trend and development charts, as the workbook and the page both draw them.
#pragma once

#include <set>
#include <span>
#include <vector>

#include "assess/chart.h"

namespace ratecheck {

std::vector<Chart> line_charts_of(const Review& review);

// What a reader must know of the charts on a topic.
const char* explanation_of(ChartLayout::Topic topic);

struct ChartAxes {
  std::set<Key> keys;
  double floor = 0;
  double ceiling = 0;  // 0 where every point is shown.
  int decimals = 0;
};

ChartAxes axes_for(std::span<const Chart::Line> lines);

}  // namespace ratecheck
