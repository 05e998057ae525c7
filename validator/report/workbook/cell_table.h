// A sheet's cells, and their XML. libxlsxwriter takes several times as long over them as the
// whole review does, so it writes only the rest of the workbook.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace ratecheck {

// The texts of all sheets, each stored once.
class SharedStrings {
 public:
  int index_of(std::string_view text);
  const std::string& at(int index) const { return texts_[static_cast<std::size_t>(index)]; }
  std::string xml() const;

 private:
  std::deque<std::string> texts_;
  std::unordered_map<std::string_view, int> indexes_;
};

class CellTable {
 public:
  struct Entry {
    enum class Kind { blank, text, number, formula };

    int column = 0;
    int format = 0;  // Among the workbook's cell formats.
    Kind kind = Kind::blank;
    int index = 0;  // Of a text among the shared strings, or of a formula in this table.
    double value = 0;
  };
  struct Line {
    double height = 0;           // In points; 0 for the usual.
    std::vector<Entry> entries;  // In column order.
  };

  // Rows and columns count from 0. Each throws std::runtime_error for a place that no sheet has.
  void set(int row, const Entry& entry);
  void set_formula(int row, Entry entry, std::string formula);
  void raise_height(int row, double height);

  const std::vector<Line>& rows() const { return rows_; }
  int last_column() const { return last_column_; }

  // The <row> elements of at most `count` rows.
  std::string xml(std::size_t first, std::size_t count) const;

 private:
  Line& line_at(int row, int column);

  std::vector<Line> rows_;
  std::vector<std::string> formulas_;
  int last_column_ = 0;
};

}  // namespace ratecheck
