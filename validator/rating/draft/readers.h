// The three ways that a manual states its algorithm. Each gives <premium> and <policy> steps that
// have only their names, and any table or rule that they cite in `table`.
#pragma once

#include <vector>

#include "rating/manual/manual.h"
#include "rating/plan/plan.h"

namespace ratecheck {

// Steps down, and coverages across.
std::vector<Step> read_order_of_calculation(const Manual& manual, const Vocabulary& vocabulary);
// "Premium = Base Rate x Territory Factor + Fee"
std::vector<Step> read_premium_formulas(const Manual& manual, const Vocabulary& vocabulary);
// "2. Multiply by the territory factor, and round to the nearest dollar."
std::vector<Step> read_written_steps(const Manual& manual, const Vocabulary& vocabulary);

}  // namespace ratecheck
