#pragma once

#include <cstdint>
#include <vector>

namespace ratecheck::ocr {

struct GreyImage {
  int width = 0;
  int height = 0;
  double dots_per_inch = 0;
  std::vector<std::uint8_t> pixels;  // Row by row from the top. 0 is black.
};

}  // namespace ratecheck::ocr
