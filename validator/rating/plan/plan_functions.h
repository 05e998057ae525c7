// The operators and functions of a plan's expressions.
#pragma once

#include <string_view>
#include <vector>

#include "rating/plan/risk.h"

namespace ratecheck {

// Throws std::invalid_argument for a name that is unknown, or has the wrong number of arguments.
Evaluate plan_function(std::string_view name, std::vector<Evaluate> arguments);

// Throws Unratable for a divisor of zero.
Amount quotient(Amount dividend, const RiskValue& divisor);

}  // namespace ratecheck
