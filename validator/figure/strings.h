// Small tools for text that every folder needs. None depends on the locale.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "figure/characters.h"

namespace ratecheck {

inline constexpr std::size_t kNpos = std::string_view::npos;

constexpr bool is_space(char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\f'; }
constexpr bool is_one_of(char c, std::string_view set) { return set.find(c) != kNpos; }
constexpr bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != kNpos;
}
constexpr bool has_only(std::string_view text, std::string_view set) {
  return text.find_first_not_of(set) == kNpos;
}

std::string_view trim(std::string_view text, std::string_view edges = " \t\n\f\r");

// Every piece between separators, empty ones too.
std::vector<std::string_view> split(std::string_view text, std::string_view separator);
inline std::vector<std::string_view> split(std::string_view text, char separator) {
  return split(text, {&separator, 1});
}

// Trims the text, and leaves one space for each run of spaces and line breaks.
std::string collapse_spaces(std::string_view text);

// Adds a space between, where both have words.
void append_words(std::string& text, std::string_view words);

// Where the text has it as a whole figure, and not within a longer one, or else kNpos.
std::size_t find_figure(std::string_view text, std::string_view figure);

std::string replaced(std::string text, std::string_view slot, const std::string& value);
std::string capitalized(std::string text);

}  // namespace ratecheck
