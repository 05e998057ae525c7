#ifdef RATECHECK_PDF

#include "read/poppler/recording_device.h"

#include <GfxFont.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <span>

#include "figure/strings.h"

namespace ratecheck::pdf {
namespace {

constexpr double kCapitalHeight = 0.7;  // In sizes of the type.
constexpr double kOverflowingLines = 3;
constexpr double kLargestLetter = 30;        // In points.
constexpr std::size_t kMostMarks = 100'000;  // Far more than any table has rules.

Box point_at(const GfxState& state, double x, double y) {
  double across = 0;
  double down = 0;
  state.transform(x, y, &across, &down);
  return {across, across, down, down};
}

Box clip_of(const GfxState& state) {
  Box box;
  state.getClipBBox(&box.left, &box.top, &box.right, &box.bottom);
  return box;
}

// Its box, if it is a rectangle or a line that lies square on the page.
std::optional<Box> rectangle_of(const GfxState& state, const GfxSubpath& path) {
  constexpr double kAskew = 0.1;
  const int count = path.getNumPoints();
  if (count < 2 || count > 5) return std::nullopt;
  const Box first = point_at(state, path.getX(0), path.getY(0));
  Box box = first;
  Box last = first;
  for (int i = 1; i <= count; ++i) {
    const Box point = i == count ? first : point_at(state, path.getX(i), path.getY(i));
    if ((i < count && path.getCurve(i)) ||
        std::min(std::abs(point.left - last.left), std::abs(point.top - last.top)) > kAskew)
      return std::nullopt;
    box.cover(point);
    last = point;
  }
  return box;
}

Box extent_of(const GfxState& state, const GfxSubpath& path) {
  Box box = point_at(state, path.getX(0), path.getY(0));
  for (int i = 1; i < path.getNumPoints(); ++i)
    box.cover(point_at(state, path.getX(i), path.getY(i)));
  return box;
}

// Where the parts of one path overlap, one may be a hole in another.
bool are_apart(const std::vector<Box>& boxes) {
  constexpr std::size_t kMostCompared = 32;
  if (boxes.size() > kMostCompared) return false;
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (boxes[i].overlap(boxes[j]) > 0 && boxes[i].top < boxes[j].bottom &&
          boxes[j].top < boxes[i].bottom)
        return false;
    }
  }
  return true;
}

bool is_of_symbols(const GfxFont& font) {
  static constexpr std::array<std::string_view, 8> kNames = {
      "Symbol", "dings", "Dingbats", "Math", "Extra", "CMEX", "CMSY", "Awesome"};
  const std::string name = font.getName().value_or("");
  return std::ranges::any_of(kNames, [&](std::string_view part) { return contains(name, part); });
}

bool is_named_minus(const GfxFont& font, CharCode code, char32_t character) {
  constexpr char32_t kSymbolMinus = 0xF02D;  // Word gives Symbol's signs codes for private use.
  if (character == kSymbolMinus) return true;
  if (font.isCIDFont() || code > 0xFF) return false;
  const char* name = static_cast<const Gfx8BitFont&>(font).getCharName(static_cast<int>(code));
  const std::string_view known = name == nullptr ? "" : name;
  return known == "minus" || known == "hyphen" || known == "endash";
}

bool is_pale(GfxState& state) {
  constexpr int kOutlined = 1;
  GfxGray grey = 0;
  state.getFillGray(&grey);
  // White is for words on a dark ground.
  return state.getFillOpacity() < 1 || state.getRender() == kOutlined ||
         (colToDbl(grey) > 0.55 && colToDbl(grey) < 0.98);
}

}  // namespace

void RecordingDevice::startPage(int number, GfxState* state, XRef* xref) {
  drawing_.page = {0, state->getPageWidth(), 0, state->getPageHeight()};
  GlyphDevice::startPage(number, state, xref);
}

void RecordingDevice::saveState(GfxState* /*state*/) { masked_.push_back(masked_.back()); }

void RecordingDevice::restoreState(GfxState* state) {
  if (masked_.size() > 1) masked_.pop_back();
  GlyphDevice::restoreState(state);
}

void RecordingDevice::clip(GfxState* state) {
  const GfxPath& path = *state->getPath();
  if (path.getNumSubpaths() != 1 || !rectangle_of(*state, *path.getSubpath(0)))
    masked_.back() = true;
}

