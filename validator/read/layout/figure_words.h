// Tells figures from other words.
#pragma once

#include <string_view>

namespace ratecheck::layout {

// A number, a date or an error value.
bool is_figure(std::string_view text);

// Small whole numbers and years are often part of a label, as in "12 pt" or "Exhibit 4".
bool is_plain_integer(std::string_view text);

// "(3)", "[B]" or "(3) = (1) * (2)", which stand in a row of their own above or below the headings.
bool is_column_key(std::string_view text);

}  // namespace ratecheck::layout
