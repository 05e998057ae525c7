// Tells by their shapes two marks that Tesseract misreads.
#pragma once

#include "read/ocr/ink_runs.h"
#include "read/ocr/library.h"

namespace ratecheck::ocr {

// Tesseract's English has no "^", and gives "4" or "*" for it, which changes a formula.
bool is_caret(Pix& page, const InkRun& run, const Blot& blot);

// In small or blurred print, a comma's tail is too faint to count as ink.
bool has_tail(Pix& page, const InkRun& run, const Blot& mark);

}  // namespace ratecheck::ocr
