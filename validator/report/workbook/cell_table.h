// A sheet's cells, and their XML. libxlsxwriter takes several times as long over them as the
// whole review does, so it writes only the rest of the workbook.
#pragma once

#include <array>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "figure/flat_hash.h"

namespace ratecheck {

// It shares nothing with other tables until it is written, so threads can fill several at once.
class CellTable {
 public:
  struct Entry {
    enum class Kind { blank, text, number, formula };

    int column = 0;
    int style = 0;  // Among its sheet's.
    Kind kind = Kind::blank;
    int index = 0;  // Of its text or formula in this table.
    double value = 0;
  };
  struct Line {
    double height = 0;           // In points; 0 for the usual.
    std::vector<Entry> entries;  // In column order.
  };

  // Rows and columns count from 0. Each throws std::runtime_error for a place that no sheet has.
  void set(int row, const Entry& entry);
  void set_text(int row, Entry entry, std::string_view text);
  void set_formula(int row, Entry entry, std::string formula);
  void replace_formula(int row, int column, std::string formula);
  void raise_height(int row, double height);

  const std::vector<Line>& rows() const { return rows_; }
  Entry at(int row, int column) const;
  int last_column() const { return last_column_; }

  // Each is stored once.
  const std::deque<std::string>& texts() const { return texts_; }

  // The <row> elements of at most `count` rows. `formats` has the workbook's number for each style,
  // and `first_text` is that of the first text among the shared strings.
  std::string rows_xml(std::size_t first, std::size_t count, std::span<const int> formats,
                       int first_text) const;
  // Its part of the shared strings.
  std::string texts_xml() const;

 private:
  Line& line_at(int row, int column);

  std::vector<Line> rows_;
  std::deque<std::string> texts_;
  FlatTextMap<int> text_indexes_;
  std::array<std::pair<std::string_view, int>, 16> last_texts_;  // By column.
  std::vector<std::string> formulas_;
  int last_column_ = 0;
};

}  // namespace ratecheck
