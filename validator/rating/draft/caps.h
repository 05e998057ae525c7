// The limits that a manual's rules put on several factors together. These work on the steps as they
// are read, before they have sources.
#pragma once

#include <vector>

#include "rating/manual/manual.h"
#include "rating/plan/plan.h"

namespace ratecheck {

// A step that cites a rule which is a product of other rules' factors becomes those.
void spell_out_rules(std::vector<Step>& steps, const Manual& manual, const Vocabulary& vocabulary);

void add_caps(Step& premium, const Manual& manual, const Vocabulary& vocabulary);

}  // namespace ratecheck
