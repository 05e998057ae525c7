// Finds the line breaks of a text file that its right margin forced.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "document/document.h"

namespace ratecheck {

class UnwrappedText {
 public:
  explicit UnwrappedText(std::string_view printed);

  // The text with each broken row of tab-separated cells on one line again. Prose stays as printed.
  const std::string& text() const { return text_; }

  // Gives the rows that were read from `text()` the lines on which they start in the file, and sets
  // `Row::wrapped`. The cells of a table whose broken rows could not be mended are doubtful.
  Page with_printed_lines(Page page) const;

 private:
  struct Origin {
    int line = 0;
    bool wrapped = false;
    bool in_broken_table = false;
  };

  std::string text_;
  std::vector<Origin> origins_;  // For each line of `text_`.
};

}  // namespace ratecheck
