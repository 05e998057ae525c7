// Amounts that are printed in thousands or millions.
#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "recognise/form/section.h"

namespace ratecheck {

// A mark in a column's heading or a row's label says which figures it is for. One in a title or a
// note does not: it may or may not cover exposures, counts and averages.
class Units {
 public:
  explicit Units(const Section& section);

  // Scales a figure that has a mark of its own.
  void apply(const Place& place, Cell& cell);

  // Throws InputError if amounts were read under a mark that is for no column or row, unless the
  // manifest has said which they are.
  void refuse_if_unclear() const;

 private:
  void read_marks(std::span<const Line> lines, std::size_t at);

  std::map<std::pair<const Row*, int>, int> of_cells_;
  std::map<const Row*, int> of_rows_;
  std::vector<Place> unclaimed_;
  std::map<int, std::pair<int, bool>> columns_;  // Each power, and whether figures have followed.
  bool has_plain_amounts_ = false;
  bool settled_ = false;
};

}  // namespace ratecheck
