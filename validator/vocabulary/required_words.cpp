#include "vocabulary/required_words.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "figure/strings.h"

namespace ratecheck {
namespace {

constexpr std::size_t kLongestPattern = 2000;  // It bounds the depth of the groups.
constexpr std::size_t kMostWords = 12;

class WordFinder {
 public:
  using Words = std::vector<std::string>;

  explicit WordFinder(std::string_view pattern) : rest_(pattern) {}

  Words alternatives() {
    Words words;
    bool certain = true;
    do {
      Words own = sequence();
      certain = certain && !own.empty();
      std::ranges::move(own, std::back_inserter(words));
    } while (accept("|"));
    return certain && words.size() <= kMostWords ? words : Words{};
  }

 private:
  static std::size_t shortest(const Words& words) {
    return words.empty() ? 0 : std::ranges::min_element(words, {}, &std::string::size)->size();
  }

  Words sequence() {
    Words best;
    std::string run;
    const auto consider = [&](Words words) {
      if (shortest(words) > shortest(best)) best = std::move(words);
    };
    while (!rest_.empty() && rest_[0] != '|' && rest_[0] != ')') {
      Words group;
      const std::string_view letter = atom(group);
      const std::string_view repeats = take_repeats();
      if (has_only(repeats, "+")) {
        run += letter;
        consider(std::move(group));
      }
      if ((letter.empty() || !repeats.empty()) && !run.empty()) consider({std::exchange(run, {})});
    }
    consider({run});
    return best;
  }

  // Gives the character if it stands for itself, and sets `group` if it opens one.
  std::string_view atom(Words& group) {
    if (accept("(")) {
      if (!accept("?:") && accept("?P<")) take(rest_.find('>') + 1);
      group = alternatives();
      accept(")");
    } else if (accept("[")) {
      accept("^");
      accept("]");
      while (!rest_.empty() && !accept("]")) take(rest_[0] == '\\' ? 2 : 1);
    } else if (accept("\\")) {
      const std::string_view escaped = take(1);
      if (std::ranges::none_of(escaped, is_letter)) return escaped;
    } else if (const std::string_view plain = take(1); !is_one_of(plain[0], ".^$")) {
      return plain;
    }
    return {};
  }

  // It may take more than the count, which only loses a word.
  std::string_view take_repeats() {
    if (rest_.empty() || !is_one_of(rest_[0], "?*+{")) return {};
    return take(rest_.find_first_not_of("?*+{},0123456789"));
  }

  bool accept(std::string_view text) {
    return !rest_.empty() && rest_[0] == text[0] && rest_.starts_with(text) &&
           !take(text.size()).empty();
  }

  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view rest_;
};

}  // namespace

std::vector<std::string> required_words(std::string_view pattern) {
  if (pattern.size() > kLongestPattern) return {};
  return WordFinder(pattern).alternatives();
}

}  // namespace ratecheck
