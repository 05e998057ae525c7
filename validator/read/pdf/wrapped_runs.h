// Joins the lines of a wrapped cell where their spacing shows that they are not rows.
#pragma once

#include <vector>

#include "read/pdf/runs.h"

namespace ratecheck::pdf {

// Where a cell's lines are spaced just as rows are, they stay apart, and only their words can tell.
void join_wrapped_runs(std::vector<Run>& runs);

}  // namespace ratecheck::pdf
