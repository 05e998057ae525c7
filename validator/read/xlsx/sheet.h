// The cells of one worksheet.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <vector>

#include "document/document.h"
#include "read/limits.h"
#include "read/xlsx/number_format.h"

namespace ratecheck::xlsx {

// What the sheets of a workbook share.
struct Workbook {
  std::string file;
  DateSystem dates = DateSystem::from_1900;
  std::vector<std::string> strings;
  std::vector<NumberFormat> formats;
  std::vector<std::size_t> format_of_style;
};

Page read_sheet(const Workbook& workbook, const std::string& name, pugi::xml_node worksheet,
                ReadBudget& budget);

// Makes a formula's cell an error, for want of a result.
void mark_not_calculated(Cell& cell);

}  // namespace ratecheck::xlsx
