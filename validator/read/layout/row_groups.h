// Finds the cells that are centred on a group of rows. It needs the heights of the lines.
#pragma once

#include "read/layout/tables.h"

namespace ratecheck::layout {

// Each such cell moves to the first row of its group and gets its row_span, as if it were merged.
void spread_over_row_groups(Table table);

}  // namespace ratecheck::layout
