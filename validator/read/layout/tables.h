// Finds the stretches of a page whose lines share one set of columns.
#pragma once

#include <span>
#include <vector>

#include "read/layout/phrases.h"

namespace ratecheck::layout {

// Rows of figures, with the headings above them and the labels and notes among them.
using Table = std::span<Line>;

// The first line below the headings, which may themselves hold years, ages or weights.
std::size_t first_row_of_values(Table table);

// Every line that has columns is in exactly one table.
std::vector<Table> find_tables(std::vector<Line>& lines);

}  // namespace ratecheck::layout
