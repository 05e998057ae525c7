// This folder has the only use of Poppler, which is under the GPL. The CMake option RATECHECK_PDF
// leaves it out. It uses Poppler's core, since poppler-cpp does not tell what a page draws.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "document/document.h"
#include "read/limits.h"
#include "read/ocr/grey_image.h"
#include "read/pdf/word_box.h"

namespace ratecheck::pdf {

struct Attachment {
  std::string name;  // Unique within its PDF.
  std::string bytes;
};

struct PageText {
  std::vector<WordBox> words;
  std::string_view why_ocr_is_needed;  // Empty if it is not.
  std::vector<int> nonsense_fonts;
  double picture_pixels = 0;
  bool has_struck_text = false;
};

// Its pages may be read on several threads at once. Each call throws InputError for damage.
class PdfFile {
 public:
  // Throws if the file is cut, damaged or locked, or if this build reads no PDF.
  PdfFile(std::string file, std::string_view bytes);
  ~PdfFile();

  std::size_t page_count() const;
  bool is_xfa_form() const;
  std::vector<Attachment> attachments(ReadBudget& budget) const;
  PageText text_of(std::size_t page, Revisions revisions) const;
  // Without its text, other than that in these fonts.
  ocr::GreyImage image_of(std::size_t page, const std::vector<int>& fonts) const;
  Box box_of(std::size_t page) const;
  // All that it shows, turned back by so many quarters.
  ocr::GreyImage picture_of(std::size_t page, int turns, double dots_per_inch) const;

 private:
  class Copies;
  std::string file_;
  std::unique_ptr<Copies> copies_;
};

}  // namespace ratecheck::pdf
