// Tells by their shapes the marks that Tesseract misreads.
#pragma once

#include <string_view>

#include "read/ocr/ink_runs.h"
#include "read/ocr/library.h"

namespace ratecheck::ocr {

struct Sign {
  std::string_view text;  // Empty if there is none.
  std::size_t blots = 0;
};

// The sign that starts at this blot of the run. Tesseract's English has no "^" or "÷", and gives
// others that change a formula. It often takes the "+" of a figure for a 4.
Sign sign_at(Pix& page, const InkRun& run, std::size_t index);

// In small or blurred print, a comma's tail is too faint to count as ink.
bool has_tail(Pix& page, const InkRun& run, const Blot& mark);

}  // namespace ratecheck::ocr
