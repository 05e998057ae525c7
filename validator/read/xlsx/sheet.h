// The cells of one worksheet.
#pragma once

#include <map>
#include <pugixml.hpp>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "document/document.h"
#include "read/limits.h"
#include "read/xlsx/number_format.h"
#include "read/xlsx/references.h"

namespace ratecheck::xlsx {

// What the sheets of a workbook share.
struct Workbook {
  std::string file;
  DateSystem dates = DateSystem::from_1900;
  std::vector<std::string> strings;
  std::vector<NumberFormat> formats;
  std::vector<std::size_t> format_of_style;
};

// What a sheet says of its cells apart from their values, in either kind of workbook.
struct SheetLayout {
  bool hidden = false;
  std::set<int> hidden_rows;
  std::vector<bool> hidden_columns = std::vector<bool>(kSheetColumns);
  std::vector<std::pair<Address, Address>> merges;
  std::vector<UnseenCell> unseen;

  void hide_columns(int first, int last);  // From 0.
};

using CellsByRow = std::map<int, std::vector<Cell>>;

Page lay_out_sheet(const std::string& name, CellsByRow cells, const SheetLayout& layout);

Page read_sheet(const Workbook& workbook, const std::string& name, bool hidden,
                pugi::xml_node worksheet, ReadBudget& budget);

// Makes a formula's cell an error, for want of a result.
void mark_not_calculated(Cell& cell);

}  // namespace ratecheck::xlsx
