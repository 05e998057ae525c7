// A spreadsheet's number format, such as "#,##0.00_);(#,##0.00)", and the cell it makes of a value.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "document/document.h"
#include "read/xlsx/format_code.h"

namespace ratecheck::xlsx {

enum class DateSystem { from_1900, from_1904 };

class NumberFormat {
 public:
  explicit NumberFormat(std::string_view code = "General") : sections_(parse_format_code(code)) {}

  // A number or a date, with the text that a spreadsheet shows. Either keeps the stored value.
  Cell cell(double value, DateSystem dates) const;

 private:
  std::vector<FormatSection> sections_;
};

}  // namespace ratecheck::xlsx
