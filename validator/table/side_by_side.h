// Parts tables that stand side by side.
#pragma once

#include <vector>

#include "table/outline.h"

namespace ratecheck {

// From left to right. A table that stands alone comes back as it is.
std::vector<Outline> split_side_by_side(Outline outline);

}  // namespace ratecheck
