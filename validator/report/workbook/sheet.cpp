#include "report/workbook/sheet.h"

#include <fmt/format.h>
#include <xlsxwriter.h>

#include <algorithm>
#include <cmath>
#include <new>
#include <stdexcept>

#include "document/address.h"
#include "figure/characters.h"
#include "read/text_decoding.h"
#include "report/plain_text.h"

namespace ratecheck {
namespace {

constexpr int kLetterPaper = 1;
constexpr double kMarginInches = 0.5;
constexpr double kFooterMarginInches = 0.75;

// Heights are in points.
constexpr double kLineHeight = 12;
constexpr double kRowPadding = 4;
constexpr double kTallestRow = 400;  // Excel allows 409.
// Column widths are in digits of the default font, which is wider than this one.
constexpr double kLettersPerUnit = 1.22;
constexpr double kIndent = 1.5;
// A list's explanation stops here, so that it can be read without scrolling.
constexpr int kLastTitleColumn = 8;

constexpr std::size_t kLongestText = 32000;  // Excel allows 32,767 characters.
// Excel takes 65,530 links on a sheet, each of at most 2,079 characters once it is escaped.
constexpr std::size_t kMostLinks = 65000;
constexpr std::size_t kLongestLink = 600;

constexpr const char* kSheetIsFull =
    "the workbook cannot hold this filing: a sheet has too few cells";

lxw_row_t row_of(int row) {
  if (row >= kSheetRows) throw std::runtime_error(kSheetIsFull);
  return static_cast<lxw_row_t>(row);
}

lxw_col_t column_of(int column) {
  if (column >= kSheetColumns) throw std::runtime_error(kSheetIsFull);
  return static_cast<lxw_col_t>(column);
}

void require_written(lxw_error error) {
  constexpr unsigned kCellsBetweenTries = 256;
  thread_local unsigned written = 0;
  if (++written % kCellsBetweenTries == 0) require_spare_memory();
  if (error == LXW_ERROR_MEMORY_MALLOC_FAILED) throw std::bad_alloc();
  if (error != LXW_NO_ERROR)
    throw std::runtime_error(fmt::format("a cell cannot be written: {}", lxw_strerror(error)));
}

// A spreadsheet reads "_x0041_" as "A".
bool starts_with_escape(std::string_view text) {
  constexpr std::size_t kLast = std::string_view("_x0041_").size() - 1;
  return text.starts_with("_x") && text.size() > kLast && text[kLast] == '_' &&
         text.find_first_not_of("0123456789abcdefABCDEF", 2) == kLast;
}

// The library escapes markup and control characters. It would stop at a null, and would let text
// that looks like an escape be read as one.
std::string cell_text(std::string_view text) {
  std::string stored;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (stored.size() >= kLongestText && !continues_character(text[i])) return stored + "…";
    if (text[i] == '\0') {
      stored += "_x0000_";
    } else if (starts_with_escape(text.substr(i))) {
      stored += "_x005F_";
    } else {
      stored += text[i];
    }
  }
  return stored;
}

std::string sheet_prefix(std::string_view sheet) {
  const char* quote = sheet.find(' ') == std::string_view::npos ? "" : "'";
  return fmt::format("{0}{1}{0}!", quote, sheet);
}

}  // namespace

void require_spare_memory() {
  constexpr std::size_t kSpareBytes = std::size_t{8} << 20;
  ::operator delete(::operator new(kSpareBytes));
}

std::string CellRef::as_seen_from(std::string_view other_sheet) const {
  return fmt::format("{}${}${}", sheet == other_sheet ? "" : sheet_prefix(sheet),
                     column_letters(column), row + 1);
}

std::string cell_in_own_row(int row, int column) { return cell_address(column, row + 1); }

Sheet::Sheet(lxw_workbook* book, const char* name, CellFormats& formats)
    : book_(book), sheet_(workbook_add_worksheet(book, name)), name_(name), formats_(formats) {
  if (sheet_ == nullptr) throw std::bad_alloc();
  worksheet_gridlines(sheet_, LXW_HIDE_ALL_GRIDLINES);
  worksheet_set_paper(sheet_, kLetterPaper);
  worksheet_set_landscape(sheet_);
  worksheet_fit_to_pages(sheet_, 1, 0);
  worksheet_set_margins(sheet_, kMarginInches, kMarginInches, kMarginInches, kFooterMarginInches);
  worksheet_set_footer(sheet_, "&L&8Rate filing review: &A&R&8Page &P of &N");
}

void Sheet::put_text(int row, int column, std::string_view text, const Style& style) {
  require_written(worksheet_write_string(sheet_, row_of(row), column_of(column),
                                         cell_text(text).c_str(), formats_.of(style)));
}

void Sheet::text(int row, int column, std::string_view text, const Style& style) {
  put_text(row, column, text, style);
  if (style.wrap) fit_row(row, column, column, text, style);
}

void Sheet::texts(int row, int first_column, std::initializer_list<std::string_view> texts,
                  const Style& style) {
  for (const std::string_view each : texts) text(row, first_column++, each, style);
}

void Sheet::number(int row, int column, double value, const Style& style) {
  if (!std::isfinite(value)) return text(row, column, "", style);
  require_written(
      worksheet_write_number(sheet_, row_of(row), column_of(column), value, formats_.of(style)));
}

void Sheet::formula(int row, int column, const std::string& formula, double value,
                    const Style& style) {
  if (!std::isfinite(value))
    return text(row, column, "undefined",
                {.tone = Tone::muted, .ruled = style.ruled, .right = true});
  require_written(worksheet_write_formula_num(sheet_, row_of(row), column_of(column),
                                              formula.c_str(), formats_.of(style), value));
}

