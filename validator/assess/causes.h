// One finding for a cause: the same fault in several coverages, tables or columns.
#pragma once

#include <vector>

#include "assess/finding.h"
#include "recognise/facts.h"

namespace ratecheck {

// Each finding also gains the story of its cause, if a simple one fits.
std::vector<Finding> merge_by_cause(std::vector<Finding> findings, const Figures& figures,
                                    const Facts& facts);

}  // namespace ratecheck
