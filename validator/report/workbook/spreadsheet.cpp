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
#include "document/parallel.h"
#include "read/text_decoding.h"
#include "report/text.h"
#include "report/workbook/splice.h"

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

std::string cut_to_fit(std::string_view text) {
  std::size_t end = kLongestText;
  while ((static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) --end;
  return std::string(text.substr(0, end)) + "…";
}

}  // namespace

std::string CellRef::as_seen_from(std::string_view other_sheet) const {
  std::string address = cell_address(column, row + 1);
  if (sheet == other_sheet) return address;
  const bool quoted = sheet.find(' ') != std::string_view::npos;
  return std::string(quoted ? "'" : "").append(sheet).append(quoted ? "'!" : "!").append(address);
}

std::string number_format_of(NumberStyle style) {
  const int decimals = std::clamp(style.decimals - (style.percent ? 2 : 0), 0, 10);
  std::string code = style.currency ? "\\$" : "";
  code += style.grouped ? "#,##0" : "0";
  if (decimals > 0) code.append(".").append(static_cast<std::size_t>(decimals), '0');
  if (style.percent) code += '%';
  return code;
}

void Sheet::put_text(int row, int column, std::string_view text, const Style& style) {
  CellTable::Entry entry{column, book_->format_of(style)};
  if (!text.empty()) {
    entry.kind = CellTable::Entry::Kind::text;
    entry.index = text.size() <= kLongestText ? book_->strings_.index_of(text)
                                              : book_->strings_.index_of(cut_to_fit(text));
  }
  contents_->cells.set(row, entry);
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
  contents_->cells.set(row, {.column = column,
                             .format = book_->format_of(style),
                             .kind = CellTable::Entry::Kind::number,
                             .value = value});
}

void Sheet::formula(int row, int column, std::string formula, double value, const Style& style) {
  if (!std::isfinite(value))
    return text(row, column, "undefined",
                {.tone = Tone::muted, .ruled = style.ruled, .right = true});
  contents_->cells.set_formula(
      row, {.column = column, .format = book_->format_of(style), .value = value},
      std::move(formula));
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
                              column_of(last_column), "", nullptr));
  for (int column = first_column; column <= last_column; ++column)
    put_text(row, column, column == first_column ? text : "", style);
  fit_row(row, first_column, last_column, text, style);
}

// Not every viewer fits a row to its wrapped text, and none does for merged cells.
void Sheet::fit_row(int row, int first_column, int last_column, std::string_view text,
                    const Style& style) {
  double width = -kIndent;
  for (int column = first_column; column <= last_column; ++column) {
    const auto index = static_cast<std::size_t>(column);
    width += index < contents_->widths.size() ? contents_->widths[index] : LXW_DEF_COL_WIDTH;
  }
  const bool bold = style.bold || style.tone == Tone::heading;
  const auto room = static_cast<std::size_t>(std::max(1.0, width * (bold ? 1 : kLettersPerUnit)));
  if (text.size() <= room) return;
  const auto breaks = static_cast<std::size_t>(std::ranges::count(wrapped(text, room, ""), '\n'));
  set_height(row, static_cast<double>(std::max(breaks, (text.size() - 1) / room) + 1));
}

void Sheet::set_height(int row, double lines) {
  contents_->cells.raise_height(row, std::min(kTallestRow, lines * kLineHeight + kRowPadding));
}

void Sheet::set_width(int column, double width) {
  std::vector<double>& widths = contents_->widths;
  const auto index = static_cast<std::size_t>(column);
  widths.resize(std::max(widths.size(), index + 1), LXW_DEF_COL_WIDTH);
  widths[index] = width;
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
  contents_->cells.raise_height(2, kLineHeight / 2);
  heading_row(kFirstListRow - 1, columns);
  // A second line keeps the headings clear of the filter buttons.
  set_height(kFirstListRow - 1, 2);
  freeze(kFirstListRow, 0);
  worksheet_repeat_rows(sheet_, kFirstListRow - 1, kFirstListRow - 1);
}

void Sheet::filter_list(int end_row) {
  worksheet_autofilter(sheet_, kFirstListRow - 1, 0, row_of(end_row - 1),
                       column_of(static_cast<int>(contents_->widths.size()) - 1));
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

Spreadsheet::Spreadsheet(const std::filesystem::path& file)
    : file_(file), book_(workbook_new(file.c_str())) {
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
  return {*this, name, sheets_.emplace_back(Sheet::Contents{sheet})};
}

// It takes a sheet's extent from the corners, and a chart's place and values from the rows.
void Spreadsheet::show_to_library(const Sheet::Contents& contents) {
  const std::vector<CellTable::Line>& rows = contents.cells.rows();
  const int last_row = std::max(static_cast<int>(rows.size()) - 1, 0);
  check(worksheet_write_string(contents.sheet, 0, 0, "-", nullptr));
  check(worksheet_write_string(contents.sheet, 0, column_of(contents.cells.last_column()), "-",
                               nullptr));
  check(worksheet_write_string(contents.sheet, row_of(last_row), 0, "-", nullptr));
  for (lxw_row_t row = 0; contents.has_plots && row < rows.size(); ++row) {
    if (rows[row].height > 0) worksheet_set_row(contents.sheet, row, rows[row].height, nullptr);
    for (const CellTable::Entry& entry : rows[row].entries) {
      const lxw_col_t column = column_of(entry.column);
      if (entry.kind == CellTable::Entry::Kind::number)
        worksheet_write_number(contents.sheet, row, column, entry.value, nullptr);
      if (entry.kind == CellTable::Entry::Kind::text)
        worksheet_write_string(contents.sheet, row, column, strings_.at(entry.index).c_str(),
                               nullptr);
    }
  }
}

void Spreadsheet::save() {
  std::vector<std::string> cells;
  std::string strings;
  const auto write_frame = [&] {
    for (const Sheet::Contents& contents : sheets_) show_to_library(contents);
    errno = 0;
    if (workbook_close(std::exchange(book_, nullptr)) != LXW_NO_ERROR)
      throw std::system_error(errno != 0 ? errno : EIO, std::generic_category());
  };
  const auto write_cells = [&] {
    cells.reserve(sheets_.size());
    for (const Sheet::Contents& contents : sheets_) cells.push_back(contents.cells.xml());
    strings = strings_.xml();
  };
  in_parallel({write_frame, write_cells});
  splice_cells(file_, std::move(cells), std::move(strings));
}

std::size_t Spreadsheet::StyleHash::operator()(const Style& style) const {
  std::size_t hash = static_cast<std::size_t>(style.tone);
  for (const bool flag : {style.wrap, style.ruled, style.right, style.bold}) hash = 2 * hash + flag;
  for (const char c : style.number_format) hash = 31 * hash + static_cast<unsigned char>(c);
  return hash;
}

int Spreadsheet::format_of(const Style& style) {
  if (const auto known = formats_.find(style); known != formats_.end()) return known->second;
  lxw_format* format = workbook_add_format(book_);
  if (format == nullptr) throw std::bad_alloc();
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
  return formats_[style] = lxw_format_get_xf_index(format);
}

}  // namespace ratecheck
