#include "document/address.h"

#include <fmt/format.h>

#include "figure/characters.h"

namespace ratecheck {

std::string column_letters(int column) {
  std::string letters = column < 26 ? "" : column_letters(column / 26 - 1);
  letters += static_cast<char>('A' + column % 26);
  return letters;
}

std::string cell_address(int column, int row) {
  const fmt::format_int digits(row);
  return column_letters(column).append(digits.data(), digits.size());
}

std::optional<CellReference> parse_reference(std::string_view text) {
  CellReference reference;
  if (text.size() > 1 && text[0] == '$' && is_letter(text[1])) {
    reference.fixed_column = true;
    text.remove_prefix(1);
  }
  for (; !text.empty() && is_letter(text[0]); text.remove_prefix(1)) {
    reference.column = reference.column * 26 + (to_lower(text[0]) - 'a' + 1);
    if (reference.column > kSheetColumns) return std::nullopt;
  }
  if (text.empty()) return reference;
  reference.fixed_row = text[0] == '$';
  reference.row = parse_integer(text.substr(reference.fixed_row ? 1 : 0)).value_or(0);
  if (reference.row < 1 || reference.row > kSheetRows) return std::nullopt;
  return reference;
}

}  // namespace ratecheck
