// Coverages that the vocabulary lacks, known by their place in a table of indications.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "table/table.h"

namespace ratecheck {

// Such as "Form HO-3" or "Farm Dwellings", each with the coverage that its subtotal names, if any.
std::map<std::string, std::string> own_coverages_in(std::span<const Table> tables);

// "Owners (HO-3)" may elsewhere be "Owners" or "HO-3".
std::vector<std::string> spellings_of(const std::string& name);

}  // namespace ratecheck
