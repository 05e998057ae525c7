// A workbook and its sheets, as a small typed layer over libxlsxwriter.
#pragma once

#include <array>
#include <deque>
#include <filesystem>
#include <functional>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "report/workbook/cell_table.h"
#include "report/workbook/plot.h"
#include "report/workbook/style.h"

struct lxw_worksheet;

namespace ratecheck {

// Rows and columns count from 0.
struct CellRef {
  std::string_view sheet;
  int row = 0;
  int column = 0;

  bool operator==(const CellRef&) const = default;

  // "C10" as seen from its own sheet, and "'As filed'!C10" from another.
  std::string as_seen_from(std::string_view other_sheet) const;
};

class Spreadsheet;

// Threads may write on different sheets at once.
class Sheet {
 public:
  struct Column {
    std::string heading;
    double width = 0;
    bool numeric = false;
  };

  // The row under the heading that list_heading writes.
  static constexpr int kFirstListRow = 4;

  std::string_view name() const { return name_; }
  CellRef at(int row, int column) const { return {name_, row, column}; }

  // Always stays text, whatever it starts with.
  void text(int row, int column, std::string_view text, const Style& style = {});
  void texts(int row, int first_column, std::initializer_list<std::string_view> texts,
             const Style& style);
  void number(int row, int column, double value, const Style& style = {});
  // `value` is stored with it, for viewers that do not calculate.
  void formula(int row, int column, std::string formula, double value, const Style& style);
  // Gives a cell another formula with the same value. An undefined one stays as it is.
  void respell(int row, int column, std::string formula);
  void link(int row, int column, std::string_view text, const CellRef& target, Style style = {});
  // `file` is relative to the workbook. With none, it is plain text.
  void link_to_file(int row, int column, std::string_view text, const std::string& file,
                    Style style);
  void plot(const Plot& plot) { contents_->plots.push_back(plot); }
  // Wrapped text across several columns, in a row made high enough for it.
  void paragraph(int row, int first_column, int last_column, std::string_view text,
                 Style style = {});

  void set_width(int column, double width);
  void title(std::string_view title, std::string_view explanation, int last_column);
  void heading_row(int row, std::span<const Column> columns);
  // A title over one table whose heading stays in view and repeats on each printed page.
  void list_heading(std::string_view title, std::string_view explanation,
                    std::span<const Column> columns);
  void filter_list(int end_row);
  void freeze(int rows, int columns);
  // Upright pages, with a new one at each of `rows`.
  void print_portrait(std::span<const int> rows);
  // Columns that only link elsewhere are of no use on paper.
  void print_columns_through(int last_column, int last_row);

 private:
  friend class Spreadsheet;
  using Setting = std::function<void(lxw_worksheet*)>;
  struct Contents {
    const char* name = nullptr;
    CellTable cells;
    std::vector<Style> styles;
    std::unordered_map<Style, int, StyleHash> style_indexes;
    std::array<int, 16> last_styles{};  // By column.
    std::vector<double> widths;
    std::vector<Setting> settings;  // The library gets them when the sheet is known to stay.
    std::size_t links = 0;
    std::vector<Plot> plots;
  };

  explicit Sheet(Contents& contents) : name_(contents.name), contents_(&contents) {}

  void on_save(Setting setting) { contents_->settings.push_back(std::move(setting)); }
  int index_of(const Style& style, int column);
  void add_link(int row, int column, std::string address);
  void put_text(int row, int column, std::string_view text, const Style& style);
  void set_height(int row, double lines);
  void fit_row(int row, int first_column, int last_column, std::string_view text,
               const Style& style);

  std::string_view name_;
  Contents* contents_;
};

class Spreadsheet {
 public:
  explicit Spreadsheet(const std::filesystem::path& file);
  Spreadsheet(const Spreadsheet&) = delete;
  Spreadsheet& operator=(const Spreadsheet&) = delete;
  ~Spreadsheet();

  // `name` must outlive the sheet. One that stays empty is left out.
  Sheet add_sheet(const char* name);
  // Its sheets end here. Throws std::system_error.
  void save();

 private:
  std::vector<int> formats_of(std::span<const Style> styles);
  void add_to_library(const Sheet::Contents& contents);

  std::filesystem::path file_;
  lxw_workbook* book_;
  std::unordered_map<Style, int, StyleHash> formats_;
  std::deque<Sheet::Contents> sheets_;
};

}  // namespace ratecheck
