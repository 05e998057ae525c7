// The points of the charts that the rule packs describe.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "assess/review.h"

namespace ratecheck {

struct Chart {
  struct Line {
    const ChartLayout::Series* layout = nullptr;
    std::string name;
    std::map<Key, double> points;
  };

  const ChartLayout* layout = nullptr;
  std::string title;
  std::vector<Line> lines;  // The data first.
};

// One for each layout and each coverage, or other key, that has data.
std::vector<Chart> charts_of(const Review& review);

}  // namespace ratecheck