int RecordingDevice::font_index(const GfxFont& font) {
  std::vector<Font>& fonts = drawing_.fonts;
  const auto index = std::ranges::find(fonts, font.getID()->num, &Font::id) - fonts.begin();
  if (index == std::ssize(fonts)) fonts.push_back({font.getID()->num, is_of_symbols(font)});
  return static_cast<int>(index);
}

void RecordingDevice::beginString(GfxState* state, const GooString* /*text*/) {
  constexpr int kInvisible = 3;
  constexpr double kLeastSlant = 0.15;  // More than a scanner's skew.
  std::array<double, 4> matrix{};
  state->getFontTransMat(&matrix[0], &matrix[1], &matrix[2], &matrix[3]);
  const double across = std::abs(matrix[0]);
  const double down = std::abs(matrix[1]);
  ++style_.string;
  style_.font = font_index(*state->getFont());
  style_.size = state->getTransformedFontSize();
  style_.turns = across >= down ? (matrix[0] >= 0 ? 0 : 2) : (matrix[1] > 0 ? 1 : 3);
  style_.slanted = std::min(across, down) > kLeastSlant * std::max(across, down);
  style_.invisible = state->getRender() == kInvisible;
  // Only a watermark's colour matters, and colours may be slow to convert.
  style_.pale = (style_.slanted || style_.size > kLargestLetter - 1) && is_pale(*state);
}

void RecordingDevice::drawChar(GfxState* state, double x, double y, double dx, double dy,
                               double origin_x, double origin_y, CharCode code, int /*bytes*/,
                               const Unicode* text, int length) {
  Glyph& glyph = drawing_.glyphs.emplace_back(style_);
  static_cast<Box&>(glyph) = point_at(*state, x, y);
  // Spacing that is added after a glyph may reach across to the next column.
  const double spacing = (state->getCharSpace() + (code == ' ' ? state->getWordSpace() : 0)) *
                         state->getHorizScaling();
  double spacing_x = 0;
  double spacing_y = 0;
  state->textTransformDelta(spacing, 0, &spacing_x, &spacing_y);
  glyph.cover(point_at(*state, x + dx - spacing_x, y + dy - spacing_y));
  const std::array<double*, 4> head = {&glyph.top, &glyph.right, &glyph.bottom, &glyph.left};
  *head.at(static_cast<std::size_t>(glyph.turns)) +=
      (glyph.turns == 0 || glyph.turns == 3 ? -kCapitalHeight : kCapitalHeight) * glyph.size;
  glyph.code = code;
  // Text that the page spells out itself does not depend on its font.
  glyph.character = has_actual_text_ ? U'a' : length > 0 ? text[0] : 0;
  const Box clip = clip_of(*state);
  const double beyond = std::max({clip.left - glyph.centre(), glyph.centre() - clip.right,
                                  clip.top - glyph.middle(), glyph.middle() - clip.bottom});
  glyph.clipped = beyond > 0;
  glyph.clipped_far = beyond > kOverflowingLines * glyph.size;
  glyph.named_minus = is_named_minus(*state->getFont(), code, glyph.character);
  GlyphDevice::drawChar(state, x, y, dx, dy, origin_x, origin_y, code, 1, text, length);
}

void RecordingDevice::beginActualText(GfxState* state, const GooString* text) {
  has_actual_text_ = true;
  GlyphDevice::beginActualText(state, text);
}

void RecordingDevice::endActualText(GfxState* state) {
  has_actual_text_ = false;
  GlyphDevice::endActualText(state);
}

bool RecordingDevice::paints_solidly(const GfxState& state) const {
  return !masked_.back() && state.getFillOpacity() >= 1 && state.getBlendMode() == gfxBlendNormal;
}

void RecordingDevice::add_mark(std::vector<Mark>& marks, const GfxState& state, const Box& box,
                               bool opaque) const {
  const Box clip = clip_of(state);
  const Box shown{std::max(box.left, clip.left), std::min(box.right, clip.right),
                  std::max(box.top, clip.top), std::min(box.bottom, clip.bottom)};
  if (shown.width() >= 0 && shown.height() >= 0 && marks.size() < kMostMarks)
    marks.push_back({shown, drawing_.glyphs.size(), opaque && paints_solidly(state)});
}

