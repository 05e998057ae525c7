#include "figure/strings.h"

#include <algorithm>

namespace ratecheck {

std::string_view trim(std::string_view text, std::string_view edges) {
  const auto is_edge = [&](char c) { return std::ranges::find(edges, c) != edges.end(); };
  while (!text.empty() && is_edge(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_edge(text.back())) text.remove_suffix(1);
  return text;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separator) {
  std::vector<std::string_view> pieces;
  for (;;) {
    const std::size_t end = text.find(separator);
    pieces.push_back(text.substr(0, end));
    if (end == kNpos) return pieces;
    text.remove_prefix(end + separator.size());
  }
}

std::string collapse_spaces(std::string_view text) {
  std::string result(text.size(), ' ');
  char* end = result.data();
  bool after_space = true;
  for (const char c : text) {
    const bool space = c <= ' ' && (c == ' ' || c == '\t' || c == '\n' || c == '\r');
    if (!space || !after_space) *end++ = space ? ' ' : c;
    after_space = space;
  }
  result.resize(static_cast<std::size_t>(end - result.data()));
  if (result.ends_with(' ')) result.pop_back();
  return result;
}

void append_words(std::string& text, std::string_view words) {
  if (!text.empty() && !words.empty()) text += ' ';
  text += words;
}

std::size_t find_figure(std::string_view text, std::string_view figure) {
  const auto goes_on = [&](std::size_t at) {
    return at < text.size() &&
           (is_digit(text[at]) ||
            (is_one_of(text[at], ".,") && at + 1 < text.size() && is_digit(text[at + 1])));
  };
  for (auto at = text.find(figure); at != kNpos && !figure.empty();
       at = text.find(figure, at + 1)) {
    const bool began_earlier = at > 0 && (goes_on(at - 1) || text[at - 1] == '-');
    if (!began_earlier && !goes_on(at + figure.size())) return at;
  }
  return kNpos;
}

std::string replaced(std::string text, std::string_view slot, const std::string& value) {
  for (auto at = text.find(slot); at != std::string::npos;
       at = text.find(slot, at + value.size())) {
    text.replace(at, slot.size(), value);
  }
  return text;
}

std::string capitalized(std::string text) {
  if (!text.empty()) text[0] = to_upper(text[0]);
  return text;
}

}  // namespace ratecheck
