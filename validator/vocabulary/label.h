// A label as patterns see it.
#pragma once

#include <string>
#include <string_view>

#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {

// Takes a mark such as "($000s)" or "in millions" out of a label. Gives its power of ten, or 0.
int take_unit(std::string& label);

// A cell's text without what filers vary freely: spacing, the kind of dash, footnote marks,
// "($000s)", asterisks at either end, and a closing colon.
std::string label_of(std::string_view text);

}  // namespace ratecheck
