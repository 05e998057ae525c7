// The patterns that find labels.
#pragma once

#include <bitset>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace re2 {
class RE2;
}

namespace ratecheck {

// Roughly, which pairs of adjacent characters a label has, in either case.
using LetterPairs = std::bitset<128>;
LetterPairs letter_pairs(std::string_view label);

// An RE2 pattern that ignores case and may match any part of a label. An empty one matches nothing.
class Pattern {
 public:
  struct Match {
    std::optional<std::string_view> capture;  // The first group that took part.
    std::string_view rest;                    // What follows the match.
  };

  Pattern() = default;
  // It is compiled on first use, since one filing needs few of the patterns in the packs.
  explicit Pattern(std::string source);

  explicit operator bool() const { return state_ != nullptr; }
  bool matches(std::string_view label) const;
  // It rules out most labels at once, which pays where many patterns try the same one.
  bool may_match(const LetterPairs& label) const;
  std::optional<Match> find(std::string_view label) const;

  // RE2's complaint, or nothing. A pattern that is not valid matches nothing.
  std::string error() const;
  // In order, and found without compiling it.
  std::vector<std::string> group_names() const;
  // Only of one that is not empty.
  const re2::RE2& compiled() const;

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace ratecheck
