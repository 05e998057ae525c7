// What can be understood of a manual's algorithm, as a plan with its gaps marked.
#pragma once

#include <set>
#include <vector>

#include "rating/manual/manual.h"
#include "rating/plan/plan.h"

namespace ratecheck {

// What one of the manual's steps was bound to.
struct StepUse {
  Step step;
  std::vector<const RateTable*> tables;
  bool has_no_source = false;  // No table, row or sentence of the manual goes by its name.
};

struct Algorithm {
  Plan plan;
  std::vector<StepUse> uses;  // None where the manual states no algorithm.

  std::set<const RateTable*> tables_used() const;
};

Algorithm algorithm_of(const Manual& manual, const Vocabulary& vocabulary);

inline Plan draft_plan(const Manual& manual, const Vocabulary& vocabulary) {
  return algorithm_of(manual, vocabulary).plan;
}

}  // namespace ratecheck
