// Something that a review did not reach.
#pragma once

#include <string>
#include <vector>

#include "document/location.h"
#include "figure/term.h"

namespace ratecheck {

struct Gap {
  Location location;
  std::string exhibit;  // As a person would name it.
  std::string what;     // A clause, such as "the formula \"(1) x (9)\" names no column (9)".
  std::vector<FigureId> figures;  // It is no gap if other checks reach all of these.
};

}  // namespace ratecheck
