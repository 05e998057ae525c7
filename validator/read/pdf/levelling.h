// OCR measures a word only to a pixel or two, and the layout of tables expects exact print.
#pragma once

#include <vector>

#include "read/pdf/word_box.h"

namespace ratecheck::pdf {

// Takes out what slope is left, and gives words of nearly one height, or nearly on one line, just
// the same.
void level(std::vector<WordBox>& words);

}  // namespace ratecheck::pdf
