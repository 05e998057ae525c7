// Finds the boxes near a place without looking through all of a page's.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

#include "read/pdf/word_box.h"

namespace ratecheck::pdf {

template <typename Item>
class BoxIndex {
 public:
  explicit BoxIndex(const Box& page) : page_(page) {}

  // The item must outlive the index.
  void add(const Item& item) {
    for (std::size_t band = band_of(item.top); band <= band_of(item.bottom); ++band) {
      if (bands_.at(band).size() < kMostInBand) bands_.at(band).push_back(&item);
    }
  }

  // Whether one that meets `box` passes the test. The test may see an item twice.
  template <typename Test>
  bool any(const Box& box, Test test) const {
    for (std::size_t band = band_of(box.top); band <= band_of(box.bottom); ++band) {
      for (const Item* item : bands_.at(band)) {
        if (item->overlap(box) >= 0 && item->top <= box.bottom && item->bottom >= box.top &&
            test(*item))
          return true;
      }
    }
    return false;
  }

 private:
  static constexpr std::size_t kBands = 128;
  static constexpr std::size_t kMostInBand = 1000;  // Bounds the work on a page of specks.

  std::size_t band_of(double y) const {
    const double band = (y - page_.top) / page_.height() * kBands;
    return band > 0 ? static_cast<std::size_t>(std::min(band, kBands - 1.0)) : 0;
  }

  Box page_;
  std::array<std::vector<const Item*>, kBands> bands_;
};

}  // namespace ratecheck::pdf
