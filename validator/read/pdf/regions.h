// Cuts a page into regions that have nothing to do with one another.
#pragma once

#include <vector>

#include "read/pdf/runs.h"

namespace ratecheck::pdf {

// A cut goes across the page at deep blank space, as above a footer, and down it between tables
// whose rows are out of step or two columns of prose. Tables that share their rows stay together,
// as on a worksheet.
std::vector<std::vector<Run>> regions_of(std::vector<Run> runs);

}  // namespace ratecheck::pdf
