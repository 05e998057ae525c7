#include "report/workbook/spreadsheet.h"

#include <fmt/format.h>
#include <xlsxwriter.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cmath>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "document/location.h"
#include "read/text_decoding.h"
#include "report/text.h"

namespace ratecheck {
namespace {

constexpr std::size_t kLongestText = 32000;
constexpr double kLineHeight = 12;
constexpr double kRowPadding = 4;
// Column widths are in digits of the default font, which is wider than this one.
constexpr double kLettersPerUnit = 1.22;
constexpr double kIndent = 1.5;
constexpr double kTallestRow = 400;
constexpr double kMargin = 0.5;
constexpr int kLastTitleColumn = 8;
constexpr int kLetterPaper = 1;
// A fixed date keeps the workbook of one filing the same from run to run.
constexpr std::time_t kCreated = 946684800;

struct Look {
  lxw_color_t ink;
  lxw_color_t fill;  // 0 for none.
  double size;
  bool bold;
};

// In the order of Tone.
constexpr std::array<Look, 10> kLooks{{{0x1F1F1F, 0, 9, false},
                                       {0x666666, 0, 9, false},
                                       {0x1F3864, 0, 15, true},
                                       {0x1F3864, 0, 11, true},
                                       {0xFFFFFF, 0x1F3864, 9, true},
                                       {0x0B57A4, 0, 9, false},
                                       {0x1E5C2A, 0xE3F1E4, 9, false},
                                       {0x7A5200, 0xFFF1CC, 9, false},
                                       {0x9C1420, 0xFBDFE0, 9, false},
                                       {0x1F1F1F, 0xFFFDF0, 9, false}}};

lxw_row_t row_of(int row) { return static_cast<lxw_row_t>(row); }
lxw_col_t column_of(int column) { return static_cast<lxw_col_t>(std::min(column, LXW_COL_MAX)); }

void check(lxw_error error) {
  if (error != LXW_NO_ERROR)
    throw std::runtime_error(
        fmt::format("the workbook cannot hold this filing: {}", lxw_strerror(error)));
}

std::string fitting(std::string_view text) {
  if (text.size() <= kLongestText) return std::string(text);
  std::size_t end = kLongestText;
  while ((static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) --end;
  return std::string(text.substr(0, end)) + "…";
}

}  // namespace

std::string CellRef::as_seen_from(std::string_view other_sheet) const {
  std::string address = cell_address(column, row + 1);
  if (sheet == other_sheet) return address;
  return sheet.find(' ') == std::string_view::npos ? fmt::format("{}!{}", sheet, address)
                                                   : fmt::format("'{}'!{}", sheet, address);
}

std::string number_format_of(NumberStyle style) {
  const int decimals = std::clamp(style.decimals - (style.percent ? 2 : 0), 0, 10);
  return fmt::format("{}{}{}{:0<{}}{}", style.currency ? "\\$" : "", style.grouped ? "#,##0" : "0",
                     decimals > 0 ? "." : "", "", decimals, style.percent ? "%" : "");
}

void Sheet::text(int row, int column, std::string_view text, const Style& style) {
  check(worksheet_write_string(sheet_, row_of(row), column_of(column), fitting(text).c_str(),
                               book_->format_of(style)));
  if (style.wrap) fit_row(row, column, column, text, style);
}

void Sheet::texts(int row, int first_column, std::initializer_list<std::string_view> texts,
                  const Style& style) {
  for (const std::string_view each : texts) text(row, first_column++, each, style);
}

void Sheet::number(int row, int column, double value, const Style& style) {
  if (!std::isfinite(value)) return text(row, column, "", style);
  check(worksheet_write_number(sheet_, row_of(row), column_of(column), value,
                               book_->format_of(style)));
}

void Sheet::formula(int row, int column, const std::string& formula, double value,
                    const Style& style) {
  if (!std::isfinite(value))
    return text(row, column, "undefined",
                {.tone = Tone::muted, .ruled = style.ruled, .right = true});
  check(worksheet_write_formula_num(sheet_, row_of(row), column_of(column), formula.c_str(),
                                    book_->format_of(style), value));
}

void Sheet::link(int row, int column, std::string_view text, const CellRef& target, Style style) {
  style.tone = Tone::link;
  // Past Excel's limit on links this fails, and the text alone will do.
  if (sheet_->hlink_count < LXW_MAX_NUMBER_URLS) {
    worksheet_write_url(sheet_, row_of(row), column_of(column),
                        ("internal:" + target.as_seen_from("")).c_str(), nullptr);
  }
  this->text(row, column, text, style);
}

void Sheet::link_to_file(int row, int column, std::string_view text, const std::string& file,
                         Style style) {
  // In a link, # starts a place within the file and % an escape.
  const bool linkable = !file.empty() && file.find_first_of("#%") == std::string::npos &&
                        file == printable(clean_text(file));
  if (linkable && worksheet_write_url(sheet_, row_of(row), column_of(column),
                                      ("external:" + file).c_str(), nullptr) == LXW_NO_ERROR) {
    style.tone = Tone::link;
  }
  this->text(row, column, text, style);
}

void Sheet::paragraph(int row, int first_column, int last_column, std::string_view text,
                      Style style) {
  style.wrap = true;
  check(worksheet_merge_range(sheet_, row_of(row), column_of(first_column), row_of(row),
                              column_of(last_column), fitting(text).c_str(),
                              book_->format_of(style)));
  fit_row(row, first_column, last_column, text, style);
}

// Not every viewer fits a row to its wrapped text, and none does for merged cells.
void Sheet::fit_row(int row, int first_column, int last_column, std::string_view text,
                    const Style& style) {
  double width = -kIndent;
  for (int column = first_column; column <= last_column; ++column) {
    width += widths_.contains(column) ? widths_.at(column) : LXW_DEF_COL_WIDTH;
  }
  const bool bold = style.bold || style.tone == Tone::heading;
  const auto room = static_cast<std::size_t>(std::max(1.0, width * (bold ? 1 : kLettersPerUnit)));
  if (text.size() <= room) return;
  const auto breaks = static_cast<std::size_t>(std::ranges::count(wrapped(text, room, ""), '\n'));
  set_height(row, static_cast<double>(std::max(breaks, (text.size() - 1) / room) + 1));
}

void Sheet::set_height(int row, double lines) {
  double& height = heights_[row];
  height = std::max(height, std::min(kTallestRow, lines * kLineHeight + kRowPadding));
  worksheet_set_row(sheet_, row_of(row), height, nullptr);
}

void Sheet::set_width(int column, double width) {
  widths_[column] = width;
  worksheet_set_column(sheet_, column_of(column), column_of(column), width, nullptr);
}

void Sheet::title(std::string_view title, std::string_view explanation, int last_column) {
  text(0, 0, title, {Tone::title});
  set_height(0, 2);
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
  worksheet_set_row(sheet_, 2, kLineHeight / 2, nullptr);
  heading_row(kFirstListRow - 1, columns);
  // A second line keeps the headings clear of the filter buttons.
  set_height(kFirstListRow - 1, 2);
  freeze(kFirstListRow, 0);
  worksheet_repeat_rows(sheet_, kFirstListRow - 1, kFirstListRow - 1);
}

void Sheet::filter_list(int end_row) {
  worksheet_autofilter(sheet_, kFirstListRow - 1, 0, row_of(end_row - 1),
                       column_of(widths_.rbegin()->first));
}

void Sheet::freeze(int rows, int columns) {
  worksheet_freeze_panes(sheet_, row_of(rows), column_of(columns));
}

void Sheet::print_portrait(std::span<const int> rows) {
  worksheet_set_portrait(sheet_);
  std::vector<lxw_row_t> breaks(rows.size() + 1);
  std::ranges::transform(rows, breaks.begin(), row_of);
  if (!rows.empty()) worksheet_set_h_pagebreaks(sheet_, breaks.data());
}

void Sheet::print_columns_through(int last_column, int last_row) {
  worksheet_print_area(sheet_, 0, 0, row_of(last_row), column_of(last_column));
}

Spreadsheet::Spreadsheet(const std::filesystem::path& file) : book_(workbook_new(file.c_str())) {
  if (book_ == nullptr) throw std::bad_alloc();
  std::string title = "Rate filing review";
  std::string author = "ratecheck";
  lxw_doc_properties properties{
      .title = title.data(), .author = author.data(), .created = kCreated};
  workbook_set_properties(book_, &properties);
}

Spreadsheet::~Spreadsheet() {
  if (book_ != nullptr) lxw_workbook_free(book_);
}

Sheet Spreadsheet::add_sheet(const char* name) {
  lxw_worksheet* sheet = workbook_add_worksheet(book_, name);
  if (sheet == nullptr) throw std::bad_alloc();
  worksheet_gridlines(sheet, LXW_HIDE_ALL_GRIDLINES);
  worksheet_set_paper(sheet, kLetterPaper);
  worksheet_set_landscape(sheet);
  worksheet_fit_to_pages(sheet, 1, 0);
  worksheet_set_margins(sheet, kMargin, kMargin, kMargin, 1.5 * kMargin);
  worksheet_set_footer(sheet, "&L&8Rate filing review: &A&R&8Page &P of &N");
  return {*this, name, sheet};
}

void Spreadsheet::save() {
  errno = 0;
  if (workbook_close(std::exchange(book_, nullptr)) != LXW_NO_ERROR) {
    throw std::system_error(errno != 0 ? errno : EIO, std::generic_category());
  }
}

lxw_format* Spreadsheet::format_of(const Style& style) {
  lxw_format*& format = formats_[style];
  if (format != nullptr) return format;
  format = workbook_add_format(book_);
  const Look& look = kLooks[static_cast<std::size_t>(style.tone)];
  format_set_font_name(format, "Arial");
  format_set_font_size(format, look.size);
  format_set_font_color(format, look.ink);
  format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
  if (look.fill != 0) format_set_bg_color(format, look.fill);
  if (look.bold || style.bold) format_set_bold(format);
  if (style.tone == Tone::link) format_set_underline(format, LXW_UNDERLINE_SINGLE);
  if (!style.number_format.empty()) format_set_num_format(format, style.number_format.c_str());
  if (style.wrap) format_set_text_wrap(format);
  if (style.right) format_set_align(format, LXW_ALIGN_RIGHT);
  if (style.ruled) {
    format_set_bottom(format, LXW_BORDER_THIN);
    format_set_bottom_color(format, 0xD0D5DD);
  }
  // Keeps text off the figures of the column before it.
  if ((style.ruled || style.tone == Tone::heading) && !style.right && style.number_format.empty()) {
    format_set_align(format, LXW_ALIGN_LEFT);
    format_set_indent(format, 1);
  }
  return format;
}

}  // namespace ratecheck
