// Collects a page's cells in reading order, leaving out what is blank and noting the gaps.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "document/document.h"
#include "read/limits.h"

namespace ratecheck {

class PageBuilder {
 public:
  PageBuilder(std::string file, ReadBudget& budget) : file_(std::move(file)), budget_(budget) {}

  void add_cell(Cell cell);
  void add_text(int column, std::string_view text);
  // A row to which nothing was added is a gap.
  void end_row(int number);
  void add_gap() { after_gap_ = true; }

  Page finish() { return std::move(page_); }

 private:
  std::string file_;
  ReadBudget& budget_;
  Page page_;
  std::vector<Cell> cells_;
  bool after_gap_ = true;
};

}  // namespace ratecheck
