// Reads a PDF from where its words are printed.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "document/document.h"
#include "read/limits.h"
#include "read/pdf/overleaf.h"
#include "read/pdf/word_box.h"
#include "read/poppler/pdf_file.h"
#include "read/progress.h"

namespace ratecheck {

// Gives the document its pages, and returns the files that are attached to it.
std::vector<pdf::Attachment> read_pdf(std::string_view bytes, ReadBudget& budget,
                                      Document& document, const ReadWatcher& watcher);

// Lays out a document's pages, given in order.
class PdfPages {
 public:
  void add(std::vector<pdf::WordBox> words, std::string unread = "");
  std::vector<Page> finish();

 private:
  void lay_out_waiting(bool are_last);

  std::vector<std::vector<pdf::WordBox>> waiting_;  // Pages, until there are enough to share out.
  std::vector<Page> pages_;
  std::vector<pdf::Part> pending_;  // The last page, whose table may yet go on.
  int lines_ = 0;                   // Lines are numbered through the document until the end.
  std::vector<int> first_lines_;    // Of each page.
};

}  // namespace ratecheck
