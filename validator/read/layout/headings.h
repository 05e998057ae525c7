// Fits a table's lines of words to the columns that its body has set.
#pragma once

#include <vector>

#include "read/layout/columns.h"

namespace ratecheck::layout {

// Places every line that is not in `body`. A heading with nothing under it adds a column, and the
// body is renumbered.
void place_headings(Table table, const std::vector<Line*>& body, std::vector<Column>& columns);

}  // namespace ratecheck::layout
