// Whether a CSV file was saved with decimal commas and days before months. No single value need
// say, so the whole file decides.
#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <string_view>

#include "document/document.h"
#include "read/limits.h"
#include "read/notation.h"

namespace ratecheck {

class CsvLocale {
 public:
  // Throws InputError if the file has a value with two readings and nothing to choose by.
  CsvLocale(const std::string& file, std::string_view text, char delimiter,
            const ReadBudget& budget);

  Cell cell(int column, std::string_view text) const;

 private:
  Notation notation_{.spaced_thousands = true};
  std::set<int> comma_columns_;  // Those that have decimal commas where the rest has points.
};

}  // namespace ratecheck
