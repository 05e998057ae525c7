#include "document/document.h"

#include <algorithm>
#include <array>

#include "figure/strings.h"

namespace ratecheck {
namespace {

bool is_error_value(std::string_view text) {
  static constexpr std::array<std::string_view, 9> kErrors = {
      "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#SPILL!", "#CALC!"};
  if (!text.starts_with('#')) return false;
  // A spreadsheet prints a row of hashes for a figure too wide for its column.
  const bool overflow = text.size() >= 3 && text.find_first_not_of('#') == std::string_view::npos;
  return overflow || std::ranges::find(kErrors, text) != kErrors.end();
}

}  // namespace

bool is_line_label(std::string_view text) {
  if (text.size() < 3 || text.size() > 4 || text.front() != '(' || text.back() != ')') return false;
  return text.find_first_not_of("0123456789", 1) == text.size() - 1;
}

Cell cell_from_text(int column, std::string_view text) {
  text = trim(text);
  Cell cell;
  cell.column = column;
  cell.text = text;
  if (is_line_label(text)) return cell;
  if (const auto number = parse_number(text)) {
    cell.kind = CellKind::number;
    cell.number = *number;
  } else if (const auto date = parse_date(text)) {
    cell.kind = CellKind::date;
    cell.date = *date;
  } else if (is_error_value(text)) {
    cell.kind = CellKind::error;
  }
  return cell;
}

void Cell::scale(int digits) {
  if (unit != 1) return;
  for (int i = 0; i < digits; ++i) unit *= 10;
  number.style.decimals -= digits;
  number.value *= unit;
}

const Cell* Row::at(int column) const {
  const auto found = std::ranges::lower_bound(cells, column, {}, &Cell::column);
  return found != cells.end() && found->column == column ? &*found : nullptr;
}

std::string Row::text() const {
  std::string joined;
  for (const Cell& cell : cells) append_words(joined, cell.text);
  std::ranges::replace(joined, '\n', ' ');
  return joined;
}

std::size_t Row::count(CellKind kind) const {
  return static_cast<std::size_t>(std::ranges::count(cells, kind, &Cell::kind));
}

}  // namespace ratecheck
