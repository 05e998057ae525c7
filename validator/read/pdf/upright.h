// Turns a page so that most of its text runs from left to right.
#pragma once

#include <vector>

#include "read/pdf/word_box.h"

namespace ratecheck::pdf {

// Those of most of the text.
int usual_turns(const std::vector<WordBox>& words);

// Text that still runs another way, such as a heading set on end, becomes one word at its foot.
std::vector<WordBox> set_upright(std::vector<WordBox> words);

}  // namespace ratecheck::pdf
