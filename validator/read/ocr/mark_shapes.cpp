#ifdef RATECHECK_OCR

#include "read/ocr/mark_shapes.h"

#include <algorithm>

namespace ratecheck::ocr {
namespace {

// From 0 for white to 1 for black.
double darkness_at(Pix& page, double x, double y) {
  constexpr l_uint32 kWhite = 255;
  l_uint32 grey = 0;
  const int outside = OCR_CALL(pixGetPixel)(&page, static_cast<int>(x), static_cast<int>(y), &grey);
  return outside != 0 ? 0 : 1 - static_cast<double>(grey) / kWhite;
}

}  // namespace

bool is_caret(Pix& page, const InkRun& run, const Blot& blot) {
  const auto has_ink = [&](double across, double down) {
    return darkness_at(page, blot.left + across * blot.width(), blot.top + down * blot.height()) >
           0.4;
  };
  // The upper ring of a "%" stands over its stroke.
  const auto is_under = [&](const Blot& other) {
    return &other != &blot && other.overlap(blot) > 0.3 * blot.width();
  };
  return blot.bottom < run.baseline - 0.2 * run.capital && blot.height() > 0.35 * run.capital &&
         blot.width() > 0.6 * blot.height() && has_ink(0.5, 0.12) && !has_ink(0.5, 0.7) &&
         !has_ink(0.5, 0.92) && !has_ink(0.1, 0.2) && !has_ink(0.9, 0.2) &&
         std::ranges::none_of(run.blots, is_under);
}

bool has_tail(Pix& page, const InkRun& run, const Blot& mark) {
  const auto darkest_in_row = [&](double y) {
    double darkest = 0;
    for (int x = static_cast<int>(mark.left) - 1; x < mark.right; ++x)
      darkest = std::max(darkest, darkness_at(page, x, y));
    return darkest;
  };
  // Blur spreads a point as far below the baseline as it does the digits, which is under a pixel.
  return darkest_in_row(run.baseline + std::max(1.0, 0.07 * run.capital)) >
         0.3 * darkest_in_row(run.baseline - 1);
}

}  // namespace ratecheck::ocr

#endif
