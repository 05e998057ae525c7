// Tables that stand side by side, each under a title of its own. Their rows need not line up.
#pragma once

#include <span>
#include <vector>

#include "rating/manual/pieces.h"

namespace ratecheck {

// Whether each cell of the row titles a table.
bool is_row_of_titles(const Row& row, const Vocabulary& vocabulary);

// A heading and a table for each title. `rows` are those under the titles.
Pieces tables_side_by_side(const Row& titles, std::span<const Row> rows, const Place& page,
                           const Vocabulary& vocabulary);

}  // namespace ratecheck
