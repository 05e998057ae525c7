#include "read/poppler/page_image.h"

#ifdef RATECHECK_PDF

#include <GfxFont.h>
#include <GfxState.h>
#include <PDFDoc.h>
#include <SplashOutputDev.h>
#include <splash/SplashBitmap.h>

#include <algorithm>
#include <cmath>

namespace ratecheck::pdf {
namespace {

constexpr double kOcrDotsPerInch = 300;
constexpr double kMostPixels = 17e6;  // A sheet of 11 by 17 inches. A larger one gets fewer dots.

constexpr double kMostPixelsAcross = 20e3;

class ImageDevice : public SplashOutputDev {
 public:
  ImageDevice(SplashColorPtr paper, const std::vector<int>& fonts)
      : SplashOutputDev(splashModeMono8, 1, false, paper), fonts_(fonts) {}

  void drawChar(GfxState* state, double x, double y, double dx, double dy, double origin_x,
                double origin_y, CharCode code, int bytes, const Unicode* text,
                int length) override {
    if (is_wanted(*state))
      SplashOutputDev::drawChar(state, x, y, dx, dy, origin_x, origin_y, code, bytes, text, length);
  }

  // True says that the glyph needs no drawing.
  bool beginType3Char(GfxState* state, double x, double y, double dx, double dy, CharCode code,
                      const Unicode* text, int length) override {
    return !is_wanted(*state) ||
           SplashOutputDev::beginType3Char(state, x, y, dx, dy, code, text, length);
  }

 private:
  bool is_wanted(const GfxState& state) const {
    return state.getFont() && std::ranges::count(fonts_, state.getFont()->getID()->num) > 0;
  }

  const std::vector<int>& fonts_;
};

ocr::GreyImage drawn_by(SplashOutputDev& device, PDFDoc& document, int number, int turns,
                        double dots_per_inch) {
  const double width = document.getPageCropWidth(number) / 72;
  const double height = document.getPageCropHeight(number) / 72;
  const double dots = std::min({dots_per_inch, std::sqrt(kMostPixels / (width * height)),
                                kMostPixelsAcross / std::max(width, height)});
  if (!(dots > 0)) return {};
  device.startDoc(&document);
  document.displayPage(&device, number, dots, dots, (4 - turns) % 4 * 90, false, true, false);

  SplashBitmap& bitmap = *device.getBitmap();
  const unsigned char* first = bitmap.getDataPtr();
  if (first == nullptr) return {};
  const std::ptrdiff_t size = std::ptrdiff_t{bitmap.getRowSize()} * bitmap.getHeight();
  return {bitmap.getWidth(), bitmap.getHeight(), dots, {first, first + size}};
}

}  // namespace

ocr::GreyImage page_image(PDFDoc& document, int number, const std::vector<int>& fonts) {
  SplashColor paper = {255};
  ImageDevice device(paper, fonts);
  return drawn_by(device, document, number, 0, kOcrDotsPerInch);
}

ocr::GreyImage page_picture(PDFDoc& document, int number, int turns, double dots_per_inch) {
  SplashColor paper = {255};
  SplashOutputDev device(splashModeMono8, 1, false, paper);
  return drawn_by(device, document, number, turns, dots_per_inch);
}

}  // namespace ratecheck::pdf

#endif
