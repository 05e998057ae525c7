// Where something is printed on a page of a PDF.
#pragma once

#include <algorithm>

namespace ratecheck {

// In points, from the top left corner. The reader straightens a page to find its rows and columns,
// but a frame stays where the ink is.
struct Frame {
  float left = 0;
  float right = 0;
  float top = 0;
  float bottom = 0;

  bool is_empty() const { return right <= left; }
  void cover(const Frame& other) {
    if (other.is_empty()) return;
    *this = is_empty() ? other
                       : Frame{std::min(left, other.left), std::max(right, other.right),
                               std::min(top, other.top), std::max(bottom, other.bottom)};
  }
};

}  // namespace ratecheck
