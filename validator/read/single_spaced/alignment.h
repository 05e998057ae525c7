// Gives columns to the figures of neighbouring rows, by their count, their form and their size.
#pragma once

#include <vector>

#include "read/single_spaced/figure_run.h"

namespace ratecheck::single_spaced {

struct AlignedRows {
  std::vector<std::vector<Cell>> cells;  // Of each row.
  int columns = 0;                       // Of a full row, without its remark.
};

// The rows that have the usual count of figures set the columns. A longer row has split digits, and
// a shorter one has blanks; where it could be placed in more than one way, it is doubtful.
AlignedRows align(std::vector<FigureRun> rows);

}  // namespace ratecheck::single_spaced
