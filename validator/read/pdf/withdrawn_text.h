// Finds the text that is in a PDF, but that a person who reads the page would not count.
#pragma once

#include "read/pdf/drawing.h"

namespace ratecheck::pdf {

// Drops watermarks, second impressions, and what is struck through, covered or clipped away. Text
// that is invisible, or lies under a scan, is marked as read by OCR.
void drop_withdrawn_text(Drawing& drawing);

}  // namespace ratecheck::pdf
