#ifdef RATECHECK_OCR

#include "read/ocr/mark_shapes.h"

#include <algorithm>
#include <cmath>

namespace ratecheck::ocr {
namespace {

// From 0 for white to 1 for black.
double darkness_at(Pix& page, double x, double y) {
  constexpr l_uint32 kWhite = 255;
  l_uint32 grey = 0;
  const int outside = OCR_CALL(pixGetPixel)(&page, static_cast<int>(x), static_cast<int>(y), &grey);
  return outside != 0 ? 0 : 1 - static_cast<double>(grey) / kWhite;
}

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

bool is_plus(Pix& page, const InkRun& run, const Blot& blot) {
  const auto has_ink = [&](double across, double down) {
    return darkness_at(page, blot.left + across * blot.width(), blot.top + down * blot.height()) >
           0.35;
  };
  return blot.top > run.baseline - 0.95 * run.capital && blot.height() > 0.45 * run.capital &&
         std::abs(blot.width() - blot.height()) < 0.2 * blot.height() && has_ink(0.5, 0.5) &&
         has_ink(0.15, 0.5) && has_ink(0.85, 0.5) && has_ink(0.5, 0.15) && has_ink(0.5, 0.85) &&
         !has_ink(0.2, 0.2) && !has_ink(0.8, 0.2) && !has_ink(0.2, 0.8) && !has_ink(0.8, 0.8);
}

// A bar with a dot on each side of it.
bool is_division(const Blot& bar, const Blot& one, const Blot& other) {
  const auto is_dot = [&](const Blot& dot) {
    return dot.left > bar.left && dot.right < bar.right && dot.width() < 0.5 * bar.width();
  };
  return bar.width() > 2 * bar.height() && is_dot(one) && is_dot(other) &&
         (one.middle() < bar.middle()) != (other.middle() < bar.middle());
}

}  // namespace

Sign sign_at(Pix& page, const InkRun& run, std::size_t index) {
  const std::vector<Blot>& blots = run.blots;
  if (index + 2 < blots.size() && is_division(blots[index], blots[index + 1], blots[index + 2]))
    return {" ÷ ", 3};
  if (index + 1 == blots.size()) return {};
  if (index > 0) return is_caret(page, run, blots[index]) ? Sign{"^", 1} : Sign{};
  const bool is_close = blots[1].left - blots[0].right < 0.35 * run.capital;
  return is_close && is_plus(page, run, blots[0]) ? Sign{"+", 1} : Sign{};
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
