// Small tools for UTF-8 text that every reader needs. None depends on the locale.
#pragma once

#include <string>
#include <string_view>

#include "figure/strings.h"

namespace ratecheck {

// Writes U+FFFD for a value that is no character.
void append_utf8(std::string& text, char32_t character);

// "¹²" for "12", so that a footnote's mark cannot pass for one more digit of a figure.
std::string raise_digits(std::string_view text);

// Trims each line, and leaves one space for a run of spaces and one break for a run of breaks.
std::string tidy_spaces(std::string_view text);

}  // namespace ratecheck
