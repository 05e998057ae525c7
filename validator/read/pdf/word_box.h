// A word of a PDF page, and where it is printed.
#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

namespace ratecheck::pdf {

// In points, from the top left corner of the page as it is shown.
struct Box {
  double left = 0;
  double right = 0;
  double top = 0;
  double bottom = 0;

  double width() const { return right - left; }
  double height() const { return bottom - top; }
  double centre() const { return (left + right) / 2; }
  double middle() const { return (top + bottom) / 2; }
  // From side to side, and negative for boxes that are apart.
  double overlap(const Box& other) const {
    return std::min(right, other.right) - std::max(left, other.left);
  }
};

// Orders for sorting, whose ties are broken so that the result never depends on the library.
inline std::pair<double, double> downwards(const Box& box) { return {box.middle(), box.left}; }
inline std::pair<double, double> across(const Box& box) { return {box.left, box.top}; }

struct WordBox : Box {
  std::string text;  // Valid UTF-8, and never empty.
  int turns = 0;     // Quarter turns clockwise.
  // Where each character ends, as a share of the word's length. Only for ASCII with a digit in it.
  std::vector<float> ends;
  bool doubtful = false;
};

}  // namespace ratecheck::pdf
