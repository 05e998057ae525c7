// What a PDF page draws, in the order that it draws it.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include "read/pdf/word_box.h"

namespace ratecheck::pdf {

// Its box runs for its advance, and from its baseline to the height of a capital.
struct Glyph : Box {
  char32_t character = 0;  // As its font gives it, which may be wrong. 0 if it gives none.
  unsigned code = 0;       // In its font.
  int font = 0;            // Among the page's.
  int string = 0;          // Glyphs that one operation draws share it.
  int turns = 0;
  double size = 0;  // Of the type, in points.
  bool slanted = false;
  bool pale = false;  // Translucent, light or only outlined.
  bool invisible = false;
  bool clipped = false;
  bool clipped_far = false;  // By more than the lines that overflow a cell are.
  bool named_minus = false;  // Its font's encoding says so, whatever its character.
  bool struck = false;
  bool underlined = false;

  // How it is to be read.
  bool dropped = false;
  bool is_minus = false;
  bool doubtful = false;
  bool ocr = false;
  float shift = 0;  // To the right of where it is printed.

  Box upright() const { return turned_back(*this, turns); }
  bool is_digit() const { return character >= '0' && character <= '9'; }
  bool is_space() const { return character == ' ' || character == 0xA0; }
  // Whether it comes next on the same line, with less than a space between.
  bool follows(const Glyph& before) const {
    const Box own = upright();
    const Box other = before.upright();
    return turns == before.turns && std::abs(own.bottom - other.bottom) < 0.1 * size &&
           std::abs(own.left - other.right) < 0.2 * size;
  }
};

// Something other than text.
struct Mark : Box {
  std::size_t glyphs_before = 0;
  bool opaque = false;
};

struct Font {
  int id = 0;               // Within the file.
  bool of_symbols = false;  // Its characters need not be letters or digits.
  bool gives_nonsense = false;
};

struct Drawing {
  Box page;
  std::vector<Glyph> glyphs;
  std::vector<Font> fonts;
  std::vector<Mark> rectangles;  // A straight line is a thin one.
  std::vector<Mark> pictures;
  double picture_pixels = 0;
  std::size_t shapes = 0;  // Small filled curves, such as letters that were turned into outlines.
};

}  // namespace ratecheck::pdf
