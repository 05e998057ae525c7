// Draws a page, for OCR or to be shown.
#pragma once

#include <vector>

#include "read/ocr/grey_image.h"

class PDFDoc;

namespace ratecheck::pdf {

// Text is left out, other than that in these fonts.
ocr::GreyImage page_image(PDFDoc& document, int number, const std::vector<int>& fonts);

// The whole of it, turned back by so many quarters.
ocr::GreyImage page_picture(PDFDoc& document, int number, int turns, double dots_per_inch);

}  // namespace ratecheck::pdf
