#include "read/layout/figure_words.h"

#include <algorithm>

#include "document/document.h"
#include "read/characters.h"
#include "read/notation.h"

namespace ratecheck::layout {

bool is_figure(std::string_view text) {
  if (!text.starts_with('#') && std::ranges::none_of(text, is_digit)) return false;
  if (cell_from_text(0, text).kind != CellKind::text) return true;
  // The file's notation is settled later. "1,2" is more likely a list of footnotes.
  return text.size() > 3 && !contains(text, " ") && !is_line_label(text) &&
         parse_decimal_comma(text);
}

bool is_plain_integer(std::string_view text) {
  return text.size() <= 4 && has_only(text, "0123456789");
}

bool is_column_key(std::string_view text) {
  if (text.starts_with('=')) return true;
  if (text.size() < 3 || !is_one_of(text[0], "([{")) return false;
  if (is_one_of(text[2], ")]}")) return !is_one_of(text[1], "$%#");
  return text.size() > 3 && is_digit(text[1]) && is_one_of(text[3], ")]}");
}

}  // namespace ratecheck::layout
