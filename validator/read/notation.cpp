#include "read/notation.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "read/characters.h"

namespace ratecheck {
namespace {

// Line codes such as "19.4" keep their point in any locale, so a few dissenters do not count.
constexpr std::size_t kClearMajority = 4;
// A single "13/1/2019" or "5,0%" in an American file is more likely a slip.
constexpr std::size_t kFewestThatAreNoSlip = 2;
// Figures of one column seldom differ by more, and the two readings differ by a thousand.
constexpr double kLargestRatioOfLikeFigures = 10;
constexpr std::ptrdiff_t kNeighboursOnEachSide = 3;

std::optional<Date> parse_day_first(std::string_view text, char separator) {
  if (std::ranges::count(text, separator) != 2) return std::nullopt;
  const auto parts = split(text, separator);
  if (parts[0].size() > 2 || !parse_integer(parts[0])) return std::nullopt;
  return parse_date(fmt::format("{}/{}/{}", parts[1], parts[0], parts[2]));
}

// The reading with a decimal comma, where it differs from one with a decimal point.
std::optional<PrintedNumber> second_reading(std::string_view text) {
  if (text.find_first_of(".,") == kNpos) return std::nullopt;
  const auto second = parse_decimal_comma(text);
  return second && parse_number(text) ? second : std::nullopt;
}

// A workbook's own numbers and dates have only one reading, however they are shown.
bool is_typed(const Page& page, const Cell& cell) {
  return page.sheet.empty() || cell.stored_as_text;
}

NotationEvidence evidence_in(const Page& page, std::span<const Row> rows,
                             NotationEvidence seen = {}) {
  for (const Row& row : rows) {
    for (const Cell& cell : row.cells) {
      if (is_typed(page, cell) && !cell.doubtful && !cell.ocr) seen.add(cell.text, row.number);
    }
  }
  return seen;
}

enum class Favoured { neither, first, second };

// A workbook does not say in which locale it was typed, but the numbers above and below do.
Favoured reading_like_its_column(std::span<const Row> rows, std::ptrdiff_t index, const Cell& typed,
                                 double second) {
  const auto is_like = [](double a, double b) {
    return std::abs(a) <= kLargestRatioOfLikeFigures * std::abs(b) &&
           std::abs(b) <= kLargestRatioOfLikeFigures * std::abs(a);
  };
  std::size_t for_second = 0;
  std::size_t others = 0;
  for (const std::ptrdiff_t direction : {-1, 1}) {
    for (std::ptrdiff_t step = 1; step <= kNeighboursOnEachSide; ++step) {
      const std::ptrdiff_t at = index + direction * step;
      if (at < 0 || at >= std::ssize(rows)) break;
      const Cell* cell = rows[static_cast<std::size_t>(at)].at(typed.column);
      if (cell == nullptr || cell->kind != CellKind::number) break;
      if (cell->stored_as_text && second_reading(cell->text)) continue;
      const double value = cell->number.value;
      // Small whole numbers are counts, among which 1,193 is one more.
      const bool is_count = cell->number.style.decimals <= 0 && second != std::floor(second);
      if (is_like(value, typed.number.value)) return Favoured::first;
      ++(is_like(value, second) && !is_count ? for_second : others);
    }
  }
  return for_second >= kFewestThatAreNoSlip && for_second > others ? Favoured::second
                                                                   : Favoured::neither;
}

void follow_column(std::span<const Row> rows, std::ptrdiff_t index, Cell& cell) {
  const auto second = second_reading(cell.text);
  if (!second || cell.number.style.currency) return;
  const Favoured favoured = reading_like_its_column(rows, index, cell, second->value);
  if (favoured == Favoured::first) return;
  if (favoured == Favoured::second) cell.number = *second;
  // Filings are American, so "1.193" needs a reason to be doubted. But a spreadsheet leaves
  // "1,193" as text just where the comma is foreign to it.
  if (favoured == Favoured::second || contains(cell.text, ",")) cell.doubtful = true;
}

// A table may have been pasted from another locale, so its own values come first.
void settle_block(const Page& page, std::span<Row> rows, const NotationEvidence& whole,
                  Notation notation) {
  const bool is_american = whole.points > 0 && whole.points >= kClearMajority * whole.sure_commas;
  bool unsettled = false;
  if (whole.sure_commas > 0) {
    const NotationEvidence own = evidence_in(page, rows);
    const bool own_commas = own.commas_win() && own.sure_commas >= kFewestThatAreNoSlip;
    notation.decimal_comma = own_commas || (notation.decimal_comma && !own.points_win());
    unsettled = !notation.decimal_comma && !own.points_win() && !is_american;
    notation.settle_dates(whole, notation.decimal_comma);
  }
  for (std::ptrdiff_t index = 0; Row & row : rows) {
    for (Cell& cell : row.cells) {
      if (!is_typed(page, cell)) continue;
      notation.apply(cell);
      if (unsettled && second_reading(cell.text)) cell.doubtful = true;
      if (cell.stored_as_text && !notation.decimal_comma && !is_american)
        follow_column(rows, index, cell);
    }
    ++index;
  }
}

}  // namespace

std::optional<PrintedNumber> parse_decimal_comma(std::string_view text) {
  if (text.empty() || is_letter(text[0])) return std::nullopt;
  std::string swapped(text);
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool in_digits =
        i > 0 && i + 1 < text.size() && is_digit(text[i - 1]) && is_digit(text[i + 1]);
    if (text[i] == ',') swapped[i] = '.';
    if (text[i] == '.' || (in_digits && is_one_of(text[i], " '"))) swapped[i] = ',';
  }
  return parse_number(swapped);
}

