// The cells of an outlined table, under the headings that stand over each.
#pragma once

#include "rating/manual/pieces.h"
#include "table/outline.h"

namespace ratecheck {

// `page` gives the document and the page.
Piece table_piece(Outline outline, const Place& page);

// Every cell of the rows, with no heading told apart. The columns are the page's.
// Bands of amounts on two lines across the top pass for a small table of their own.
std::vector<Outline> with_headings_rejoined(std::vector<Outline> outlines);

RateRow cells_of(const Row& row, const Place& page);

}  // namespace ratecheck
