// Groups the words of each line into phrases, each of which will be a cell or a part of one.
#pragma once

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "read/layout.h"

namespace ratecheck::layout {

// Text is set on a grid of characters, so edges that line up in print may be one apart.
inline bool lines_up(double a, double b) { return std::abs(a - b) <= 1.5; }

struct Extent {
  double left = 0;
  double right = 0;

  double width() const { return right - left; }
  double middle() const { return (left + right) / 2; }
  // Negative for extents that are apart.
  double overlap(const Extent& other) const {
    return std::min(right, other.right) - std::max(left, other.left);
  }
  void cover(const Extent& other) {
    left = std::min(left, other.left);
    right = std::max(right, other.right);
  }
};

struct Phrase : Extent {
  explicit Phrase(std::vector<Word> all_words);

  std::string text() const { return text_of(words); }
  void append(const Phrase& other);
  // Takes off the words from `index` on.
  Phrase split_at(std::size_t index);

  std::vector<Word> words;
  bool figure = false;  // A number, a date or an error value.
  int column = 0;
  int span = 1;
  int row_span = 1;
};

// Whether two measured phrases are set to the same left edge, centre or right edge.
inline bool is_set_like(const Extent& a, const Extent& b) {
  return std::abs(a.left - b.left) < 0.2 || std::abs(a.middle() - b.middle()) < 0.5 ||
         std::abs(a.right - b.right) < 0.2;
}

struct Line {
  int number = 0;
  bool after_gap = false;
  std::vector<Phrase> phrases;
  std::optional<double> middle;

  bool is_measured() const { return middle.has_value(); }
  bool has_figure() const { return std::ranges::any_of(phrases, &Phrase::figure); }
  bool has_columns() const { return phrases.size() > 1; }
};

// Null where the line has nothing in that column.
auto* phrase_in(auto& line, int column) {
  const auto found = std::ranges::find(line.phrases, column, &Phrase::column);
  return found == line.phrases.end() ? nullptr : &*found;
}

std::vector<Line> find_phrases(std::vector<WordLine> word_lines);

}  // namespace ratecheck::layout
