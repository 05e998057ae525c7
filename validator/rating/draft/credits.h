// Credits and surcharges that one step takes in together.
#pragma once

#include <vector>

#include "rating/manual/manual.h"
#include "rating/plan/plan.h"

namespace ratecheck {

// A step such as "Credits (Rule 7)" becomes those that the rule lists, in tables or in words. It
// gets an `as` if they are added together.
void spell_out_credits(std::vector<Step>& steps, const Manual& manual,
                       const Vocabulary& vocabulary);

// Whether the percentages that a table lists are summed, and not applied one after another.
bool are_added_together(const Step& step, const RateTable& table, const Manual& manual);

}  // namespace ratecheck
