// The expressions of a plan. They are spelt as rules' are, but work on a risk's exact values.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "rating/plan/risk.h"

namespace ratecheck {

struct PlanNames {
  std::function<Evaluate(const std::string& name)> value;
  std::function<Evaluate(const std::string& coverage)> premium;
};

// Each throws std::invalid_argument, naming the mistake. The text must outlive the result.
Evaluate compile_expression(std::string_view text, const PlanNames& names);
// Several, parted by commas.
std::vector<Evaluate> compile_expressions(std::string_view text, const PlanNames& names);

}  // namespace ratecheck
