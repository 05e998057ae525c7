// The ways that a page bends a table: folded in strips, set beside another, or run over pages.
#pragma once

#include <vector>

#include "rating/manual/pieces.h"

namespace ratecheck {

// One for each strip of keys and values. They have no roles yet, and only the titles that stand
// within the heading.
std::vector<RateTable> tables_in(Piece& piece, const Vocabulary& vocabulary);

// Takes in `later` if it has further rows or further columns of `table`, and says so.
bool continue_table(RateTable& table, RateTable& later);

// Makes a row of a note such as "For each additional $1,000, add 0.012".
void add_stated_increment(RateTable& table);

}  // namespace ratecheck
