// Draws a page for OCR.
#pragma once

#include <vector>

#include "read/ocr/grey_image.h"

class PDFDoc;

namespace ratecheck::pdf {

// Text is left out, other than that in these fonts.
ocr::GreyImage page_image(PDFDoc& document, int number, const std::vector<int>& fonts);

}  // namespace ratecheck::pdf
