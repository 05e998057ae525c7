// Tells which pages show words that are not among their text.
#pragma once

#include <string_view>

#include "read/pdf/drawing.h"

namespace ratecheck::pdf {

// Together they are large enough to be a scan or a pasted table, and not just a logo.
bool has_large_pictures(const Drawing& drawing);

// Such as "the page is a scan or has a large picture". Empty if its text is all there is to read.
std::string_view why_ocr_is_needed(const Drawing& drawing);

}  // namespace ratecheck::pdf
