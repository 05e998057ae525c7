#ifdef RATECHECK_OCR

#include "read/ocr/clean_page.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <new>
#include <numbers>

namespace ratecheck::ocr {
namespace {

constexpr int kWhite = 255;
constexpr int kInk = 150;       // Darker than this is ink. Shading is lighter.
constexpr int kFaintInk = 200;  // A hairline is lighter than letters are.
// In pixels. No letter has a straight stroke this long.
constexpr int kShortestRule = 70;
constexpr int kShortestUpright = 100;

Picture ink_of(Pix& grey, int threshold = kInk) {
  return own(OCR_CALL(pixThresholdToBinary)(&grey, threshold));
}

// What is left of the ink where a block of this size fits in it.
Picture opened(Pix& ink, int width, int height) {
  return own(OCR_CALL(pixOpenBrick)(nullptr, &ink, width, height));
}

Picture widened(Pix& ink, int width, int height) {
  return own(OCR_CALL(pixDilateBrick)(nullptr, &ink, width, height));
}

std::vector<Blot> blots_of(Pix& ink) {
  const auto destroy = [](Boxa* boxes) { OCR_CALL(boxaDestroy)(&boxes); };
  const std::unique_ptr<Boxa, decltype(destroy)> boxes(OCR_CALL(pixConnCompBB)(&ink, 8), destroy);
  if (!boxes) throw std::bad_alloc();
  std::vector<Blot> blots;
  for (int i = 0; i < OCR_CALL(boxaGetCount)(boxes.get()); ++i) {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
    OCR_CALL(boxaGetBoxGeometry)(boxes.get(), i, &x, &y, &width, &height);
    blots.push_back({1.0 * x, 1.0 * x + width, 1.0 * y, 1.0 * y + height});
  }
  return blots;
}

CleanPage straightened(Picture grey) {
  constexpr float kMostDegrees = 7;
  float degrees = 0;
  float confidence = 0;
  const int failed = OCR_CALL(pixFindSkewSweepAndSearch)(ink_of(*grey).get(), &degrees, &confidence,
                                                         4, 2, kMostDegrees, 0.5F, 0.01F);
  if (failed != 0 || confidence < 1.5F || std::abs(degrees) < 0.03F) return {std::move(grey)};
  const float tilt = degrees * std::numbers::pi_v<float> / 180;
  return {.grey = own(OCR_CALL(pixRotateAMGray)(grey.get(), tilt, kWhite)), .tilt = tilt};
}

Picture part_of(Pix& picture, const Blot& box, int depth) {
  const auto width = static_cast<int>(box.width());
  const auto height = static_cast<int>(box.height());
  Picture part = own(OCR_CALL(pixCreate)(width, height, depth));
  OCR_CALL(pixRasterop)(part.get(), 0, 0, width, height, PIX_SRC, &picture,
                        static_cast<int>(box.left), static_cast<int>(box.top));
  return part;
}

// Headings are often white on a dark band.
void invert_dark_bands(Pix& grey) {
  constexpr int kWidestStroke = 13;
  constexpr int kLowestBand = 27;
  constexpr float kMostlyInk = 0.7F;  // Bold words close up too, but are not this dark.
  const Picture ink = ink_of(grey);
  const Picture closed =
      own(OCR_CALL(pixCloseBrick)(nullptr, ink.get(), kWidestStroke, kWidestStroke));
  for (const Blot& band : blots_of(*opened(*closed, kShortestRule, kLowestBand))) {
    float share = 0;
    OCR_CALL(pixForegroundFraction)(part_of(*ink, band, 1).get(), &share);
    if (share < kMostlyInk) continue;
    const Picture part = part_of(grey, band, 8);
    OCR_CALL(pixInvert)(part.get(), part.get());
    l_uint32 paper = kWhite;
    OCR_CALL(pixGetRankValue)(part.get(), 2, 0.5F, &paper);
    OCR_CALL(pixGammaTRC)(part.get(), part.get(), 1, 0, static_cast<int>(paper));
    // The band's ragged rim is wiped, or it would pass for dashes.
    constexpr int kRim = 3;
    const auto x = static_cast<int>(band.left);
    const auto y = static_cast<int>(band.top);
    const auto width = static_cast<int>(band.width());
    const auto height = static_cast<int>(band.height());
    OCR_CALL(pixRasterop)(&grey, x - kRim, y - kRim, width + 2 * kRim, height + 2 * kRim, PIX_SET,
                          nullptr, 0, 0);
    OCR_CALL(pixRasterop)(&grey, x + kRim, y + kRim, width - 2 * kRim, height - 2 * kRim, PIX_SRC,
                          part.get(), kRim, kRim);
  }
}

void erase_rules(Pix& grey) {
  const Picture ink = ink_of(grey);
  const Picture faint = ink_of(grey, kFaintInk);
  Picture rules = opened(*faint, kShortestRule, 1);
  OCR_CALL(pixOr)(rules.get(), rules.get(), opened(*faint, 1, kShortestUpright).get());
  // Shading is wide both ways, and has letters on it.
  OCR_CALL(pixSubtract)(rules.get(), rules.get(), opened(*rules, 13, 13).get());
  OCR_CALL(pixOr)(rules.get(), rules.get(), opened(*ink, kShortestRule, 1).get());
  OCR_CALL(pixOr)(rules.get(), rules.get(), opened(*ink, 1, kShortestUpright).get());
  rules = widened(*rules, 3, 3);
  // The sides of one row's cells are short, but unlike letters they join the longer rules.
  const int taller_than_letters =
      std::max(30, static_cast<int>(1.6 * usual_height(blots_of(*ink))));
  const Picture sides = own(OCR_CALL(pixSeedfillBinary)(
      nullptr, rules.get(), opened(*ink, 1, taller_than_letters).get(), 8));
  OCR_CALL(pixOr)(rules.get(), rules.get(), widened(*sides, 3, 3).get());
  OCR_CALL(pixSetMasked)(&grey, rules.get(), kWhite);
}

// The grey that so large a share of the pixels are darker than.
int grey_at(const std::array<std::size_t, 256>& counts, double share, std::size_t pixels) {
  std::size_t seen = 0;
  for (std::size_t grey = 0; grey < counts.size(); ++grey) {
    seen += counts.at(grey);
    if (static_cast<double>(seen) > share * static_cast<double>(pixels))
      return static_cast<int>(grey);
  }
  return kWhite;
}

}  // namespace

Picture picture_of(const GreyImage& image) {
  Picture picture = own(OCR_CALL(pixCreate)(image.width, image.height, 8));
  auto* const data = reinterpret_cast<std::uint8_t*>(OCR_CALL(pixGetData)(picture.get()));
  const std::ptrdiff_t stride = std::ptrdiff_t{4} * OCR_CALL(pixGetWpl)(picture.get());
  for (std::ptrdiff_t row = 0; row < image.height; ++row)
    std::copy_n(image.pixels.begin() + row * image.width, image.width, data + row * stride);
  OCR_CALL(pixEndianByteSwap)(picture.get());

  std::array<std::size_t, 256> counts{};
  for (const std::uint8_t pixel : image.pixels) ++counts[pixel];
  const int paper = std::max(grey_at(counts, 0.6, image.pixels.size()), kInk);
  // Bounded, so that the grain of a blank page does not become ink.
  const int ink = std::min(grey_at(counts, 0.0005, image.pixels.size()), paper / 2);
  if (ink > 0 || paper < kWhite) OCR_CALL(pixGammaTRC)(picture.get(), picture.get(), 1, ink, paper);
  return picture;
}

CleanPage clean_page(Pix& scan, int turns) {
  CleanPage page = straightened(own(OCR_CALL(pixRotateOrth)(&scan, turns)));
  invert_dark_bands(*page.grey);
  erase_rules(*page.grey);
  page.blots = blots_of(*ink_of(*page.grey));
  return page;
}

}  // namespace ratecheck::ocr

#endif
