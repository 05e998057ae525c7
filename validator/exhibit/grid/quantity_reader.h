// Finds named quantities, such as a permissible loss ratio, in tables of any layout.
#pragma once

#include <span>

#include "exhibit/grid/grid.h"
#include "exhibit/template.h"

namespace ratecheck {

void read_quantities(const Template& layout, std::span<const Grid> grids, Figures& figures);

}  // namespace ratecheck
