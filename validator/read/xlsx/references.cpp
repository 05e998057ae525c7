#include "read/xlsx/references.h"

#include <algorithm>

#include "document/location.h"
#include "read/characters.h"

namespace ratecheck::xlsx {
namespace {

std::string shifted(const CellReference& reference, int columns, int rows) {
  std::string text;
  if (reference.column > 0) {
    const int column = reference.column + (reference.fixed_column ? 0 : columns);
    if (column < 1 || column > kSheetColumns) return "#REF!";
    text.append(reference.fixed_column ? "$" : "").append(column_letters(column - 1));
  }
  if (reference.row > 0) {
    const int row = reference.row + (reference.fixed_row ? 0 : rows);
    if (row < 1 || row > kSheetRows) return "#REF!";
    text.append(reference.fixed_row ? "$" : "").append(std::to_string(row));
  }
  return text;
}

bool is_name_character(char c) {
  return is_letter(c) || is_digit(c) || is_one_of(c, "$_.\\") ||
         static_cast<unsigned char>(c) >= 0x80;
}

// The end of the name, string, quoted sheet, bracketed table column or operator at `start`.
std::size_t token_end(std::string_view formula, std::size_t start) {
  const char first = formula[start];
  std::size_t end = start + 1;
  if (first == '"' || first == '\'' || first == '[') {
    return std::min(formula.find(first == '[' ? ']' : first, end), formula.size() - 1) + 1;
  }
  while (is_name_character(first) && end < formula.size() && is_name_character(formula[end])) ++end;
  return end;
}

}  // namespace

std::optional<Address> parse_address(std::string_view text) {
  const auto reference = parse_reference(text);
  if (!reference || reference->column == 0 || reference->row == 0) return std::nullopt;
  return Address{reference->column - 1, reference->row};
}

std::string shift_formula(std::string_view formula, int columns, int rows) {
  std::string result;
  for (std::size_t start = 0; start < formula.size();) {
    const std::size_t end = token_end(formula, start);
    const std::string_view token = formula.substr(start, end - start);
    const char before = start > 0 ? formula[start - 1] : ' ';
    const char after = end < formula.size() ? formula[end] : ' ';
    // LOG10( is a function and Q1! is a sheet. A column or a row alone counts only in a range.
    const auto reference = is_one_of(after, "(![") ? std::nullopt : parse_reference(token);
    if (reference &&
        ((reference->column > 0 && reference->row > 0) || before == ':' || after == ':')) {
      result += shifted(*reference, columns, rows);
    } else {
      result += token;
    }
    start = end;
  }
  return result;
}

}  // namespace ratecheck::xlsx
