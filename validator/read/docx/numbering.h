// The numbers that Word puts before a list's paragraphs. They are not in the text, though formulas
// such as "(3) = (1) x (2)" cite them.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <pugixml.hpp>
#include <string>
#include <string_view>

#include "read/docx/styles.h"

namespace ratecheck::docx {

class Numbering {
 public:
  Numbering() = default;
  Numbering(pugi::xml_node numbering, const Styles& styles);

  // Counts a paragraph of that style, and gives its label. A bullet has none.
  std::string next_label(const Formatting& paragraph, std::string_view style);

 private:
  static constexpr std::size_t kLevels = 9;

  struct Level {
    int start = 0;
    std::string format;   // Such as "lowerLetter".
    std::string pattern;  // Such as "(%1)".
    std::string style;
    std::size_t restarted_by = kLevels;  // How many of the top levels start it afresh.
    bool in_digits = false;              // It shows the levels above it in digits too.
  };
  using Levels = std::map<std::size_t, Level>;
  struct List {
    int definition = 0;  // Lists of one definition count on from each other.
    Levels own_levels;
    std::map<std::size_t, int> restarts;  // Each applies to the first paragraph at its level.
  };

  static void add_level(pugi::xml_node node, Levels& levels);
  const Level& level_of(const List& list, std::size_t index);

  std::map<int, Levels> definitions_;
  std::map<int, List> lists_;
  std::map<int, std::array<std::optional<int>, kLevels>> counts_;
};

}  // namespace ratecheck::docx
