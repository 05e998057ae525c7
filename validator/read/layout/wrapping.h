// Joins a heading or a label that is wrapped over several lines. In doubt, the lines stay apart.
#pragma once

#include <vector>

#include "read/layout/columns.h"

namespace ratecheck::layout {

// A line that gives up all its words is left with no phrases.
void join_wrapped_cells(Table table, const std::vector<Column>& columns);

}  // namespace ratecheck::layout
