// Cells that should hold a date or a figure, and hold something that only looks like one.
#pragma once

#include <span>

#include "derive/inference.h"

namespace ratecheck {

// It comes after inference, which tells where a derived figure belongs.
void check_misprints(std::span<const Grid> grids, Figures& figures, Inference& inference);

}  // namespace ratecheck