// The link stays when the caller then writes the cell's text. Without one, the text alone will do.
void Sheet::add_link(int row, int column, const std::string& address, const Style& style) {
  if (++links_ > kMostLinks) return;
  worksheet_write_url(sheet_, row_of(row), column_of(column), address.c_str(), formats_.of(style));
}

void Sheet::link(int row, int column, std::string_view text, const CellRef& target, Style style) {
  style.tone = Tone::link;
  const std::string place =
      sheet_prefix(target.sheet) + cell_address(target.column, target.row + 1);
  add_link(row, column, "internal:" + place, style);
  this->text(row, column, text, style);
}

void Sheet::link_to_file(int row, int column, std::string_view text, const std::string& file,
                         Style style) {
  // In a link, # starts a place within the file and % an escape.
  const bool linkable = !file.empty() && file.find_first_of("#%") == std::string::npos &&
                        file == printable(clean_text(file));
  if (linkable && file.size() <= kLongestLink) {
    style.tone = Tone::link;
    add_link(row, column, "external:" + file, style);
  }
  this->text(row, column, text, style);
}

void Sheet::paragraph(int row, int first_column, int last_column, std::string_view text,
                      Style style) {
  style.wrap = true;
  if (first_column < last_column) {
    require_written(worksheet_merge_range(sheet_, row_of(row), column_of(first_column), row_of(row),
                                          column_of(last_column), "", formats_.of(style)));
  }
  put_text(row, first_column, text, style);
  fit_row(row, first_column, last_column, text, style);
}

// Not every viewer fits a row to its wrapped text, and none does for merged cells.
void Sheet::fit_row(int row, int first_column, int last_column, std::string_view text,
                    const Style& style) {
  double width = -kIndent;
  for (int column = first_column; column <= last_column; ++column) {
    const auto index = static_cast<std::size_t>(column);
    width += index < widths_.size() ? widths_[index] : LXW_DEF_COL_WIDTH;
  }
  const bool bold = style.bold || style.tone == Tone::heading;
  const auto room = static_cast<std::size_t>(std::max(1.0, width * (bold ? 1 : kLettersPerUnit)));
  if (text.size() <= room) return;
  const std::size_t breaks = wrapped_lines(text, room, 0).size() - 1 +
                             static_cast<std::size_t>(std::ranges::count(text, '\n'));
  make_room_for_lines(row, std::max(breaks, (text.size() - 1) / room) + 1);
}

void Sheet::make_room_for_lines(int row, std::size_t lines) {
  raise_height(row, std::min(kTallestRow, static_cast<double>(lines) * kLineHeight + kRowPadding));
}

void Sheet::raise_height(int row, double points) {
  const lxw_row_t index = row_of(row);
  if (index >= heights_.size()) heights_.resize(index + 1);
  if (points <= heights_[index]) return;
  heights_[index] = points;
  require_written(worksheet_set_row(sheet_, index, points, nullptr));
}

void Sheet::set_width(int column, double width) {
  const lxw_col_t index = column_of(column);
  if (index >= widths_.size()) widths_.resize(index + 1U, LXW_DEF_COL_WIDTH);
  widths_[index] = width;
  require_written(worksheet_set_column(sheet_, index, index, width, nullptr));
}

void Sheet::title(std::string_view title, std::string_view explanation, int last_column) {
  text(0, 0, title, {Tone::title});
  make_room_for_lines(0, 2);
  paragraph(1, 0, last_column, explanation, {Tone::muted});
}

void Sheet::heading_row(int row, std::span<const Column> columns) {
  int index = 0;
  for (const Column& column : columns) {
    text(row, index++, column.heading,
         {.tone = Tone::heading, .wrap = true, .right = column.numeric});
  }
}

void Sheet::list_heading(std::string_view title, std::string_view explanation,
                         std::span<const Column> columns) {
  int index = 0;
  for (const Column& column : columns) set_width(index++, column.width);
  this->title(title, explanation, std::min(index - 1, kLastTitleColumn));
  raise_height(2, kLineHeight / 2);
  heading_row(kFirstListRow - 1, columns);
  // A second line keeps the headings clear of the filter buttons.
  make_room_for_lines(kFirstListRow - 1, 2);
  freeze(kFirstListRow, 0);
  worksheet_repeat_rows(sheet_, kFirstListRow - 1, kFirstListRow - 1);
}

void Sheet::sortable_list_heading(std::string_view title, std::string_view explanation,
                                  std::span<const Column> columns, std::size_t rows) {
  list_heading(title, explanation, columns);
  if (rows == 0) return;
  sortable_ = true;
  const int heading = kFirstListRow - 1;
  worksheet_autofilter(sheet_, row_of(heading), 0, row_of(heading + static_cast<int>(rows)),
                       column_of(static_cast<int>(columns.size()) - 1));
}

void Sheet::show_gridlines() { worksheet_gridlines(sheet_, LXW_SHOW_ALL_GRIDLINES); }

void Sheet::freeze(int rows, int columns) {
  worksheet_freeze_panes(sheet_, row_of(rows), column_of(columns));
}

void Sheet::print_portrait(std::span<const int> rows) {
  worksheet_set_portrait(sheet_);
  if (rows.empty()) return;
  std::vector<lxw_row_t> breaks(rows.size() + 1);  // A zero ends the list.
  std::ranges::transform(rows, breaks.begin(), row_of);
  worksheet_set_h_pagebreaks(sheet_, breaks.data());
}

void Sheet::print_columns_through(int last_column, int last_row) {
  worksheet_print_area(sheet_, 0, 0, row_of(last_row), column_of(last_column));
}

}  // namespace ratecheck
