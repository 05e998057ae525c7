// Makes a grid of a table's outline: its columns, the rows' labels and groups, and its figures.
#pragma once

#include "recognise/grid.h"
#include "table/outline.h"

namespace ratecheck {

// `grid` comes with its name, titles and coverage.
void build_grid(Grid& grid, const Outline& outline, const Place& page, Figures& figures);

// The text itself, if it is the name of a coverage or a line of insurance.
std::string coverage_named_by(const std::string& text);

}  // namespace ratecheck
