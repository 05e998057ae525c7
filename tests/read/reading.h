// What the readers' tests share: a short notation for rows, and workbooks written by hand.
#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "document/input_error.h"
#include "read/filing_reader.h"
#include "support/files.h"
#include "support/zipped.h"

namespace ratecheck::testing {

using ::testing::AllOf;
using ::testing::HasSubstr;
using Lines = std::vector<std::string>;

// "a||c" for cells in columns 0 and 2.
inline std::string joined(const Row& row) {
  std::string text;
  int column = 0;
  for (const Cell& cell : row.cells) {
    for (; column < cell.column; ++column) text += '|';
    text += cell.text;
  }
  return text;
}

inline Lines joined(const std::vector<Row>& rows) {
  Lines lines;
  for (const Row& row : rows) lines.push_back(joined(row));
  return lines;
}

inline std::vector<Row> rows_of(std::string_view bytes) {
  return read_document("file", bytes).pages.at(0).rows;
}

inline Lines lines_of(std::string_view bytes) { return joined(rows_of(bytes)); }

template <typename Action>
std::string error_from(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

inline std::string refusal_of(std::string_view bytes, const ReadLimits& limits = {}) {
  return error_from([&] { read_document("file", bytes, limits); });
}

inline std::string relationship(const std::string& type, const std::string& target) {
  return "<Relationship Id='" + type + "' Type='x/" + type + "' Target='" + target + "'/>";
}

// One sheet, whose style 1 has the number format `format`.
inline Members workbook(const std::string& rows, const std::string& format = "General",
                        const std::string& settings = "", const std::string& after_rows = "") {
  return {
      {"_rels/.rels", "<R>" + relationship("officeDocument", "xl/workbook.xml") + "</R>"},
      {"xl/_rels/workbook.xml.rels", "<R>" + relationship("worksheet", "/xl/sheet.xml") +
                                         relationship("styles", "styles.xml") + "</R>"},
      {"xl/workbook.xml", "<workbook>" + settings +
                              "<sheets><sheet name='Data' r:id='worksheet'/></sheets></workbook>"},
      {"xl/styles.xml",
       "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format +
           "'/></numFmts><cellXfs><xf/><xf numFmtId='164'/></cellXfs></styleSheet>"},
      {"xl/sheet.xml",
       "<worksheet><sheetData>" + rows + "</sheetData>" + after_rows + "</worksheet>"},
  };
}

}  // namespace ratecheck::testing
