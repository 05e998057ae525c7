// The codes that a manual's rules give to the words over a table's columns.
#pragma once

#include "rating/manual/manual.h"

namespace ratecheck {

// After "Masonry Veneer (Code V)", a book's "V" finds the column headed "Masonry Veneer".
void add_codes_to_headings(Manual& manual);

}  // namespace ratecheck
