// Something that a review did not reach.
#pragma once

#include <string>

#include "document/location.h"

namespace ratecheck {

struct Gap {
  Location location;
  std::string exhibit;  // As a person would name it.
  std::string what;     // A clause, such as "the formula \"(1) x (9)\" names no column (9)".
};

}  // namespace ratecheck
