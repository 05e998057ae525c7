// A table that no template describes, with its cells as figures.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "figure/term.h"
#include "table/table.h"

namespace ratecheck {

struct Grid : Table {
  using CellIndex = std::pair<std::size_t, std::size_t>;  // The row, then the column.

  std::vector<std::vector<std::optional<FigureId>>> cells;  // By row, then column.
  std::vector<std::optional<FigureId>> heading_figures;     // By column.
  // Error values stand apart, since only a printed formula can judge them.
  std::map<CellIndex, FigureId> errors;
  // So do dashes, which may be zero or may be nothing.
  std::set<CellIndex> dashes;

  // The figure that holds for a row, which may stand on another row of its group.
  std::optional<FigureId> figure_for(std::size_t row, std::size_t column) const;
  // The columns in which a row has figures, labels aside.
  std::vector<std::size_t> filled_columns(std::size_t row) const;
};

// A grid read down its columns or, transposed, along its rows. A series holds one quantity, and a
// position is one of the years or classes that it is given for.
struct GridView {
  const Grid* grid = nullptr;
  bool transposed = false;

  bool operator==(const GridView&) const = default;

  const std::vector<TableLine>& series() const { return transposed ? grid->rows : grid->columns; }
  const std::vector<TableLine>& positions() const {
    return transposed ? grid->columns : grid->rows;
  }

  Grid::CellIndex cell(std::size_t series, std::size_t position) const {
    return transposed ? std::pair(series, position) : std::pair(position, series);
  }
  std::optional<FigureId> at(std::size_t series, std::size_t position) const {
    return transposed ? grid->cells[series][position] : grid->cells[position][series];
  }
  std::optional<FigureId> figure_for(std::size_t series, std::size_t position) const {
    return transposed ? at(series, position) : grid->figure_for(position, series);
  }
  std::optional<FigureId> error_at(std::size_t series, std::size_t position) const;
  const Meaning& coverage_at(std::size_t series, std::size_t position) const;

  // The positions at which a series has figures.
  std::vector<std::size_t> filled(std::size_t series) const;
  std::vector<FigureId> figures_of(std::size_t series) const;
  // The ordinary positions of the group that `position` is in.
  std::vector<std::size_t> data_around(std::size_t position) const;
  std::vector<std::size_t> data() const;
  // Those of `all` the positions that the window takes in, oldest first.
  std::vector<std::size_t> within(const Window& window, std::vector<std::size_t> all) const;

  // "(3)", or its label in square brackets.
  std::string name_of(std::size_t index) const;
};

// Down the columns, and along the rows.
inline std::array<GridView, 2> views_of(const Grid& grid) {
  return {{{&grid, false}, {&grid, true}}};
}

// With each grid that stacks several coverages' periods replaced by a grid for each coverage.
std::vector<Grid> split_by_group(std::span<const Grid> grids);

}  // namespace ratecheck
