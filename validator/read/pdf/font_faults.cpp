#include "read/pdf/font_faults.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "figure/strings.h"

namespace ratecheck::pdf {
namespace {

// A control code, one for private use, or the mark for an unknown character.
bool has_no_character(const Glyph& glyph) {
  const char32_t c = glyph.character;
  return (c < ' ' && c != '\t' && c != '\n' && c != '\r') || (c >= 0x7F && c < 0xA0) ||
         (c >= 0xE000 && c <= 0xF8FF) || c == 0xFFFD || c >= 0xF0000;
}

// A font that numbers its glyphs in order of use gives these as often as letters.
bool is_rare_sign(const Glyph& glyph) {
  return glyph.character < 0x7F &&
         is_one_of(static_cast<char>(glyph.character), "!\"#&';<>?@\\^`{|}~");
}

struct FontUse {
  std::size_t glyphs = 0;
  std::size_t odd_glyphs = 0;
  std::set<unsigned> odd_codes;
  std::set<unsigned> lost_codes;

  // Sound fonts lose a bullet or a ligature, but not many kinds of glyph, and not often.
  bool is_nonsense() const {
    return (lost_codes.size() >= 4 || odd_codes.size() >= 6) && 8 * odd_glyphs >= glyphs;
  }
};

bool starts_figure(const Glyph& glyph) {
  return glyph.is_digit() || glyph.character == '$' || glyph.character == '.';
}

// It stands where the sign of the figure after it would.
bool leads_figure(const std::vector<Glyph>& glyphs, std::size_t i) {
  if (i + 1 == glyphs.size() || !starts_figure(glyphs[i + 1]) || !glyphs[i + 1].follows(glyphs[i]))
    return false;
  return i == 0 || !glyphs[i].follows(glyphs[i - 1]) || glyphs[i - 1].is_space() ||
         glyphs[i - 1].character == '$' || glyphs[i - 1].character == '(';
}

bool is_only_digit_of_its_font(const std::vector<Glyph>& glyphs, const Glyph& glyph) {
  return std::ranges::none_of(glyphs, [&](const Glyph& other) {
    return other.font == glyph.font && other.is_digit() && other.code != glyph.code;
  });
}

}  // namespace

void drop_nonsense(Drawing& drawing) {
  std::vector<FontUse> uses(drawing.fonts.size());
  for (const Glyph& glyph : drawing.glyphs) {
    if (glyph.dropped || glyph.ocr || glyph.is_space()) continue;
    FontUse& use = uses[static_cast<std::size_t>(glyph.font)];
    ++use.glyphs;
    const bool lost = has_no_character(glyph);
    if (!lost && !is_rare_sign(glyph)) continue;
    ++use.odd_glyphs;
    use.odd_codes.insert(glyph.code);
    if (lost) use.lost_codes.insert(glyph.code);
  }
  for (std::size_t i = 0; i < uses.size(); ++i)
    drawing.fonts[i].gives_nonsense = !drawing.fonts[i].of_symbols && uses[i].is_nonsense();
  for (Glyph& glyph : drawing.glyphs) {
    if (drawing.fonts[static_cast<std::size_t>(glyph.font)].gives_nonsense) glyph.dropped = true;
  }
}

void restore_minus_signs(Drawing& drawing) {
  constexpr double kWidestBlank = 0.29;  // In sizes of the type. A hyphen is wider than a space.
  std::vector<Glyph>& glyphs = drawing.glyphs;
  std::map<int, bool> has_one_digit;
  for (std::size_t i = 0; i < glyphs.size(); ++i) {
    Glyph& glyph = glyphs[i];
    if (glyph.dropped) continue;
    const double width = glyph.upright().width();
    if (has_no_character(glyph)) {
      const bool is_guess =
          !glyph.named_minus && width > kWidestBlank * glyph.size && leads_figure(glyphs, i);
      glyph.is_minus = glyph.named_minus || is_guess;
      glyph.doubtful = glyph.doubtful || is_guess;
    } else if (glyph.is_digit() && i + 1 < glyphs.size() && glyphs[i + 1].font != glyph.font &&
               leads_figure(glyphs, i)) {
      const auto [known, is_new] = has_one_digit.try_emplace(glyph.font);
      if (is_new) known->second = is_only_digit_of_its_font(glyphs, glyph);
      if (!known->second) continue;
      // A first digit that was retyped in another font is as wide as the next.
      glyph.is_minus =
          glyph.named_minus || std::abs(width - glyphs[i + 1].upright().width()) > 0.2 * width;
      glyph.doubtful = glyph.doubtful || !glyph.named_minus;
    }
  }
}

}  // namespace ratecheck::pdf
