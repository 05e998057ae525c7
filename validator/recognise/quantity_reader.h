// Finds named quantities, such as a permissible loss ratio, in tables of any layout.
#pragma once

#include <span>

#include "recognise/grid.h"
#include "recognise/template.h"

namespace ratecheck {

void read_quantities(const Template& layout, std::span<const Grid> grids, Figures& figures);

}  // namespace ratecheck
