// The points of the trend and development charts.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "assess/review.h"

namespace ratecheck {

struct Chart {
  struct Line {
    ChartLayout::Look look = ChartLayout::Look::data;
    std::string name;
    std::map<Key, double> points;
  };

  ChartLayout::Topic topic = ChartLayout::Topic::trend;
  const Dimension* along = nullptr;
  std::string title;
  std::vector<Line> lines;  // The data first.
};

// Those that the packs describe, for each coverage or other key that has data.
std::vector<Chart> described_charts(const Review& review);
// Those of the fits and triangles that inference found.
std::vector<Chart> inferred_charts(const Review& review);

}  // namespace ratecheck
