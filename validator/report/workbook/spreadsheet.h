// A workbook that libxlsxwriter writes.
#pragma once

#include <deque>
#include <filesystem>
#include <memory>

#include "report/workbook/sheet.h"

namespace ratecheck {

class Spreadsheet {
 public:
  explicit Spreadsheet(const std::filesystem::path& file);

  // Sheets appear in the order they are added. `name` must outlive the sheet.
  Sheet& add_sheet(const char* name);
  // Writes the file, after which the sheets are gone. Throws std::system_error.
  void save();

 private:
  std::filesystem::path file_;
  std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book_;
  CellFormats formats_;
  std::deque<Sheet> sheets_;
};

}  // namespace ratecheck
