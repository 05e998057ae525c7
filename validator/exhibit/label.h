// Labels, and the patterns that find them.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace re2 {
class RE2;
}

namespace ratecheck {

std::string collapse_spaces(std::string_view text);

// A cell's text without what filers vary freely: spacing, the kind of dash, footnote marks,
// "($000s)", asterisks at either end, and a closing colon.
std::string label_of(std::string_view text);

// An RE2 pattern that ignores case and may match any part of a label. An empty one matches nothing.
class Pattern {
 public:
  struct Match {
    std::optional<std::string_view> capture;  // The first group that took part.
    std::string_view rest;                    // What follows the match.
  };

  Pattern() = default;
  // Throws std::invalid_argument with RE2's complaint.
  explicit Pattern(const std::string& source);

  explicit operator bool() const { return compiled_ != nullptr; }
  bool matches(std::string_view label) const;
  std::optional<Match> find(std::string_view label) const;

 private:
  std::shared_ptr<const re2::RE2> compiled_;
};

}  // namespace ratecheck
