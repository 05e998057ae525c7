#include "read/layout.h"

#include <algorithm>
#include <utility>

#include "figure/strings.h"
#include "read/layout/columns.h"
#include "read/layout/group_headings.h"
#include "read/layout/phrases.h"
#include "read/layout/row_groups.h"
#include "read/layout/tables.h"
#include "read/layout/wrapping.h"

namespace ratecheck {
namespace {

void keep_frames(const layout::Phrase& phrase, Row& row) {
  int start = 0;
  for (const Word& word : phrase.words) {
    const int end = start + static_cast<int>(word.text.size());
    if (!word.frame.is_empty()) row.words.push_back({phrase.column, start, end, word.frame});
    start = end + 1;
  }
}

}  // namespace

std::string text_of(std::span<const Word> words) {
  std::string text;
  for (const Word& word : words) append_words(text, word.text);
  return text;
}

std::vector<Row> rows_from_words(std::vector<WordLine> word_lines) {
  std::vector<layout::Line> lines = layout::find_phrases(std::move(word_lines));
  for (const layout::Table table : layout::find_tables(lines)) {
    const std::vector<layout::Column> columns = layout::assign_columns(table);
    if (table[0].is_measured()) {
      layout::spread_over_row_groups(table);
      layout::widen_group_headings(table, columns);
    }
    layout::join_wrapped_cells(table, columns);
  }

  std::vector<Row> rows;
  bool after_gap = false;
  for (const layout::Line& line : lines) {
    after_gap = after_gap || line.after_gap;
    if (line.phrases.empty()) continue;
    Row& row = rows.emplace_back(Row{line.number, std::exchange(after_gap, false)});
    for (const layout::Phrase& phrase : line.phrases) {
      row.cells.push_back(cell_from_text(phrase.column, phrase.text()));
      row.cells.back().span = phrase.span;
      row.cells.back().row_span = phrase.row_span;
      row.cells.back().doubtful = std::ranges::any_of(phrase.words, &Word::doubtful);
      row.cells.back().ocr = std::ranges::any_of(phrase.words, &Word::ocr);
      keep_frames(phrase, row);
    }
    std::ranges::sort(row.cells, {}, &Cell::column);
  }
  return rows;
}

}  // namespace ratecheck
