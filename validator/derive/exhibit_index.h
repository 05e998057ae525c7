// Finds the tables of the exhibit that a formula or a footnote cites.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "recognise/grid.h"

namespace ratecheck {

class ExhibitIndex {
 public:
  explicit ExhibitIndex(std::span<const Grid> grids);

  // By its number, its title, its sheet or its page. Those in the citing file come first, and the
  // citing table is not among them.
  std::vector<const Grid*> find(std::string_view cited, const Grid& citing) const;

 private:
  struct Entry {
    const Grid* grid = nullptr;
    std::vector<Words> names;
  };

  std::vector<Entry> entries_;
};

}  // namespace ratecheck
