// What a manual's rules say of rounding, and of amounts between a table's rows.
#pragma once

#include "rating/manual/manual.h"
#include "rating/plan/plan.h"

namespace ratecheck {

void add_rounding(Step& premium, const Manual& manual);

// Takes a product of credits apart, where the manual rounds the premium after each of them.
void round_after_each_credit(Step& premium, const Manual& manual);

void add_interpolation(Step& step, const RateTable& table, const Manual& manual,
                       const Vocabulary& vocabulary);

}  // namespace ratecheck
