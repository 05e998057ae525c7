#include "document/document.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "figure/characters.h"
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

// "1,405*", "90.0%¹" or "1.061 (a)". In "1.05²" the mark may be a power, and "2019*" is a label.
std::optional<PrintedNumber> footnoted_number(std::string_view text) {
  static constexpr auto kMarks =
      std::to_array<std::string_view>({"*", "†", "‡", "¹", "²", "³", "⁴", "⁵"});
  if (text.empty() || is_letter(text[0])) return std::nullopt;
  const std::string_view whole = text;
  const auto ends_text = [&](std::string_view mark) { return text.ends_with(mark); };
  for (auto mark = std::ranges::find_if(kMarks, ends_text); mark != kMarks.end();
       mark = std::ranges::find_if(kMarks, ends_text))
    text.remove_suffix(mark->size());
  const auto is_small_letter = [&](std::size_t back) {
    return text[text.size() - back] >= 'a' && text[text.size() - back] <= 'h';
  };
  if (text.size() > 3 && text.ends_with(')') && text[text.size() - 3] == '(' &&
      is_small_letter(2)) {
    text.remove_suffix(3);
  } else if (text.size() > 2 && text[text.size() - 2] == '^' && is_small_letter(1)) {
    text.remove_suffix(2);
  }
  const auto number = text.size() < whole.size() ? parse_number(trim(text)) : std::nullopt;
  if (!number || is_line_label(trim(text))) return std::nullopt;
  const NumberStyle& style = number->style;
  if (style.percent || style.grouped || style.currency) return number;
  const bool may_be_power =
      whole.ends_with("²") || whole.ends_with("³") || whole.ends_with("⁴") || whole.ends_with("⁵");
  const bool may_be_label =
      style.decimals == 0 && (whole.ends_with(')') || parse_period_end(trim(text)));
  return may_be_power || may_be_label ? std::nullopt : number;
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
  } else if (const auto footnoted = footnoted_number(text)) {
    cell.kind = CellKind::number;
    cell.number = *footnoted;
    cell.footnoted = true;
  }
  return cell;
}

void Cell::scale(int digits) {
  if (unit != 1) return;
  for (int i = 0; i < digits; ++i) unit *= 10;
  number.style.decimals -= digits;
  number.value *= unit;
}

bool is_scaled(const Cell& cell) {
  const auto shown = parse_number(cell.text);
  return cell.unit != 1 ||
         (shown && shown->value != 0 && std::abs(cell.number.value / shown->value) > 500);
}

NumberStyle shown_style(const Cell& cell) {
  const auto shown = parse_number(cell.text);
  if (is_scaled(cell)) return {.grouped = true, .currency = cell.number.style.currency};
  // With a decimal comma, 1,065 is not what it looks like.
  if (shown && std::abs(cell.number.value) * 500 < std::abs(shown->value)) return cell.number.style;
  return shown ? shown->style : cell.number.style;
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

Frame Row::frame_of(const Cell& cell, std::size_t start, std::size_t length) const {
  const std::size_t end = start + std::min(length, cell.text.size());
  Frame frame;
  for (const PrintedWord& word : words) {
    if (word.column == cell.column && std::cmp_less(word.start, end) &&
        std::cmp_greater(word.end, start))
      frame.cover(word.frame);
  }
  return frame;
}

std::size_t Row::count(CellKind kind) const {
  return static_cast<std::size_t>(std::ranges::count(cells, kind, &Cell::kind));
}

}  // namespace ratecheck
