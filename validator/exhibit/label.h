// A label as patterns see it.
#pragma once

#include <string>
#include <string_view>

#include "exhibit/pattern.h"
#include "figure/strings.h"

namespace ratecheck {

// A cell's text without what filers vary freely: spacing, the kind of dash, footnote marks,
// "($000s)", asterisks at either end, and a closing colon.
std::string label_of(std::string_view text);

}  // namespace ratecheck
