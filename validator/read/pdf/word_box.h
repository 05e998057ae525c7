// A word of a PDF page, and where it is printed.
#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "document/frame.h"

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
  bool holds(double x, double y) const {
    return x >= left && x <= right && y >= top && y <= bottom;
  }
  void cover(const Box& other) {
    *this = {std::min(left, other.left), std::max(right, other.right), std::min(top, other.top),
             std::max(bottom, other.bottom)};
  }
};

inline Frame frame_of(const Box& box) {
  return {static_cast<float>(box.left), static_cast<float>(box.right), static_cast<float>(box.top),
          static_cast<float>(box.bottom)};
}

// As it stands when text with so many quarter turns is set upright.
inline Box turned_back(Box box, int turns) {
  for (; turns > 0; --turns) box = {box.top, box.bottom, -box.right, -box.left};
  return box;
}

// Orders for sorting, whose ties are broken so that the result never depends on the library.
inline std::pair<double, double> downwards(const Box& box) { return {box.middle(), box.left}; }
inline std::pair<double, double> across(const Box& box) { return {box.left, box.top}; }

// The share of a word's height that lies below its baseline, in common type.
inline constexpr double kDescent = 0.225;

struct WordBox : Box {
  std::string text;  // Valid UTF-8, and never empty.
  int turns = 0;     // Quarter turns clockwise.
  // Where each character ends, as a share of the word's length. Only for ASCII with a digit in it.
  std::vector<float> ends;
  bool doubtful = false;
  bool ocr = false;
  Frame frame;
};

struct PageWords {
  std::vector<WordBox> words;
  std::string unread;  // Why some or all of the page is not among them, if so.
};

}  // namespace ratecheck::pdf
