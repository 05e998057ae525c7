#include "read/page_picture.h"

#ifdef RATECHECK_PDF
#include <png.h>
#endif

#include <array>
#include <utility>

namespace ratecheck {
namespace {

// Type of five points can still be read.
constexpr double kShownDotsPerInch = 170;

std::size_t index_of(const Page& page) { return static_cast<std::size_t>(page.number - 1); }

#ifdef RATECHECK_PDF

// Sixteen greys keep the edges of letters smooth, in half the bytes.
std::string png_from(ocr::GreyImage image) {
  constexpr int kGreys = 16;
  constexpr int kGreyStep = 255 / (kGreys - 1);
  std::array<std::uint8_t, kGreys> greys{};
  for (std::size_t i = 0; i < greys.size(); ++i)
    greys[i] = static_cast<std::uint8_t>(i * kGreyStep);
  for (std::uint8_t& pixel : image.pixels)
    pixel = static_cast<std::uint8_t>((pixel + kGreyStep / 2) / kGreyStep);

  png_image png{.version = PNG_IMAGE_VERSION,
                .width = static_cast<png_uint_32>(image.width),
                .height = static_cast<png_uint_32>(image.height),
                .format = PNG_FORMAT_GRAY | PNG_FORMAT_FLAG_COLORMAP,
                .colormap_entries = kGreys};
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
  std::string bytes(size, '\0');
  const bool is_written =
      !image.pixels.empty() && png_image_write_to_memory(&png, bytes.data(), &size, 0,
                                                         image.pixels.data(), 0, greys.data()) != 0;
  return bytes.substr(0, is_written ? size : 0);
}

#else

std::string png_from(const ocr::GreyImage& /*image*/) { return ""; }

#endif

}  // namespace

Frame PagePictures::paper_of(const Page& page) const {
  Frame paper = pdf::frame_of(file_.box_of(index_of(page)));
  if (page.turns % 2 == 1) std::swap(paper.right, paper.bottom);
  return paper;
}

std::string PagePictures::png_of(const Page& page) const {
  return png_from(file_.picture_of(index_of(page), page.turns, kShownDotsPerInch));
}

Frame on_paper(Frame frame, const Page& page, const Frame& paper) {
  for (int left = page.turns; left > 0; --left) {
    // The side that becomes the height with this turn.
    const float side = left % 2 == 1 ? paper.bottom : paper.right;
    frame = {frame.top, frame.bottom, side - frame.right, side - frame.left};
  }
  return frame;
}

}  // namespace ratecheck
