// The labels of development averages.
#pragma once

#include <optional>
#include <string_view>

#include "actuarial/development.h"

namespace ratecheck {

// Reads a label such as "3 Yr Wtd Avg", "Latest 5 excl. high/low" or "All-year geometric".
std::optional<AverageMethod> average_named(std::string_view label);

}  // namespace ratecheck
