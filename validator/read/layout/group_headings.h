// Widens a heading that is centred over a group of columns. It needs measured positions.
#pragma once

#include <vector>

#include "read/layout/columns.h"

namespace ratecheck::layout {

// The headings have been placed, each on the columns that it stands over.
void widen_group_headings(Table table, const std::vector<Column>& columns);

}  // namespace ratecheck::layout
