// The words that a page shows as text.
#pragma once

#include "read/poppler/pdf_file.h"

class PDFDoc;

namespace ratecheck::pdf {

PageText page_text(PDFDoc& document, int number, Revisions revisions);

}  // namespace ratecheck::pdf
