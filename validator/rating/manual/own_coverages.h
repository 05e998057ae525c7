// Teaches the vocabulary a manual's own coverages, known by their place in its base rates.
#pragma once

#include "rating/manual/manual.h"

namespace ratecheck {

// Such as "NHR" for all perils but wind. Gives whether there were any.
bool add_coverages_of(const Manual& manual, Vocabulary& vocabulary);

}  // namespace ratecheck
