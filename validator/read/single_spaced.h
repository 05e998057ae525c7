// Reads tables from text that has lost its columns and has one space between all words.
#pragma once

#include <vector>

#include "read/layout.h"

namespace ratecheck {

// Whether nearly all the lines that end in figures have only single spaces between them.
bool is_single_spaced(const std::vector<WordLine>& lines);

// A label and a run of figures becomes a cell for each. Any other line is one cell.
std::vector<Row> rows_from_single_spaced(const std::vector<WordLine>& lines);

}  // namespace ratecheck
