// Small tools for UTF-8 text that every reader needs. None depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "figure/characters.h"

namespace ratecheck {

inline constexpr std::size_t npos = std::string_view::npos;

inline bool is_space(char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\f'; }

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}
inline bool is_one_of(char c, std::string_view set) {
  return set.find(c) != std::string_view::npos;
}
inline bool has_only(std::string_view text, std::string_view set) {
  return text.find_first_not_of(set) == std::string_view::npos;
}

std::string_view trim(std::string_view text);

// Every piece between separators, empty ones too.
std::vector<std::string_view> split(std::string_view text, char separator);

// Writes U+FFFD for a value that is no character.
void append_utf8(std::string& text, char32_t character);

// "¹²" for "12", so that a footnote's mark cannot pass for one more digit of a figure.
std::string raise_digits(std::string_view text);

// Trims each line, and leaves one space for a run of spaces and one break for a run of breaks.
std::string tidy_spaces(std::string_view text);

}  // namespace ratecheck
