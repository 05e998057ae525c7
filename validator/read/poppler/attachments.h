// The files within a PDF: a portfolio's, and those attached to the document or to a page.
#pragma once

#include "read/poppler/pdf_file.h"

class PDFDoc;

namespace ratecheck::pdf {

std::vector<Attachment> attachments_of(PDFDoc& document, const std::string& file,
                                       ReadBudget& budget);

}  // namespace ratecheck::pdf
