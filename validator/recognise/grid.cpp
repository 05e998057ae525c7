#include "recognise/grid.h"

#include <fmt/format.h>

#include <algorithm>

namespace ratecheck {
namespace {

bool stacks_coverages(const Grid& grid) {
  std::set<Date> periods;
  return std::ranges::any_of(grid.rows,
                             [&](const TableLine& row) {
                               return row.period && !periods.insert(*row.period).second;
                             }) ||
         (grid.rows[0].group_end < grid.rows.size() && grid.rows[0].group_meaning.is_coverage);
}

Grid group_at(const Grid& grid, std::size_t start) {
  const TableLine& first = grid.rows[start];
  Grid part{{.name = first.group.empty() ? grid.name : grid.name + ", " + first.group,
             .titles = grid.titles,
             .exhibit = grid.exhibit,
             .short_name = grid.short_name,
             .coverage = first.group.empty() ? grid.coverage : first.group,
             .meaning = grid.meaning,
             .caption = grid.caption,
             .notes = grid.notes,
             .block = grid.block,
             .columns = grid.columns}};
  part.heading_figures = grid.heading_figures;
  if (!first.group_meaning.coverages.empty())
    part.meaning.coverages = first.group_meaning.coverages;
  for (std::size_t i = start; i < first.group_end; ++i) {
    TableLine& row = part.rows.emplace_back(grid.rows[i]);
    row.group_start = 0;
    row.group_end = first.group_end - start;
    part.cells.push_back(grid.cells[i]);
  }
  return part;
}

}  // namespace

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

std::optional<FigureId> GridView::error_at(std::size_t series, std::size_t position) const {
  const auto found = grid->errors.find(cell(series, position));
  return found == grid->errors.end() ? std::nullopt : std::optional(found->second);
}

const Meaning& GridView::coverage_at(std::size_t series, std::size_t position) const {
  const auto [row, column] = cell(series, position);
  return grid->coverage_at(row, column);
}

std::vector<std::size_t> GridView::filled(std::size_t series) const {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < positions().size(); ++i) {
    if (at(series, i) && !positions()[i].is_label) found.push_back(i);
  }
  return found;
}

std::vector<FigureId> GridView::figures_of(std::size_t series) const {
  std::vector<FigureId> found;
  for (const std::size_t position : filled(series)) found.push_back(*at(series, position));
  return found;
}

std::vector<std::size_t> GridView::within(const Window& window,
                                          std::vector<std::size_t> all) const {
  const auto period = [&](std::size_t i) { return positions()[i].period; };
  if (all.size() > 1 && period(all[0]) > period(all[1])) std::ranges::reverse(all);
  if (window.first_year > 0) {
    std::erase_if(all, [&](std::size_t i) {
      return !period(i) || period(i)->year < window.first_year ||
             period(i)->year > window.last_year;
    });
  } else if (window.latest > 0 && window.in_years && !all.empty() && period(all.back())) {
    const Date start = period(all.back())->plus_months(-12 * static_cast<int>(window.latest));
    std::erase_if(all, [&](std::size_t i) { return period(i) <= start; });
  } else if (window.latest > 0 && window.latest < all.size()) {
    all.erase(all.begin(), all.end() - static_cast<std::ptrdiff_t>(window.latest));
  }
  return all;
}

std::vector<std::size_t> GridView::data_around(std::size_t position) const {
  const TableLine& line = positions()[position];
  // The years of a group of totals are ordinary to each other.
  const TableLine::Role usual =
      positions()[line.group_start].role == TableLine::Role::total && !line.group.empty()
          ? TableLine::Role::total
          : TableLine::Role::data;
  std::vector<std::size_t> found;
  for (std::size_t i = line.group_start; i < line.group_end; ++i) {
    if (positions()[i].role == usual && !positions()[i].is_label) found.push_back(i);
  }
  return found;
}

std::vector<std::size_t> GridView::data() const {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < positions().size(); ++i) {
    if (positions()[i].role == TableLine::Role::data && !positions()[i].is_label)
      found.push_back(i);
  }
  return found;
}

std::string GridView::name_of(std::size_t index) const {
  const TableLine& line = series()[index];
  if (!line.tag.empty()) return fmt::format("({})", line.tag);
  return line.label.empty() ? fmt::format("[{} {}]", transposed ? "row" : "column", index + 1)
                            : fmt::format("[{}]", line.label);
}

std::vector<Grid> split_by_group(std::span<const Grid> grids) {
  std::vector<Grid> parts;
  for (const Grid& grid : grids) {
    if (grid.is_rearranged) continue;
    if (!stacks_coverages(grid)) {
      parts.push_back(grid);
      continue;
    }
    for (std::size_t start = 0; start < grid.rows.size(); start = grid.rows[start].group_end)
      parts.push_back(group_at(grid, start));
  }
  return parts;
}

}  // namespace ratecheck
