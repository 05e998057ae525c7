// A small typed layer over libxlsxwriter, with the workbook's house style.
#pragma once

#include <deque>
#include <filesystem>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "figure/printed_number.h"
#include "report/workbook/cell_table.h"
#include "report/workbook/plot.h"

struct lxw_workbook;
struct lxw_worksheet;

namespace ratecheck {

// Rows and columns count from 0.
struct CellRef {
  std::string_view sheet;
  int row = 0;
  int column = 0;

  // "C10" as seen from its own sheet, and "'As filed'!C10" from another.
  std::string as_seen_from(std::string_view other_sheet) const;
};

enum class Tone { plain, muted, title, section, heading, link, good, caution, bad, entry };

struct Style {
  Tone tone = Tone::plain;
  std::string number_format;
  bool wrap = false;
  bool ruled = false;
  bool right = false;
  bool bold = false;

  bool operator==(const Style&) const = default;
};

std::string number_format_of(NumberStyle style);
inline constexpr const char* kDateFormat = "m/d/yyyy";

class Spreadsheet;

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
  void link(int row, int column, std::string_view text, const CellRef& target, Style style = {});
  // `file` is relative to the workbook. With none, it is plain text.
  void link_to_file(int row, int column, std::string_view text, const std::string& file,
                    Style style);
  void plot(const Plot& plot);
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
  struct Contents {
    lxw_worksheet* sheet = nullptr;
    CellTable cells;
    std::vector<double> widths;
    bool has_plots = false;
  };

  Sheet(Spreadsheet& book, std::string_view name, Contents& contents)
      : book_(&book), name_(name), sheet_(contents.sheet), contents_(&contents) {}

  void put_text(int row, int column, std::string_view text, const Style& style);
  void set_height(int row, double lines);
  void fit_row(int row, int first_column, int last_column, std::string_view text,
               const Style& style);

  Spreadsheet* book_;
  std::string_view name_;
  lxw_worksheet* sheet_;
  Contents* contents_;
};

class Spreadsheet {
 public:
  explicit Spreadsheet(const std::filesystem::path& file);
  Spreadsheet(const Spreadsheet&) = delete;
  Spreadsheet& operator=(const Spreadsheet&) = delete;
  ~Spreadsheet();

  // `name` must outlive the sheet.
  Sheet add_sheet(const char* name);
  // Throws std::system_error.
  void save();

 private:
  friend class Sheet;
  struct StyleHash {
    std::size_t operator()(const Style& style) const;
  };

  int format_of(const Style& style);
  void show_to_library(const Sheet::Contents& contents);

  std::filesystem::path file_;
  lxw_workbook* book_;
  std::unordered_map<Style, int, StyleHash> formats_;
  std::deque<Sheet::Contents> sheets_;
  SharedStrings strings_;
};

}  // namespace ratecheck
