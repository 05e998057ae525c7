// Tells the failures that OCR may have caused from those that are the filer's.
#pragma once

#include "derive/inference.h"

namespace ratecheck {

// A failed check becomes a note if one misread digit, or a lost sign or point, would explain it.
void set_aside_misread(const RuleBook& book, const Figures& figures, Checks& checks);

}  // namespace ratecheck
