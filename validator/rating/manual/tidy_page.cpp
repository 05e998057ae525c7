#include "rating/manual/tidy_page.h"

#include <re2/re2.h>

#include <algorithm>
#include <utility>

#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kShortestLine = 60;  // Of prose that goes on in the next.

// A worksheet has a blank to fill in where a step applies, and crosses out the others.
void drop_leaders_and_blanks(Cell& cell) {
  static const RE2 kLeader(R"( ?\.{4,}(?: ?\$? ?_{3,})?|^-{3,} | -{3,}$)");
  static const RE2 kBlank(R"(^(?:([x×+÷]) ?|\$ ?)?_{3,}%?$)");
  if (cell.kind != CellKind::text) return;
  if (cell.text.size() > 2 && has_only(cell.text, "X")) cell.text = "N/A";
  if (!contains(cell.text, "...") && !contains(cell.text, "---") && !contains(cell.text, "___"))
    return;
  std::string text = cell.text;
  RE2::GlobalReplace(&text, kLeader, "");
  if (std::string sign; RE2::FullMatch(text, kBlank, &sign)) text = sign.empty() ? "✓" : sign;
  if (!text.empty()) cell.text = text;
}

// A leader may run from a key to its value, with no other space between.
void part_at_leaders(Row& row) {
  static const RE2 kLed(R"((.*?[^ .]) ?\.{3,} ?(\S+))");
  for (std::size_t i = row.cells.size(); i-- > 0;) {
    const int next = row.cells[i].column + 1;
    std::string key;
    std::string value;
    if (!contains(row.cells[i].text, "...") || row.at(next) != nullptr ||
        !RE2::FullMatch(row.cells[i].text, kLed, &key, &value) || contains(value, "_") ||
        contains(value, ".."))
      continue;
    row.cells[i] = cell_from_text(next - 1, key);
    row.cells.insert(row.cells.begin() + static_cast<std::ptrdiff_t>(i) + 1,
                     cell_from_text(next, value));
  }
}

// "3% credit" beside "15% charge" is -3% beside 15%.
void read_signed_words(Cell& cell) {
  static const Pattern kSigned(R"(^([\d.]+%) (?:credit|discount|(?:sur)?charge|debit)$)");
  static const Pattern kDown("credit|discount");
  const auto amount = contains(cell.text, "% ") ? kSigned.find(cell.text) : std::nullopt;
  const auto number =
      amount ? parse_number((kDown.matches(cell.text) ? "-" : "") + std::string(*amount->capture))
             : std::nullopt;
  if (!number) return;
  cell.kind = CellKind::number;
  cell.number = *number;
}

// Where a space happens to line up with a column, the reader parts what is one phrase.
void join_parted_prose(Row& row) {
  const auto runs_on = [](const Cell& cell) { return to_upper(cell.text[0]) != cell.text[0]; };
  const auto are_apart = [&](const Cell& a, const Cell& b) {
    return !are_one_space_apart(row, a, b);
  };
  static const Pattern kTitle(R"(^(table|exhibit|schedule|chart|rule) \S*\d)");
  if (row.cells.size() < 2) return;
  // A wider space may follow a title's number.
  const bool is_title = kTitle.matches(row.cells[0].text) && row.cells.size() > 2;
  const bool is_prose = std::any_of(row.cells.begin() + 1, row.cells.end(), runs_on) &&
                        row.text().size() >= kShortestLine;
  if ((is_title || is_prose) && std::adjacent_find(row.cells.begin() + (is_title ? 1 : 0),
                                                   row.cells.end(), are_apart) == row.cells.end())
    row.cells = {cell_from_text(row.cells[0].column, row.text())};
}

