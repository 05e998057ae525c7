#include "vocabulary/words.h"

#include <algorithm>

#include "figure/characters.h"

namespace ratecheck {

Words words_in(std::string_view text) {
  Words words;
  char before = ' ';
  for (const char c : text) {
    if (c == '&' || c == '%') {
      words.emplace_back(c == '&' ? "and" : "percent");
    } else if (is_letter(c) || is_digit(c)) {
      const bool goes_on = is_letter(c) ? is_letter(before) : is_digit(before);
      if (!goes_on) words.emplace_back();
      words.back() += to_lower(c);
    }
    before = c;
  }
  return words;
}

std::string singular(std::string word) {
  if (word.size() < 3 || !word.ends_with('s') || word.ends_with("ss")) return word;
  if (word.ends_with("ies")) return word.replace(word.size() - 3, 3, "y");
  word.resize(word.size() - (word.ends_with("sses") || word.ends_with("xes") ? 2 : 1));
  return word;
}

bool includes(const Words& whole, const Words& part) {
  return std::ranges::all_of(
      part, [&](const std::string& word) { return std::ranges::find(whole, word) != whole.end(); });
}

}  // namespace ratecheck
