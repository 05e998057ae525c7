#include "table/side_by_side.h"

#include <algorithm>
#include <map>

#include "figure/characters.h"
#include "table/row_kind.h"
#include "table/table.h"
#include "vocabulary/pattern.h"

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

bool numbers_lines(const std::vector<const Cell*>& cells) {
  return cells[0]->text != cells.back()->text && std::ranges::all_of(cells, [](const Cell* cell) {
           return !split_tag(cell->text).first.empty();
         });
}

bool repeats_periods(const std::vector<const Cell*>& cells, const std::vector<const Cell*>& stubs) {
  return stubs.size() > 1 && is_period(*cells[0]) && cells[0]->text == stubs[0]->text &&
         cells[1]->text == stubs[1]->text;
}

// A line of the heading that titles the tables has a cell that starts at this column.
bool has_own_title(const Outline& outline, int column) {
  return outline.heading.size() > 1 && outline.heading[0]->at(column) != nullptr &&
         outline.heading[0]->cells[0].column < column &&
         outline.heading[0]->cells.size() < outline.heading.back()->cells.size() / 2;
}

// A column of labels amid the figures starts another table if it is like the first column, or if an
// empty column or a title of its own sets it apart.
bool starts_table(const Outline& outline, const Columns& columns, Columns::const_iterator column) {
  const auto& [index, cells] = *column;
  const auto& [first_index, stubs] = *columns.begin();
  if (cells.size() < 2) return false;
  if ((numbers_lines(cells) && numbers_lines(stubs)) || repeats_periods(cells, stubs)) return true;
  const std::string heading = lowest_heading(outline, index);
  if (!heading.empty() && heading == lowest_heading(outline, first_index))
    return std::ranges::all_of(cells,
                               [](const Cell* cell) { return is_period(*cell) || is_words(cell); });
  // Other years than the first column's, under a heading that says so.
  static const Pattern kYear(R"(\b(year|yr)\b|^[acp]y$)");
  const auto is_year = [](const Cell* cell) {
    return cell->kind == CellKind::number && is_period(*cell);
  };
  if (kYear.matches(heading) && is_year(cells[0]) && is_year(cells[1])) return true;
  // The years of experience, beside a history of dated changes.
  static const Pattern kEnding(R"(\bend(ing|ed)$)");
  const auto is_a_year_apart = [](const Cell* a, const Cell* b) {
    return a->kind == CellKind::date && a->date.plus_months(12) == b->date;
  };
  const auto has_dates = [](const Columns::value_type& other) {
    return other.second.back()->kind == CellKind::date && !other.second.back()->date.is_month_end();
  };
  if (kEnding.matches(heading) && is_a_year_apart(cells[0], cells[1]) &&
      std::any_of(columns.begin(), column, has_dates))
    return true;
  const bool follows_space =
      std::prev(column)->first < index - 1 && lowest_heading(outline, index - 1).empty();
  return std::ranges::all_of(cells, is_words) && (follows_space || has_own_title(outline, index));
}

}  // namespace

std::vector<Outline> split_side_by_side(Outline outline) {
  Columns columns;
  for (const Outline::Body& body : outline.body) {
    for (const Cell& cell : outline.cells_of(*body.row)) columns[cell.column].push_back(&cell);
  }
  auto column = std::ranges::find_if(columns, holds_amounts);
  const auto starts = [&](Columns::const_iterator at) {
    const auto next = std::next(at);
    if (next != columns.end() && heads_line_numbers(lowest_heading(outline, at->first)) &&
        is_words(next->second[0]))
      return at != columns.begin();
    return !holds_amounts(*at) && starts_table(outline, columns, at);
  };
  while (column != columns.end() && !starts(column)) ++column;
  if (std::none_of(column, columns.end(), holds_amounts)) return {std::move(outline)};

  Outline left = outline;
  left.last_column = column->first - 1;
  left.notes.clear();
  outline.first_column = column->first;
  // A name that is printed once, at the left, is that of both.
  if (const auto& names = columns.begin()->second;
      names.size() == 1 && is_words(names[0]) && outline.body[0].above.empty()) {
    outline.body[0].above = names[0]->text;
    outline.body[0].starts_group = true;
  }
  for (Outline* part : {&left, &outline}) {
    std::erase_if(part->body,
                  [&](const Outline::Body& body) { return part->cells_of(*body.row).empty(); });
  }
  std::vector<Outline> parts = split_side_by_side(std::move(outline));
  parts.insert(parts.begin(), std::move(left));
  return parts;
}

}  // namespace ratecheck
