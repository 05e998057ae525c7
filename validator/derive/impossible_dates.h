// Cells of a table that are written as dates, and name no day.
#pragma once

#include <span>

#include "derive/inference.h"

namespace ratecheck {

// Adds those that it finds to `figures`, which are those of `inference`.
void check_dates(std::span<const Grid> grids, Figures& figures, Inference& inference);

}  // namespace ratecheck
