// Makes a scan fit to read: straight, dark on light, and without its rules.
#pragma once

#include <vector>

#include "read/ocr/grey_image.h"
#include "read/ocr/ink_runs.h"
#include "read/ocr/library.h"

namespace ratecheck::ocr {

struct CleanPage {
  Picture grey;
  std::vector<Blot> blots;
  double tilt = 0;  // It was turned clockwise about its middle by so many radians, to be straight.
};

// With its paper white and its ink black.
Picture picture_of(const GreyImage& image);

// It is first turned clockwise by so many quarters.
CleanPage clean_page(Pix& scan, int turns);

}  // namespace ratecheck::ocr
