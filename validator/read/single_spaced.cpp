#include "read/single_spaced.h"

#include <algorithm>
#include <utility>

#include "read/layout/figure_words.h"
#include "read/single_spaced/alignment.h"

namespace ratecheck {
namespace {

// A wrapped label or a remark may stand between two rows, but headings take more lines.
constexpr std::size_t kMostLinesBetween = 1;
constexpr std::size_t kMostHeadingLines = 12;

// Headings cannot be told apart, but "(1) (2) (3)" can.
void place_keys(const WordLine& line, Row& row, int columns) {
  const auto is_key = [](const Word& word) {
    return word.text.size() <= 4 && layout::is_column_key(word.text) && word.text != "=";
  };
  const auto count = static_cast<int>(line.words.size());
  if (count < 2 || count > columns || count + 1 < columns ||
      !std::ranges::all_of(line.words, is_key))
    return;
  row.cells.clear();
  int column = columns - count;
  for (const Word& word : line.words) row.cells.push_back(cell_from_text(column++, word.text));
}

}  // namespace

bool is_single_spaced(const std::vector<WordLine>& lines) {
  std::size_t tight = 0;
  std::size_t spread = 0;
  for (const WordLine& line : lines) {
    std::size_t figures = 0;
    std::size_t wide = 0;
    for (std::size_t i = 1; i < line.words.size(); ++i) {
      if (!layout::is_figure(line.words[i].text)) continue;
      ++figures;
      if (line.words[i].left - line.words[i - 1].right > 1.5) ++wide;
    }
    if (3 * wide > figures) {
      ++spread;
    } else if (figures > 0 && single_spaced::figure_run(line.words)) {
      ++tight;
    }
  }
  return tight >= 2 && tight > 4 * spread;
}

std::vector<Row> rows_from_single_spaced(const std::vector<WordLine>& lines) {
  std::vector<Row> rows;
  std::vector<single_spaced::FigureRun> table;
  std::vector<std::size_t> places;
  std::size_t floor = 0;
  const auto end_table = [&] {
    if (table.empty()) return;
    single_spaced::AlignedRows aligned = single_spaced::align(std::exchange(table, {}));
    for (std::size_t i = 0; i < places.size(); ++i)
      rows[places[i]].cells = std::move(aligned.cells[i]);
    const std::size_t top = places[0] - std::min(places[0] - floor, kMostHeadingLines);
    for (std::size_t i = top; i < places[0]; ++i) {
      place_keys(lines[i], rows[i], aligned.columns);
    }
    floor = places.back() + 1;
    places.clear();
  };

  for (const WordLine& line : lines) {
    if (auto run = single_spaced::figure_run(line.words)) {
      if (!places.empty() && rows.size() - places.back() > kMostLinesBetween + 1) end_table();
      table.push_back(std::move(*run));
      places.push_back(rows.size());
    }
    rows.push_back({line.number, line.after_gap, {cell_from_text(0, text_of(line.words))}});
  }
  end_table();
  return rows;
}

}  // namespace ratecheck
