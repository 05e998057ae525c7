// A font says which character each of its glyphs is, and may be wrong.
#pragma once

#include "read/pdf/drawing.h"

namespace ratecheck::pdf {

// Marks the fonts whose text is nonsense, and drops their glyphs.
void drop_nonsense(Drawing& drawing);

// Finds the minus signs for which their font gives no character, or a digit.
void restore_minus_signs(Drawing& drawing);

}  // namespace ratecheck::pdf
