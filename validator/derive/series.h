// One row or column of a grid, and how its figures line up with those of another.
#pragma once

#include <optional>
#include <vector>

#include "recognise/grid.h"

namespace ratecheck {

struct GridSeries {
  GridView view;  // Transposed when it is a row.
  std::size_t index = 0;

  bool operator==(const GridSeries&) const = default;

  const TableLine& line() const { return view.series()[index]; }
  const Grid& grid() const { return *view.grid; }
  std::optional<FigureId> at(std::size_t position) const { return view.at(index, position); }
  std::vector<std::size_t> filled() const { return view.filled(index); }
  const Meaning& coverage_at(std::size_t position) const {
    return view.coverage_at(index, position);
  }
};

// Every row and column that could hold figures.
std::vector<GridSeries> series_of(const Grid& grid);

// Where `source` has the year, class or coverage that `user` has at `position`.
std::optional<std::size_t> matching_position(const GridSeries& source, const GridSeries& user,
                                             std::size_t position);

}  // namespace ratecheck