bool proves_spaced_thousands(std::string_view text) {
  static const RE2 kFigure(
      R"((?m)(^|  )[-(]?[1-9]\d{0,2} (0\d\d \d{3}|\d{3} 0\d\d)([.,]\d+)?\)?(  |$))");
  return contains(text, " 0") && RE2::PartialMatch({text.data(), text.size()}, kFigure);
}

void NotationEvidence::add(std::string_view text, int line) {
  if (text.empty() || is_letter(text[0])) return;
  spaced_thousands = spaced_thousands || proves_spaced_thousands(text);
  if (contains(text, "/")) {
    const bool american = parse_date(text).has_value();
    if (american != parse_day_first(text, '/').has_value()) ++(american ? month_first : day_first);
  }
  if (text.find_first_of(".,") == kNpos) return;
  if (const auto date = parse_day_first(text, '.'); date && date->day > 12)
    dotted_day_first += text.ends_with(std::to_string(date->year)) ? 1 : 0;
  const bool point = parse_number(text).has_value();
  const auto comma = parse_decimal_comma(text);
  if (point != comma.has_value()) ++(point ? points : commas);
  if (!point && comma) {
    const bool sure = std::abs(comma->value) < 1 || comma->style.percent ||
                      (comma->style.grouped && comma->style.decimals < 3);
    sure_commas += sure ? 1 : 0;
  }
  if (point && comma && doubtful.empty()) {
    doubtful = text;
    doubtful_line = line;
  }
}

bool NotationEvidence::commas_win() const {
  return commas > 0 && commas >= kClearMajority * points;
}
bool NotationEvidence::points_win() const {
  return points > 0 && points >= kClearMajority * commas;
}

void Notation::settle_dates(const NotationEvidence& evidence, bool european) {
  dotted_dates = european || evidence.dotted_day_first >= kFewestThatAreNoSlip;
  day_first = evidence.day_first > 0 && evidence.month_first == 0 &&
              (european || evidence.day_first >= kFewestThatAreNoSlip);
}

void Notation::apply(Cell& cell) const {
  const std::string_view text = cell.text;
  // Spaces and apostrophes between thousands read the same in any locale.
  const bool commas =
      decimal_comma || (cell.kind == CellKind::text && text.find_first_of(".,") == kNpos &&
                        (spaced_thousands || contains(text, "'")));
  // A footnote's mark follows the last digit or sign of the figure.
  const std::string_view figure =
      cell.footnoted ? text.substr(0, text.find_last_of("0123456789%") + 1) : text;
  if (const auto number = commas ? parse_decimal_comma(figure) : std::nullopt;
      number && !is_line_label(text)) {
    cell.kind = CellKind::number;
    cell.number = *number;
    return;
  }
  auto date = dotted_dates ? parse_day_first(text, '.') : std::nullopt;
  if (!date && day_first) date = parse_day_first(text, '/');
  if (date) {
    cell.kind = CellKind::date;
    cell.date = *date;
  }
}

void settle_notation(Document& document) {
  // Without a sure one, they may be lists of footnotes or amounts that lost a digit.
  constexpr std::size_t kFewestUnsureCommas = 5;
  NotationEvidence whole;
  for (const Page& page : document.pages) whole = evidence_in(page, page.rows, std::move(whole));
  Notation notation{.decimal_comma = whole.commas_win() &&
                                     whole.commas >= (whole.sure_commas > 0 ? kFewestThatAreNoSlip
                                                                            : kFewestUnsureCommas)};
  notation.settle_dates(whole, notation.decimal_comma);
  for (Page& page : document.pages) {
    // Elsewhere a space may part two figures whose columns were lost.
    notation.spaced_thousands =
        whole.spaced_thousands || !page.sheet.empty() || !document.line_names.empty();
    for (auto first = page.rows.begin(); first != page.rows.end();) {
      const auto end = std::ranges::find_if(first + 1, page.rows.end(), &Row::after_gap);
      settle_block(page, {first, end}, whole, notation);
      first = end;
    }
  }
}

}  // namespace ratecheck
