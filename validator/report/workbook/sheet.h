// One sheet of a workbook, as a small typed layer over libxlsxwriter.
#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "report/workbook/plot.h"
#include "report/workbook/style.h"

namespace ratecheck {

// libxlsxwriter crashes when it is refused memory, so it is called only with some to spare. Throws
// std::bad_alloc.
void require_spare_memory();

// Rows and columns count from 0.
struct CellRef {
  std::string_view sheet;
  int row = 0;
  int column = 0;

  bool operator==(const CellRef&) const = default;

  // "$C$10" as seen from its own sheet, and "'As filed'!$C$10" from another. It is absolute, so it
  // still means this cell when a sort moves the formula that holds it.
  std::string as_seen_from(std::string_view other_sheet) const;
};

// "C10", for a formula in the same row: a sort moves the two together.
std::string cell_in_own_row(int row, int column);

// Writing past the last row or column that a sheet can have throws std::runtime_error.
class Sheet {
 public:
  struct Column {
    std::string heading;
    double width = 0;
    bool numeric = false;
  };

  // The row under the heading that list_heading writes.
  static constexpr int kFirstListRow = 4;

  // Spreadsheet::add_sheet makes these.
  Sheet(lxw_workbook* book, const char* name, CellFormats& formats);
  Sheet(const Sheet&) = delete;
  Sheet& operator=(const Sheet&) = delete;

  std::string_view name() const { return name_; }
  bool is_sortable() const { return sortable_; }
  CellRef at(int row, int column) const { return {name_, row, column}; }

  // Always stays text, whatever it starts with.
  void text(int row, int column, std::string_view text, const Style& style = {});
  void texts(int row, int first_column, std::initializer_list<std::string_view> texts,
             const Style& style);
  void number(int row, int column, double value, const Style& style = {});
  // `value` is stored with it, for viewers that do not calculate.
  void formula(int row, int column, const std::string& formula, double value, const Style& style);
  void link(int row, int column, std::string_view text, const CellRef& target, Style style = {});
  // `file` is relative to the workbook. With none, it is plain text.
  void link_to_file(int row, int column, std::string_view text, const std::string& file,
                    Style style);
  void plot(const Plot& plot) { insert_plot(plot, book_, sheet_, name_); }
  // Wrapped text across several columns, in a row made high enough for it.
  void paragraph(int row, int first_column, int last_column, std::string_view text,
                 Style style = {});

  void set_width(int column, double width);
  void title(std::string_view title, std::string_view explanation, int last_column);
  void heading_row(int row, std::span<const Column> columns);
  // A title over one table whose heading stays in view and repeats on each printed page.
  void list_heading(std::string_view title, std::string_view explanation,
                    std::span<const Column> columns);
  // The same, with buttons that sort and filter the `rows` under it. No reference follows a cell
  // that a sort moves, so only a formula in the same row may refer to a cell of this list.
  void sortable_list_heading(std::string_view title, std::string_view explanation,
                             std::span<const Column> columns, std::size_t rows);
  void show_gridlines();
  void freeze(int rows, int columns);
  // Upright pages, with a new one at each of `rows`.
  void print_portrait(std::span<const int> rows);
  // Columns that only link elsewhere are of no use on paper.
  void print_columns_through(int last_column, int last_row);

 private:
  void add_link(int row, int column, const std::string& address, const Style& style);
  void put_text(int row, int column, std::string_view text, const Style& style);
  void raise_height(int row, double points);
  void make_room_for_lines(int row, std::size_t lines);
  void fit_row(int row, int first_column, int last_column, std::string_view text,
               const Style& style);

  lxw_workbook* book_;
  lxw_worksheet* sheet_;
  const char* name_;
  CellFormats& formats_;
  std::vector<double> widths_;
  std::vector<double> heights_;  // In points; 0 for the usual.
  std::size_t links_ = 0;
  bool sortable_ = false;
};

}  // namespace ratecheck