// No cell ends in a comma or in "to", so "Tables 3," goes on in the next.
void join_lists(Row& row) {
  for (std::size_t i = row.cells.size(); i-- > 1;) {
    const Cell& before = row.cells[i - 1];
    if (!before.text.ends_with(',') &&
        !(before.text.ends_with(" to") && are_one_space_apart(row, before, row.cells[i])))
      continue;
    const int column = i + 1 == row.cells.size() || i == 1 ? before.column : row.cells[i].column;
    row.cells[i - 1] = cell_from_text(column, before.text + " " + row.cells[i].text);
    row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

// "7." or "(a)" beside its words is a line of prose, though it has two cells.
void join_numbered_prose(Row& row, bool is_over_prose) {
  static const Pattern kNumber(
      R"(^(•|-|(step |rule )?\(?\w{1,3}(\.\d+)?[.):]|(step|rule|table|schedule|chart|§) ?\S+|[1-9]\d?\.\d\d?)$)");
  // A code beside its meaning has the same shape, but not so many words.
  static const Pattern kCode(R"(^([a-z]{1,2}-?\d\d?|\d{3})\b)");
  static const Pattern kSentence(R"(\w\. \w|\.$)");
  if (row.cells.size() < 2 || row.cells.size() > 3 ||
      row.count(CellKind::text) + 1 < row.cells.size() || row.cells.back().kind != CellKind::text)
    return;
  const std::string& number = row.cells[0].text;
  const bool is_numbered = row.cells.size() == 2 && kNumber.matches(number);
  if (!is_numbered && !(kCode.matches(number) && (kSentence.matches(row.cells.back().text) ||
                                                  (row.cells.size() == 2 && is_over_prose))))
    return;
  row.cells = {cell_from_text(row.cells[0].column, row.text())};
}

// Padded cells put as much space between the rows of a table as there is around it.
void close_up_padded_tables(std::vector<Row>& rows) {
  const auto is_padded_row = [&](std::size_t i) {
    return i < rows.size() && rows[i].after_gap && rows[i].cells.size() > 1 &&
           rows[i].count(CellKind::number) > 0;
  };
  for (std::size_t i = 1; i < rows.size(); ++i) {
    if (!is_padded_row(i) || !is_padded_row(i + 1) || rows[i - 1].cells.size() < 2) continue;
    // The lines of its heading are spaced as its rows are.
    for (std::size_t line = i - 1;
         line > 0 && rows[line].count(CellKind::number) == 0 &&
         rows[line - 1].count(CellKind::number) == 0 && rows[line - 1].cells[0].column > 0;
         --line)
      rows[line].after_gap = false;
    for (; is_padded_row(i); ++i) rows[i].after_gap = false;
  }
}

}  // namespace

TidyPage::TidyPage(const Page& printed, const std::set<const Row*>& furniture)
    : page_{.sheet = printed.sheet}, furniture_(furniture) {
  bool follows_furniture = false;
  for (const Row& row : printed.rows) {
    if (printed.number > 0 && furniture.contains(&row)) {
      follows_furniture = true;
      continue;
    }
    printed_.push_back(&row);
    Row& own = page_.rows.emplace_back(row);
    own.after_gap = std::exchange(follows_furniture, false) || own.after_gap;
    part_at_leaders(own);
    std::ranges::for_each(own.cells, drop_leaders_and_blanks);
    std::ranges::for_each(own.cells, read_signed_words);
    if (printed.number > 0) join_lists(own);
    join_parted_prose(own);
    const Row* next = &row == &printed.rows.back() ? nullptr : &row + 1;
    join_numbered_prose(own, next != nullptr && !next->after_gap && next->cells.size() == 1 &&
                                 next->cells[0].text.size() >= kShortestLine);
  }
  if (printed.number > 0) close_up_padded_tables(page_.rows);
}

bool are_one_space_apart(const Row& row, const Cell& first, const Cell& second) {
  const Frame left = row.frame_of(first);
  const Frame right = row.frame_of(second);
  const float gap = right.left - left.right;
  return !left.is_empty() && !right.is_empty() && gap > 0 && gap < 0.8F * (left.bottom - left.top);
}

bool is_in_larger_type(const Row& row, const Row& below) {
  const auto height_of = [](const Row& one) {
    return one.words.empty() ? 0 : one.words[0].frame.bottom - one.words[0].frame.top;
  };
  return height_of(row) > 1.08F * height_of(below) && !row.cells[0].ocr;
}

const Row* TidyPage::printed(const Row* row) const {
  return row == nullptr ? nullptr : printed_[static_cast<std::size_t>(row - page_.rows.data())];
}

}  // namespace ratecheck
