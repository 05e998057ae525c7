// Gives each phrase of a table its column. The rows of figures set the columns, since they are the
// most regular, and the headings are then fitted to them.
#pragma once

#include <vector>

#include "read/layout/phrases.h"
#include "read/layout/tables.h"

namespace ratecheck::layout {

struct Column : Extent {
  bool has_figures = false;
  bool has_text = false;
};

// Afterwards no line has two phrases in one column.
std::vector<Column> assign_columns(Table table);

}  // namespace ratecheck::layout
