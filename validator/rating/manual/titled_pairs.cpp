#include "rating/manual/titled_pairs.h"

#include <algorithm>
#include <climits>
#include <cmath>
#include <limits>
#include <map>

#include "rating/manual/manual.h"
#include "rating/manual/table_pieces.h"
#include "vocabulary/label.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

struct Reach {
  double left = std::numeric_limits<double>::infinity();
  double right = -left;

  double middle() const { return (left + right) / 2; }
};

Reach reach_of(std::span<const Row> rows, int first_column, int last_column) {
  Reach reach;
  for (const Row& row : rows) {
    for (const PrintedWord& word : row.words) {
      if (word.column < first_column || word.column > last_column) continue;
      reach = {std::min<double>(reach.left, word.frame.left),
               std::max<double>(reach.right, word.frame.right)};
    }
  }
  return reach;
}

// In print a title is flush with its table or centred on it, so its own column says little.
int first_column_after(const Row& titles, const Cell& title, int first, std::span<const Row> rows) {
  const Cell& next = (&title)[1];
  std::map<int, int> factor_votes;
  for (const Row& row : rows) {
    for (const Cell& cell :
         row.count(CellKind::number) > 0 ? std::span(row.cells) : std::span<const Cell>())
      factor_votes[cell.column] += has_decimals(cell) ? 1 : -1;
  }
  const Reach of_title = reach_of({&titles, 1}, title.column, title.column);
  const Reach of_next = reach_of({&titles, 1}, next.column, next.column);
  const bool is_flush = of_title.left <= reach_of(rows, first, first).middle();
  int best = std::max(next.column, first + 2);
  double least_miss = std::numeric_limits<double>::infinity();
  for (const auto& [column, votes] : factor_votes) {
    if (column < first + 2 || votes > 0 || titles.words.empty()) continue;
    const double miss =
        is_flush ? std::abs(reach_of(rows, column, column).left - of_next.left)
                 : std::abs(reach_of(rows, first, column - 1).middle() - of_title.middle());
    // Keys follow factors far more often than they follow other keys.
    const double weighted =
        factor_votes.contains(column - 1) && factor_votes.at(column - 1) > 0 ? miss / 4 : miss;
    if (weighted < least_miss) std::tie(least_miss, best) = std::pair(weighted, column);
  }
  return best;
}

// In a table with no figures, the headings end at the first line that fills its columns.
void take_rows_of_codes(Outline& outline) {
  if (outline.heading.empty()) return;
  const auto count_of = [&](const Row* row) { return outline.cells_of(*row).size(); };
  const auto lowest = std::ranges::max_element(outline.heading, {}, count_of);
  for (const Row* row : std::span(lowest + 1, outline.heading.end())) outline.body.push_back({row});
  outline.heading.erase(lowest + 1, outline.heading.end());
}

}  // namespace

bool is_row_of_titles(const Row& row, const Vocabulary& vocabulary) {
  constexpr std::size_t kMostTables = 4;
  constexpr std::size_t kShortestTitle = 12;
  if (row.cells.size() < 2 || row.cells.size() > kMostTables ||
      row.count(CellKind::text) < row.cells.size())
    return false;
  const auto is_numbered = [](const Cell& cell) {
    const auto [number, title] = split_table_number(label_of(cell.text));
    static const Pattern kRule(R"(^rule \d\S* \w)");
    return (!number.empty() && !title.empty()) || kRule.matches(cell.text);
  };
  // "Fire Factor" heads a column, but "Limit Factor - BI" a table.
  const auto names_factors = [&](const Cell& cell) {
    const std::string title = listed_in(cell.text).empty() ? "" : listed_in(cell.text)[0];
    const Meaning meaning = vocabulary.read(title);
    return title.size() >= kShortestTitle && meaning.is(concepts::kRatingValue) &&
           meaning.coverages.empty();
  };
  const auto is_narrowed = [](const Cell& cell) { return listed_in(cell.text).size() > 1; };
  const bool starts_anew =
      row.after_gap || (row.cells[0].column == 0 && std::ranges::all_of(row.cells, is_narrowed));
  return std::ranges::all_of(row.cells, is_numbered) ||
         (starts_anew && std::ranges::all_of(row.cells, names_factors));
}

Pieces tables_side_by_side(const Row& titles, std::span<const Row> rows, const Place& page,
                           const Vocabulary& vocabulary) {
  Pieces pieces;
  int first = 0;
  for (const Cell& title : titles.cells) {
    const bool is_last = &title == &titles.cells.back();
    const int end = is_last ? INT_MAX : first_column_after(titles, title, first, rows);
    Outline outline{.first_column = first, .last_column = end - 1};
    for (const Row& row : rows) {
      const std::span<const Cell> cells = outline.cells_of(row);
      const bool has_figure = std::ranges::count(cells, CellKind::number, &Cell::kind) > 0;
      if (!has_figure && outline.body.empty() && !cells.empty()) outline.heading.push_back(&row);
      if (cells.size() > 1 && (has_figure || !outline.body.empty())) outline.body.push_back({&row});
    }
    if (outline.body.empty()) take_rows_of_codes(outline);
    if (outline.body.empty()) return {};
    pieces.push_back({Piece::Kind::heading,
                      label_of(title.text),
                      {page.document, page.page, &titles, title.column}});
    pieces.push_back(table_piece(std::move(outline), page, vocabulary));
    first = end;
  }
  return pieces;
}

}  // namespace ratecheck
