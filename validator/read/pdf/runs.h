// Groups words into runs: the words of one cell on one baseline.
#pragma once

#include <vector>

#include "read/pdf/mending.h"

namespace ratecheck::pdf {

// Its box is where it counts as standing, which for a wrapped cell is one of its lines.
struct Run : Box {
  std::vector<WordBox> words;
  bool figure = false;
  bool parted = false;  // It is not the rest of the run before it, however near.
  Box whole;            // All the lines of a wrapped cell.
};

// From the top, and from left to right on each baseline.
std::vector<Run> runs_of(std::vector<Baseline> lines);

}  // namespace ratecheck::pdf
