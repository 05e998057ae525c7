// The cells of an outlined table, under the headings that stand over each.
#pragma once

#include "rating/manual/pieces.h"
#include "table/outline.h"

namespace ratecheck {

// `page` gives the document and the page.
Piece table_piece(Outline outline, const Place& page, const Vocabulary& vocabulary);

bool has_decimals(const Cell& cell);

// A key with only "None" or "N/A" beside it, which passes for a heading or for prose.
bool has_no_figures(std::span<const Cell> cells);

// Bands of amounts on two lines across the top pass for a small table of their own.
std::vector<Outline> with_headings_rejoined(std::vector<Outline> outlines);

// Every cell of the row, with no heading told apart. The columns are the page's.
RateRow cells_of(const Row& row, const Place& page);
// The same by where they are printed: first all that stands before the headings, then one for each.
RateRow cells_under(const Row& headings, const Row& row, const Place& page);

}  // namespace ratecheck
