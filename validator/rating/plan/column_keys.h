// The key that runs across the top of a two-way table.
#pragma once

#include <vector>

#include "rating/manual/rate_table.h"
#include "rating/plan/risk.h"

namespace ratecheck {

// How well a heading answers to a value: as a key does, or else by having its words.
int heading_rank(const RateColumn& column, const RiskValue& value, const Vocabulary& vocabulary);

// It has no words where the table gives it no name.
Name key_across(const RateTable& table, const std::vector<std::size_t>& columns,
                const Name& coverage, const Vocabulary& vocabulary);

}  // namespace ratecheck
