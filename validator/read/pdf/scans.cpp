#include "read/pdf/scans.h"

#include <algorithm>

#include "read/pdf/box_index.h"

namespace ratecheck::pdf {
namespace {

constexpr double kLeastPictureShare = 0.06;  // Of the page: a table of four rows.
constexpr double kMarginShare = 0.15;        // Of its height, where stamps and footers are typed.
constexpr std::ptrdiff_t kFewGlyphs = 200;

bool is_typed(const Glyph& glyph) { return !glyph.dropped && !glyph.ocr && !glyph.is_space(); }

// The pictures are stationery or shading, with the body of the page typed on them.
bool are_backgrounds(const Drawing& drawing) {
  BoxIndex<Mark> pictures(drawing.page);
  for (const Mark& picture : drawing.pictures) pictures.add(picture);
  return kFewGlyphs <= std::ranges::count_if(drawing.glyphs, [&](const Glyph& glyph) {
           const Box page = turned_back(drawing.page, glyph.turns);
           const double off_middle = std::abs(glyph.upright().middle() - page.middle());
           return is_typed(glyph) && off_middle < (0.5 - kMarginShare) * page.height() &&
                  pictures.any(glyph, [](const Mark& /*picture*/) { return true; });
         });
}

}  // namespace

bool has_large_pictures(const Drawing& drawing) {
  double area = 0;
  for (const Mark& picture : drawing.pictures) area += picture.width() * picture.height();
  return area >= kLeastPictureShare * drawing.page.width() * drawing.page.height();
}

std::string_view why_ocr_is_needed(const Drawing& drawing) {
  if (std::ranges::any_of(drawing.fonts, &Font::gives_nonsense))
    return "the page has a font that gives nonsense as its text";
  if (has_large_pictures(drawing) && !are_backgrounds(drawing))
    return "the page is a scan or has a large picture";
  const auto shapes = static_cast<std::ptrdiff_t>(drawing.shapes);
  if (shapes >= kFewGlyphs && shapes > std::ranges::count_if(drawing.glyphs, is_typed))
    return "the page's letters are drawn as shapes";
  return {};
}

}  // namespace ratecheck::pdf
