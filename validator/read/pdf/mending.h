// Mends words that a PDF has broken apart or run together.
#pragma once

#include <vector>

#include "read/pdf/word_box.h"

namespace ratecheck::pdf {

// Words that share a baseline, from left to right.
using Baseline = std::vector<WordBox>;

// From the top. Superscripts have joined their words, split digits are whole, and fused neighbours
// are apart.
std::vector<Baseline> mended_baselines(std::vector<WordBox> words);

}  // namespace ratecheck::pdf
