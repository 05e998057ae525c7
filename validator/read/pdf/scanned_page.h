// Joins what OCR reads on a page to the text that is typed on it.
#pragma once

#include <cstddef>

#include "read/pdf/word_box.h"
#include "read/poppler/pdf_file.h"

namespace ratecheck::pdf {

// Of a page that needs no OCR, though a scanner may have left text on it.
PageWords typed_words(PageText text);

// Where our OCR cannot run or does worse, a scanner's hidden text stands in for it.
PageWords scanned_words(const PdfFile& file, std::size_t page, PageText text);

}  // namespace ratecheck::pdf
