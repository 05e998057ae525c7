#include "rating/manual/table_pieces.h"

#include <algorithm>
#include <set>

#include "figure/strings.h"
#include "rating/manual/rate_key.h"
#include "rating/manual/table_headings.h"
#include "rating/manual/tidy_page.h"
#include "table/row_kind.h"

namespace ratecheck {
namespace {

RateCell rate_cell(const Cell& cell, const Row& row, const Place& page) {
  RateCell result{collapse_spaces(cell.text), {}, {page.document, page.page, &row, cell.column}};
  if (cell.kind == CellKind::number) result.number = cell.number;
  if (is_line_label(cell.text)) result.number = parse_number(cell.text);
  return result;
}

bool is_factor(const Cell& cell) { return has_decimals(cell) && !cell.number.style.percent; }

// Over rows of factors, a row that has none is a heading. Some print a base factor as a bare 1.
bool stands_over_factors(const Outline& outline) {
  const auto has_factors = [&](const Outline::Body& body) {
    return std::ranges::any_of(outline.cells_of(*body.row), is_factor);
  };
  const auto first = std::ranges::find_if(outline.body, has_factors);
  const std::span<const Cell> cells = outline.cells_of(*outline.body[0].row);
  constexpr std::ptrdiff_t kMostLines = 3;
  if (first == outline.body.begin() || first - outline.body.begin() > kMostLines ||
      first == outline.body.end())
    return false;
  return std::ranges::any_of(cells, [&](const Cell& cell) {
    const Cell* below = first->row->at(cell.column);
    return cell.kind == CellKind::number && cell.number.value != 1 && cell.number.value != 0 &&
           below != nullptr && is_factor(*below) && below->number.value < 100 &&
           (cell.number.style.currency != below->number.style.currency || cell.number.value >= 100);
  });
}

// Deductibles, limits or classes across the top, which an outline takes for a row of figures.
bool holds_column_keys(const Outline& outline) {
  if (outline.body.size() < 2) return false;
  const Row& next = *outline.body[1].row;
  const std::span<const Cell> cells = outline.cells_of(*outline.body[0].row);
  const bool has_stub = cells[0].column <= outline.cells_of(next)[0].column;
  const std::span<const Cell> across = cells.subspan(has_stub ? 1 : 0);
  if (across.size() < 2 || std::ranges::any_of(across, is_factor) ||
      (has_stub && cells[0].kind != CellKind::text))
    return false;
  std::vector<double> numbers;
  bool differs_from_next = false;
  std::size_t over_figures = 0;
  for (const Cell& cell : across) {
    const Cell* below = next.at(cell.column);
    if (cell.kind == CellKind::number) numbers.push_back(cell.number.value);
    if (below == nullptr || below->kind != CellKind::number) continue;
    ++over_figures;
    differs_from_next = differs_from_next || is_factor(*below) ||
                        (cell.kind == CellKind::text && !stands_for_no_figure(cell));
  }
  // They may start again under each of several wider headings, or go from percentages to amounts.
  const bool rises = numbers.size() < 2 || numbers[0] < numbers[1];
  const bool heads_stubs =
      has_stub && outline.heading.empty() && outline.cells_of(next)[0].kind == CellKind::number;
  return rises && over_figures > 1 &&
         (differs_from_next || heads_stubs || (!has_stub && outline.heading.size() > 1));
}

// "$25,000" under "Property Damage" is a basic limit. It has no key, as the rows have.
bool ends_headings(const Outline& outline) {
  if (outline.heading.empty() || outline.body.size() < 3) return false;
  const auto first = outline.cells_of(*outline.body[0].row);
  const auto is_fuller = [&](const Outline::Body& body) {
    const auto cells = outline.cells_of(*body.row);
    return cells.size() > first.size() && cells[0].column < first[0].column;
  };
  return std::ranges::none_of(first, is_factor) && is_fuller(outline.body[1]) &&
         is_fuller(outline.body[2]);
}

// One space within a key may line up with an indent of the page, and so make a column.
void join_parted_keys(const Outline& outline, const std::vector<int>& columns, Piece& piece) {
  if (columns.size() < 3) return;
  std::size_t parted = 0;
  for (const Outline::Body& body : outline.body) {
    const Cell* first = body.row->at(columns[0]);
    const Cell* second = body.row->at(columns[1]);
    if (first == nullptr || second == nullptr) continue;
    if (!are_one_space_apart(*body.row, *first, *second)) return;
    ++parted;
  }
  const auto has_both = [](const std::vector<std::string>& line) {
    return !line[0].empty() && !line[1].empty() && line[0] != line[1];
  };
  if (parted == 0 || std::ranges::any_of(piece.headings, has_both)) return;
  for (std::vector<std::string>& line : piece.headings)
    line.erase(line.begin() + (line[0].empty() ? 0 : 1));
  for (RateRow& row : piece.rows) {
    if (!row[0].text.empty() && !row[1].text.empty())
      row[0] = {row[0].text + " " + row[1].text, {}, row[0].place};
    row.erase(row.begin() + (row[0].text.empty() ? 0 : 1));
  }
}

// Years across the top, of which some go on in a second line.
bool is_heading_of(const Outline& above, const Outline& below) {
  return above.body.size() == 1 && !below.heading.empty() && !below.body.empty() &&
         above.body[0].row + 1 == below.heading[0] && !below.heading[0]->after_gap &&
         below.heading[0]->cells.size() < above.body[0].row->cells.size() &&
         below.body[0].row->cells.size() >= above.body[0].row->cells.size() &&
         std::ranges::none_of(above.body[0].row->cells, is_factor);
}

}  // namespace

bool has_decimals(const Cell& cell) {
  return cell.kind == CellKind::number && cell.number.style.decimals > 0;
}

bool has_no_figures(std::span<const Cell> cells) {
  return cells.size() > 1 && std::ranges::all_of(cells.subspan(1), [](const Cell& cell) {
           return stands_for_no_figure(cell) || is_free(cell.text);
         });
}

std::vector<Outline> with_headings_rejoined(std::vector<Outline> outlines) {
  for (std::size_t i = outlines.size(); i-- > 1;) {
    const Outline& below = outlines[i];
    if (is_heading_of(outlines[i - 1], below)) {
      std::vector<const Row*>& heading = outlines[i - 1].heading;
      heading.push_back(outlines[i - 1].body[0].row);
      outlines[i].heading.insert(outlines[i].heading.begin(), heading.begin(), heading.end());
      outlines.erase(outlines.begin() + static_cast<std::ptrdiff_t>(i) - 1);
      continue;
    }
    if (outlines[i - 1].body.empty() || below.body.empty() || !below.heading.empty() ||
        outlines[i - 1].body.back().row + 1 != below.body[0].row)
      continue;
    Outline whole = outlines[i - 1];
    whole.body.insert(whole.body.end(), below.body.begin(), below.body.end());
    if (!stands_over_factors(whole)) continue;
    outlines[i - 1] = std::move(whole);
    outlines.erase(outlines.begin() + static_cast<std::ptrdiff_t>(i));
  }
  return outlines;
}

Piece table_piece(Outline outline, const Place& page, const Vocabulary& vocabulary) {
  if (outline.heading.size() > 1 && has_no_figures(outline.cells_of(*outline.heading.back()))) {
    outline.body.insert(outline.body.begin(), {outline.heading.back()});
    outline.heading.pop_back();
  }
  for (bool is_first = true; stands_over_factors(outline) || ends_headings(outline) ||
                             (is_first && holds_column_keys(outline));
       is_first = false) {
    outline.heading.push_back(outline.body[0].row);
    outline.body.erase(outline.body.begin());
  }
  std::set<int> filled;
  for (const Outline::Body& body : outline.body) {
    for (const Cell& cell : outline.cells_of(*body.row)) filled.insert(cell.column);
  }
  const std::vector<int> columns(filled.begin(), filled.end());
  const bool is_text = page.page->number == 0 && page.page->sheet.empty();
  const Row* top = outline.heading.empty() ? outline.body[0].row : outline.heading[0];
  Piece piece{.kind = Piece::Kind::table,
              .place = {page.document, page.page, top,
                        outline.cells_of(*top).empty() ? top->cells[0].column
                                                       : outline.cells_of(*top)[0].column},
              .headings = headings_over(outline, columns, is_text, vocabulary)};
  for (const Outline::Body& body : outline.body) {
    RateRow& row = piece.rows.emplace_back(columns.size());
    for (const Cell& cell : outline.cells_of(*body.row)) {
      const auto index = std::ranges::lower_bound(columns, cell.column) - columns.begin();
      row[static_cast<std::size_t>(index)] = rate_cell(cell, *body.row, page);
    }
  }
  join_parted_keys(outline, columns, piece);
  // A label on a line of its own is a key of the rows under it.
  if (std::ranges::count_if(outline.body, [](const auto& body) { return !body.above.empty(); }) >
      1) {
    for (std::size_t i = 0; i < piece.rows.size(); ++i)
      piece.rows[i].insert(piece.rows[i].begin(), {outline.body[i].above, {}, piece.place});
    for (std::vector<std::string>& line : piece.headings) line.insert(line.begin(), "");
  }
  return piece;
}

RateRow cells_of(const Row& row, const Place& page) {
  RateRow cells(static_cast<std::size_t>(row.cells.back().column) + 1);
  for (const Cell& cell : row.cells)
    cells[static_cast<std::size_t>(cell.column)] = rate_cell(cell, row, page);
  return cells;
}

RateRow cells_under(const Row& headings, const Row& row, const Place& page) {
  RateRow cells(headings.cells.size() + 1);
  for (const Cell& cell : row.cells) {
    const Frame frame = row.frame_of(cell);
    const auto over = std::ranges::count_if(headings.cells, [&](const Cell& heading) {
      return headings.frame_of(heading).left < frame.right;
    });
    RateCell& own =
        cells[&cell == row.cells.data() && &row != &headings ? 0 : static_cast<std::size_t>(over)];
    if (own.text.empty()) {
      own = rate_cell(cell, row, page);
    } else {
      append_words(own.text, cell.text);
    }
  }
  return cells;
}

}  // namespace ratecheck