void RecordingDevice::stroke(GfxState* state) {
  const GfxPath& path = *state->getPath();
  const double half = state->getTransformedLineWidth() / 2;
  for (int i = 0; i < path.getNumSubpaths(); ++i) {
    const std::optional<Box> line = rectangle_of(*state, *path.getSubpath(i));
    if (!line || std::min(line->width(), line->height()) > 1) continue;
    const double across = line->width() < line->height() ? half : 0;
    const double down = half - across;
    add_mark(drawing_.rectangles, *state,
             {line->left - across, line->right + across, line->top - down, line->bottom + down},
             false);
  }
}

void RecordingDevice::fill(GfxState* state) {
  const GfxPath& path = *state->getPath();
  std::vector<Box> rectangles;
  for (int i = 0; i < path.getNumSubpaths(); ++i) {
    const GfxSubpath& part = *path.getSubpath(i);
    if (const std::optional<Box> rectangle = rectangle_of(*state, part)) {
      rectangles.push_back(*rectangle);
    } else if (part.getNumPoints() > 6 && extent_of(*state, part).height() < kLargestLetter) {
      ++drawing_.shapes;
    }
  }
  const bool opaque = std::ssize(rectangles) == path.getNumSubpaths() && are_apart(rectangles);
  for (const Box& rectangle : rectangles) add_mark(drawing_.rectangles, *state, rectangle, opaque);
}

void RecordingDevice::add_picture(const GfxState& state, int width, int height, bool opaque) {
  Box box = point_at(state, 0, 0);
  box.cover(point_at(state, 1, 1));
  const Box square = box;
  box.cover(point_at(state, 0, 1));
  box.cover(point_at(state, 1, 0));
  // A tilted picture leaves the corners of its box bare.
  const bool fills_box = square.width() * square.height() > 0.9 * box.width() * box.height();
  add_mark(drawing_.pictures, state, box, opaque && fills_box);
  drawing_.picture_pixels += static_cast<double>(width) * height;
}

// The base class passes over the data of an inline picture.
void RecordingDevice::drawImageMask(GfxState* state, Object* ref, Stream* data, int width,
                                    int height, bool invert, bool interpolate, bool is_inline) {
  add_picture(*state, width, height, false);
  GlyphDevice::drawImageMask(state, ref, data, width, height, invert, interpolate, is_inline);
}

void RecordingDevice::drawImage(GfxState* state, Object* ref, Stream* data, int width, int height,
                                GfxImageColorMap* colours, bool interpolate,
                                const int* clear_colours, bool is_inline) {
  add_picture(*state, width, height, clear_colours == nullptr);
  GlyphDevice::drawImage(state, ref, data, width, height, colours, interpolate, clear_colours,
                         is_inline);
}

// Some programs place a picture as a pattern whose one tile fills the shape.
bool RecordingDevice::tilingPatternFill(GfxState* state, Gfx*, Catalog*, GfxTilingPattern* pattern,
                                        const double*, int x0, int y0, int x1, int y1, double,
                                        double) {
  const Dict* resources = pattern->getResDict();
  constexpr double kFewTiles = 9;
  if ((1.0 * x1 - x0) * (1.0 * y1 - y0) <= kFewTiles && resources != nullptr &&
      resources->hasKey("XObject"))
    add_mark(drawing_.pictures, *state, clip_of(*state), false);
  return true;
}

void RecordingDevice::beginTransparencyGroup(GfxState*, const double*, GfxColorSpace*, bool, bool,
                                             bool) {
  groups_.push_back({drawing_.glyphs.size(), drawing_.rectangles.size(), drawing_.pictures.size()});
}

// Within a group everything is solid. How much shows through is known only at its end.
void RecordingDevice::end_group(bool is_solid, bool is_pale) {
  if (groups_.empty()) return;
  const GroupStart start = groups_.back();
  groups_.pop_back();
  if (is_solid) return;
  for (Glyph& glyph : std::span(drawing_.glyphs).subspan(start.glyphs))
    glyph.pale = glyph.pale || is_pale;
  for (Mark& mark : std::span(drawing_.rectangles).subspan(start.rectangles)) mark.opaque = false;
  for (Mark& mark : std::span(drawing_.pictures).subspan(start.pictures)) mark.opaque = false;
}

void RecordingDevice::paintTransparencyGroup(GfxState* state, const double* /*box*/) {
  end_group(paints_solidly(*state), state->getFillOpacity() < 1);
}

void RecordingDevice::setSoftMask(GfxState*, const double*, bool, Function*, GfxColor*) {
  end_group(false, false);
  // Poppler may draw the mask within a state of its own, so it is taken to hold in all.
  masked_.assign(masked_.size(), true);
}

}  // namespace ratecheck::pdf

#endif
