// The development and trend that inference found, kept for their charts.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "figure/date.h"
#include "figure/term.h"

namespace ratecheck {

using FiguresByAge = std::map<int, std::map<Date, FigureId>>;

struct DevelopmentPattern {
  std::string name;
  FiguresByAge links;
  std::map<int, FigureId> selected;
};

struct TrendPattern {
  struct Fit {
    FigureId figure{};
    std::map<Date, double> values;  // On its curve.
  };

  std::map<Date, FigureId> points;
  std::vector<Fit> fits;
};

struct Patterns {
  std::vector<DevelopmentPattern> development;
  std::vector<TrendPattern> trend;
};

}  // namespace ratecheck
