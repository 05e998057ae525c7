// Sets the words that were read from a run where their ink is.
#pragma once

#include <string_view>
#include <vector>

#include "read/ocr/ink_runs.h"

namespace ratecheck::ocr {

// In pixels. Their boxes are those that type would have, with an exact space between them.
std::vector<pdf::WordBox> words_of(const InkRun& run, std::string_view text);

}  // namespace ratecheck::ocr
