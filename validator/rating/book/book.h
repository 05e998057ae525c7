// A book of risks, a row at a time. A CSV file is never held whole, however long it is.
#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "read/limits.h"

namespace ratecheck {

struct BookRow {
  int number = 0;                   // Its line, or its row on the sheet.
  std::vector<std::string> fields;  // As they are written, but in American notation.
};

class Book {
 public:
  // Each call throws InputError for a file that is missing, damaged, or no list of risks.
  Book(const std::filesystem::path& file, const ReadLimits& limits);
  ~Book();

  const std::string& name() const { return name_; }
  const std::vector<std::string>& headings() const { return headings_; }
  // The first few risks, before any is taken.
  const std::vector<BookRow>& sample() const { return read_ahead_; }
  // False after the last. Blank rows are no risks.
  bool next(BookRow& row);
  double share_read() const;

  class Rows;

 private:
  bool next_filled(BookRow& row);

  std::string name_;
  std::unique_ptr<Rows> rows_;
  std::vector<std::string> headings_;
  std::vector<BookRow> read_ahead_;  // The last first.
};

}  // namespace ratecheck
