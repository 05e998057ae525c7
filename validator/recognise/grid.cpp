#include "recognise/grid.h"

#include <fmt/format.h>

namespace ratecheck {

std::optional<FigureId> Grid::figure_for(std::size_t row, std::size_t column) const {
  if (cells[row][column] || !columns[column].per_group) return cells[row][column];
  for (std::size_t other = rows[row].group_start; other < rows[row].group_end; ++other) {
    if (cells[other][column]) return cells[other][column];
  }
  return std::nullopt;
}

std::vector<std::size_t> Grid::filled_columns(std::size_t row) const {
  std::vector<std::size_t> filled;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    if (cells[row][column] && !columns[column].is_label) filled.push_back(column);
  }
  return filled;
}

std::string Grid::wording() const {
  std::string text;
  for (const std::string& title : titles) text += title + " | ";
  for (const auto* lines : {&columns, &rows}) {
    for (const GridLine& line : *lines) text += line.text + " | ";
  }
  return text;
}

std::optional<FigureId> GridView::error_at(std::size_t series, std::size_t position) const {
  const auto found =
      grid->errors.find(turned ? std::pair(series, position) : std::pair(position, series));
  return found == grid->errors.end() ? std::nullopt : found->second;
}

std::vector<std::size_t> GridView::data_around(std::size_t position) const {
  const GridLine& line = positions()[position];
  // The years of a group of totals are ordinary to each other.
  const GridLine::Role usual =
      positions()[line.group_start].role == GridLine::Role::total && !line.group.empty()
          ? GridLine::Role::total
          : GridLine::Role::data;
  std::vector<std::size_t> found;
  for (std::size_t i = line.group_start; i < line.group_end; ++i) {
    if (positions()[i].role == usual && !positions()[i].is_label) found.push_back(i);
  }
  return found;
}

std::vector<std::size_t> GridView::data() const {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < positions().size(); ++i) {
    if (positions()[i].role == GridLine::Role::data && !positions()[i].is_label) found.push_back(i);
  }
  return found;
}

std::string GridView::name_of(std::size_t index) const {
  const GridLine& line = series()[index];
  if (!line.tag.empty()) return fmt::format("({})", line.tag);
  return line.label.empty() ? fmt::format("[{} {}]", turned ? "row" : "column", index + 1)
                            : fmt::format("[{}]", line.label);
}

}  // namespace ratecheck
