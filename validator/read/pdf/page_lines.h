// Sets a page's words on lines, in the form that the layout of tables takes.
#pragma once

#include <vector>

#include "read/pdf/overleaf.h"
#include "read/pdf/word_box.h"

namespace ratecheck::pdf {

// The page's regions, in reading order. There is at least one word.
std::vector<Part> page_lines(std::vector<WordBox> words);

}  // namespace ratecheck::pdf
