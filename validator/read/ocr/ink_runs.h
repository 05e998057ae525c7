// Groups the blots of ink on a straight page into runs: the words of one cell on one line.
// Tesseract's own layout is made for prose, and loses lone digits and labels between rows.
#pragma once

#include <vector>

#include "read/pdf/word_box.h"

namespace ratecheck::ocr {

// The box of some ink that hangs together, in pixels: a letter, a dot, or letters that touch.
using Blot = pdf::Box;

struct InkRun : pdf::Box {
  std::vector<Blot> blots;  // From left to right.
  double baseline = 0;
  double capital = 0;    // The height of a capital or a digit.
  bool is_dash = false;  // It is a dash or "=", which OCR cannot read without letters beside it.
};

// Of a page's letters and digits. 0 if it has none.
double usual_height(const std::vector<Blot>& blots);

// Specks and drawings are left out.
std::vector<InkRun> ink_runs(std::vector<Blot> blots);

}  // namespace ratecheck::ocr
