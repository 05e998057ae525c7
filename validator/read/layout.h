// Rebuilds rows and columns from where words stand on a page. It knows no file format.
#pragma once

#include <string>
#include <vector>

#include "document/document.h"

namespace ratecheck {

// Positions are in widths of a digit, from any origin: a PDF reader divides by the font's.
struct Word {
  std::string text;
  double left = 0;
  double right = 0;
};

struct WordLine {
  int number = 0;
  bool after_gap = false;
  std::vector<Word> words;  // From left to right, and at least one.
};

// The lines are those of one page, from the top. Every word ends up in exactly one cell. A figure
// keeps its line, but the words of a wrapped heading or label move to one line of it.
std::vector<Row> rows_from_words(std::vector<WordLine> word_lines);

}  // namespace ratecheck
