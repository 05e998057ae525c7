// Reads the words of a picture with Tesseract. The CMake option RATECHECK_OCR leaves it out.
#pragma once

#include <string>

#include "read/ocr/grey_image.h"
#include "read/pdf/word_box.h"

namespace ratecheck::ocr {

// What is missing and how to get it, or nothing if scans can be read.
std::string why_unavailable();

// The page may be askew, on its side or upside down.
pdf::PageWords read_scan(const GreyImage& image);

}  // namespace ratecheck::ocr
