// The indications as live calculations over the filing's selections, for a reviewer to change.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "assess/review.h"

namespace ratecheck {

struct WhatIf {
  struct Lever {
    FigureId figure{};
    // Set, with its name, where it is a constant in that figure's formula.
    std::optional<double> constant;
    std::string name;
    Term value;  // As corrected or assumed.
  };

  struct Step {
    FigureId figure{};
    Term value;
    // What its formula misses it by, for the digits that the filing does not print.
    std::optional<Term> rounding;
  };

  std::vector<Lever> levers;
  std::vector<Step> steps;                   // Each after its inputs.
  std::vector<std::optional<Term>> results;  // For each indication, as `corrected` is.
};

WhatIf what_if(const Review& review);

}  // namespace ratecheck
