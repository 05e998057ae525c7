// The cells of one worksheet.
#pragma once

#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "document/document.h"
#include "read/limits.h"
#include "read/xlsx/number_format.h"
#include "read/xlsx/references.h"
#include "read/xlsx/strings.h"
#include "read/zip_archive.h"

namespace ratecheck::xlsx {

inline constexpr double kUsualIterationChange = 0.001;

struct CellStyle {
  std::size_t format = 0;
  bool struck = false;
};

// What the sheets of a workbook share.
struct Workbook {
  std::string file;
  DateSystem dates = DateSystem::from_1900;
  std::vector<RichString> strings;
  std::vector<NumberFormat> formats;
  std::vector<CellStyle> styles;

  bool strikes(std::size_t style) const { return style < styles.size() && styles[style].struck; }
};

// What a sheet says of its cells apart from their values, in any kind of workbook.
struct SheetLayout {
  bool hidden = false;
  std::set<int> hidden_rows;
  std::set<int> struck_rows;  // Those that lost a struck cell, which leaves no gap in a table.
  std::vector<bool> hidden_columns = std::vector<bool>(kSheetColumns);
  std::vector<std::pair<Address, Address>> merges;
  std::vector<UnseenCell> unseen;

  void hide_columns(int first, int last);  // From 0.
  // A struck cell is withdrawn, though formulas still read it.
  void strike(Address cell, std::string text = {});
};

using CellsByRow = std::map<int, std::vector<Cell>>;

Page lay_out_sheet(const std::string& name, CellsByRow cells, const SheetLayout& layout);

Page read_sheet(const Workbook& workbook, const std::string& name, bool hidden, ZipArchive& archive,
                const std::string& part);

// Makes a formula's cell an error, for want of a result.
void mark_not_calculated(Cell& cell);

}  // namespace ratecheck::xlsx
