// Rebuilds rows and columns from where words stand on a page. It knows no file format.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "document/document.h"

namespace ratecheck {

// Positions are in widths of a digit, from any origin: a PDF reader divides by the font's.
struct Word {
  std::string text;
  double left = 0;
  double right = 0;
  // What parts it from the word before. Measured positions tell more than a grid of characters.
  enum class Gap { unknown, space, edge };
  Gap gap = Gap::unknown;
  bool doubtful = false;
  bool ocr = false;
  // Only in a PDF.
  Frame frame;
  double height = 0;
};

// Joined by spaces.
std::string text_of(std::span<const Word> words);

struct WordLine {
  int number = 0;
  bool after_gap = false;
  std::vector<Word> words;       // From left to right, and at least one.
  std::optional<double> middle;  // How far down it stands, where positions are measured.
};

// The lines are those of one page, from the top. Every word ends up in exactly one cell. A figure
// keeps its line, but the words of a wrapped heading or label move to one line of it.
std::vector<Row> rows_from_words(std::vector<WordLine> word_lines);

}  // namespace ratecheck
