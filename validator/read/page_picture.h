// A page of a PDF as its reader sees it: drawn, and turned so that its text is upright.
#pragma once

#include <string>

#include "document/document.h"
#include "read/poppler/pdf_file.h"

namespace ratecheck {

// The document must be a PDF, and outlive it. Threads may share it.
class PagePictures {
 public:
  explicit PagePictures(const Document& document) : file_(document.file, *document.pdf_bytes) {}

  // The whole page, upright.
  Frame paper_of(const Page& page) const;
  // In shades of grey. Empty if the page is too small or too large to draw.
  std::string png_of(const Page& page) const;

 private:
  pdf::PdfFile file_;
};

// Where a frame of the page stands on its upright paper.
Frame on_paper(Frame frame, const Page& page, const Frame& paper);

}  // namespace ratecheck
