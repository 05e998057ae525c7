#include "read/layout/row_groups.h"

#include <map>
#include <utility>

#include "read/layout/figure_words.h"

namespace ratecheck::layout {
namespace {

// In widths of a digit, of which a line is about two high.
constexpr double kCentred = 0.6;

struct Group {
  Line* from = nullptr;
  Line* first = nullptr;
  int rows = 1;
  bool between_rows = false;
};

// The lines that fill the column with the most figures.
std::vector<Line*> rows_of(Table block) {
  std::map<int, std::vector<Line*>> by_column;
  for (Line& line : block) {
    for (const Phrase& phrase : line.phrases) {
      if (phrase.figure) by_column[phrase.column].push_back(&line);
    }
  }
  std::vector<Line*> rows;
  for (auto& [column, lines] : by_column) {
    if (lines.size() > rows.size()) rows = std::move(lines);
  }
  return rows;
}

// The groups that a column's cells are centred on. They must follow one another from the first row
// to the last, or to a total.
std::vector<Group> groups_of(Table block, const std::vector<Line*>& rows, int column) {
  std::vector<Group> groups;
  std::size_t first = 0;
  for (Line* line = rows[0]; line != block.data() + block.size() && line <= rows.back(); ++line) {
    if (phrase_in(*line, column) == nullptr) continue;
    if (first == rows.size()) return {};
    const double end = 2 * *line->middle - *rows[first]->middle;
    std::size_t last = first;
    while (last < rows.size() && *rows[last]->middle < end - 2 * kCentred) ++last;
    if (last == rows.size() || *rows[last]->middle > end + 2 * kCentred) return {};
    if (!groups.empty() && line < rows[first]) return {};
    groups.push_back({line, rows[first], static_cast<int>(last - first + 1),
                      !std::ranges::binary_search(rows, line)});
    first = last + 1;
  }
  const bool leaves_total = groups.size() > 1 && first + 1 == rows.size();
  if (first != rows.size() && !leaves_total) return {};
  std::erase_if(groups, [](const Group& group) { return group.rows == 1; });
  return groups;
}

}  // namespace

void spread_over_row_groups(Table table) {
  std::map<int, std::vector<Group>> by_column;
  for (std::size_t start = 0, end = 1; start < table.size(); start = end++) {
    while (end < table.size() && !table[end].after_gap) ++end;
    const Table block = table.subspan(start, end - start);
    const std::vector<Line*> rows = rows_of(block);
    if (rows.size() < 2) continue;
    int columns = 0;
    for (const Line& line : block) {
      for (const Phrase& phrase : line.phrases) columns = std::max(columns, phrase.column + 1);
    }
    for (int column = 0; column < columns; ++column) {
      std::ranges::move(groups_of(block, rows, column), std::back_inserter(by_column[column]));
    }
  }
  for (const auto& [column, groups] : by_column) {
    for (const Group& group : groups) {
      Phrase* phrase = phrase_in(*group.from, column);
      // One figure that happens to be on the middle row may belong to that row alone.
      const bool is_label = column == 0 && !phrase->figure && group.from->has_columns();
      // So does a remark or a source that follows the row's figures.
      const bool is_remark =
          !phrase->figure && std::any_of(group.from->phrases.data(), phrase,
                                         [](const Phrase& before) { return before.figure; });
      if (is_remark && !group.between_rows) continue;
      // A formula between two rows is for the one above it.
      const auto is_key = [](const Word& word) { return is_column_key(word.text); };
      if (column > 0 && !phrase->figure && phrase->words.size() > 2 &&
          std::ranges::any_of(phrase->words, is_key))
        continue;
      if (groups.size() == 1 && !group.between_rows && !is_label) continue;
      if (groups.size() == 1 && group.between_rows && phrase->span > 1) continue;
      phrase->row_span = group.rows;
      const auto place =
          std::ranges::upper_bound(group.first->phrases, column, {}, &Phrase::column);
      group.first->phrases.insert(place, std::move(*phrase));
      group.from->phrases.erase(group.from->phrases.begin() +
                                (phrase - group.from->phrases.data()));
    }
  }
}

}  // namespace ratecheck::layout
