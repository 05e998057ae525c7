// Joins a table that runs over a page break, so that one set of columns serves both pages.
#pragma once

#include <vector>

#include "read/layout.h"

namespace ratecheck::pdf {

// Lines that are laid out together. Their numbers give the reading order.
struct Part {
  double unit = 1;  // The width of a digit, in points.
  std::vector<WordLine> lines;
};

// If a table at the foot of `before` goes on at the head of `page`, all its lines move to one part
// of `page`. The footer and header between them stay out of it.
void continue_overleaf(std::vector<Part>& before, std::vector<Part>& page);

}  // namespace ratecheck::pdf
