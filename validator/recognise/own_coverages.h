// Coverages that the vocabulary lacks, known by their place in a table of indications.
#pragma once

#include <set>
#include <span>
#include <string>

#include "table/table.h"

namespace ratecheck {

// Such as "Form HO-3" or "Farm Dwellings".
std::set<std::string> own_coverages_in(std::span<const Table> tables);

}  // namespace ratecheck
