// Teaches the vocabulary a filing's own coverages, known by their place in a table of indications.
#pragma once

#include <span>

#include "table/table.h"

namespace ratecheck {

// Such as "Form HO-3", which it lacks, or "BG I", which it knows only where it stands alone. Gives
// whether there were any.
bool add_own_coverages(std::span<const Table> tables, Vocabulary& vocabulary);

}  // namespace ratecheck
