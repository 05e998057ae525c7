// Excel 97-2003 workbooks. Macros are never opened.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "document/document.h"
#include "read/limits.h"

namespace ratecheck {

// One page for each sheet, in the workbook's order. A formula gives only its stored result.
std::vector<Page> read_xls(const std::string& file, std::string_view bytes, ReadBudget& budget);
// The same from the file's stream named Workbook.
std::vector<Page> read_xls_stream(const std::string& file, std::string stream, ReadBudget& budget);

}  // namespace ratecheck
