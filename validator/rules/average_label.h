// The average of development factors that a label names.
#pragma once

#include <optional>

#include "actuarial/development.h"
#include "vocabulary/meaning.h"

namespace ratecheck {

// One that names no kind is simple.
std::optional<AverageMethod> average_named(const Meaning& label);

}  // namespace ratecheck
