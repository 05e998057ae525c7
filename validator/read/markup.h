// Takes Markdown's inline markup out of text, leaving what a reader would see.
#pragma once

#include <string>
#include <string_view>

namespace ratecheck {

// `text` is a table's cell or a whole paragraph, since emphasis may close on a later line than it
// opens. Every line break is kept, and none is added.
std::string strip_markup(std::string_view text);

}  // namespace ratecheck
