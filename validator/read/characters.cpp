#include "read/characters.h"

#include <array>

namespace ratecheck {

void append_utf8(std::string& text, char32_t character) {
  if (character > 0x10FFFF || (character >= 0xD800 && character <= 0xDFFF)) character = 0xFFFD;
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  const int following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  const char32_t lead = following == 1 ? 0xC0 : following == 2 ? 0xE0 : 0xF0;
  text += static_cast<char>(lead | (character >> (6 * following)));
  for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
    text += static_cast<char>(0x80 | ((character >> shift) & 0x3F));
  }
}

std::string raise_digits(std::string_view text) {
  static constexpr std::array<std::string_view, 10> kRaised = {"⁰", "¹", "²", "³", "⁴",
                                                               "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string result;
  for (const char c : text) {
    if (is_digit(c)) {
      result += kRaised[static_cast<std::size_t>(c - '0')];
    } else {
      result += c;
    }
  }
  return result;
}

std::string tidy_spaces(std::string_view text) {
  std::string tidy(trim(text));
  std::size_t size = 0;
  bool after_space = false;
  for (const char c : tidy) {
    const bool space = c <= ' ' && is_space(c);
    if (!space || !after_space) tidy[size++] = space ? ' ' : c;
    if (c == '\n') tidy[size - 1] = c;
    after_space = space;
  }
  tidy.resize(size);
  return tidy;
}

}  // namespace ratecheck
