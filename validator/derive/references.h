// Finds the rows, columns and figures that a printed formula refers to.
#pragma once

#include <span>
#include <vector>

#include "derive/exhibit_index.h"
#include "derive/series.h"
#include "table/printed_formula.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

class References {
 public:
  References(std::span<const Grid> grids, const ExhibitIndex& exhibits,
             const Vocabulary& vocabulary)
      : grids_(grids), exhibits_(exhibits), vocabulary_(vocabulary) {}

  // What a reference in the formula of `owner` may mean, the likeliest first.
  std::vector<GridSeries> find(const FormulaReference& reference, const GridSeries& owner) const;

 private:
  // The owner's table, the others of its block from the nearest before, and those after.
  std::vector<const Grid*> block_around(const Grid& grid) const;
  std::vector<GridSeries> by_tag(const FormulaReference& reference, const GridSeries& owner) const;
  std::vector<GridSeries> by_name(const FormulaReference& reference, const GridSeries& owner) const;

  std::span<const Grid> grids_;
  const ExhibitIndex& exhibits_;
  const Vocabulary& vocabulary_;
};

// The position of `source` that the reference picks when `user` is worked at `position`.
// `backwards` takes "next" and "prior" the other way.
std::optional<std::size_t> picked_position(const FormulaReference& reference,
                                           const GridSeries& source, const GridSeries& user,
                                           std::size_t position, bool backwards);

}  // namespace ratecheck
