// Fees, minimums and factors that a manual gives in words.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "rating/manual/manual.h"
#include "rating/plan/plan.h"

namespace ratecheck {

struct StatedFigure {
  std::string words;  // As a step's `text` takes them.
  bool is_percent = false;
  std::string sentence;
};
std::optional<StatedFigure> figure_stated_for(const Name& name, bool is_money, const Manual& manual,
                                              const Vocabulary& vocabulary);

// The fee and the minimum premium, where a rule has one that the steps lack.
void add_policy_steps(std::vector<Step>& parts, const Manual& manual, const Vocabulary& vocabulary);

// For each fee, exclusion and rounding of a factor that the plan lacks.
std::vector<Step> gaps_for_other_rules(const Plan& plan, const Manual& manual);

}  // namespace ratecheck
