#include "table/side_by_side.h"

#include <algorithm>
#include <map>

#include "figure/characters.h"
#include "table/row_kind.h"
#include "table/table.h"

namespace ratecheck {
namespace {

using Columns = std::map<int, std::vector<const Cell*>>;

std::string lowest_heading(const Outline& outline, int column) {
  const Cell* cell = outline.heading.empty() ? nullptr : outline.heading.back()->at(column);
  return cell == nullptr ? "" : cell->text;
}

bool holds_amounts(const Columns::value_type& column) {
  return std::ranges::any_of(column.second, [](const Cell* cell) {
    return cell->kind == CellKind::number && !is_period(*cell);
  });
}

bool is_words(const Cell* cell) {
  return cell->kind == CellKind::text && std::ranges::count_if(cell->text, is_letter) > 1 &&
         !stands_for_no_figure(*cell);
}

// A column amid the figures starts another table if it numbers lines as the first column does, if
// it repeats the first column's heading over periods or words, or if its words follow an empty one.
bool starts_table(const Outline& outline, const Columns& columns, Columns::const_iterator column) {
  const auto& [index, cells] = *column;
  const auto numbers_lines = [](const std::vector<const Cell*>& labels) {
    return std::ranges::all_of(
        labels, [](const Cell* cell) { return !split_tag(cell->text).first.empty(); });
  };
  if (cells.size() < 2) return false;
  if (numbers_lines(cells) && numbers_lines(columns.begin()->second) &&
      cells[0]->text != cells[1]->text)
    return true;
  const bool all_words = std::ranges::all_of(cells, is_words);
  const std::string heading = lowest_heading(outline, index);
  if (!heading.empty() && heading == lowest_heading(outline, columns.begin()->first)) {
    return std::ranges::all_of(cells,
                               [](const Cell* cell) { return is_period(*cell) || is_words(cell); });
  }
  return all_words && std::prev(column)->first < index - 1 &&
         lowest_heading(outline, index - 1).empty();
}

}  // namespace

std::vector<Outline> split_side_by_side(Outline outline) {
  Columns columns;
  for (const Outline::Body& body : outline.body) {
    for (const Cell& cell : outline.cells_of(*body.row)) columns[cell.column].push_back(&cell);
  }
  auto column = std::ranges::find_if(columns, holds_amounts);
  while (column != columns.end() &&
         (holds_amounts(*column) || !starts_table(outline, columns, column)))
    ++column;
  if (std::none_of(column, columns.end(), holds_amounts)) return {std::move(outline)};

  Outline left = outline;
  left.last_column = column->first - 1;
  left.notes.clear();
  outline.first_column = column->first;
  for (Outline* part : {&left, &outline}) {
    std::erase_if(part->body,
                  [&](const Outline::Body& body) { return part->cells_of(*body.row).empty(); });
  }
  std::vector<Outline> parts = split_side_by_side(std::move(outline));
  parts.insert(parts.begin(), std::move(left));
  return parts;
}

}  // namespace ratecheck
