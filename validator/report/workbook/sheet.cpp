// What is written on a sheet, and how it is viewed and printed.
#include <algorithm>
#include <cmath>
#include <utility>

#include "document/address.h"
#include "figure/characters.h"
#include "read/text_decoding.h"
#include "report/plain_text.h"
#include "report/workbook/library_types.h"
#include "report/workbook/spreadsheet.h"

namespace ratecheck {
namespace {

constexpr std::size_t kLongestText = 32000;
constexpr double kLineHeight = 12;
constexpr double kRowPadding = 4;
// Column widths are in digits of the default font, which is wider than this one.
constexpr double kLettersPerUnit = 1.22;
constexpr double kIndent = 1.5;
constexpr double kTallestRow = 400;
constexpr int kLastTitleColumn = 8;
// Excel takes 65,530 links on a sheet, each of at most 2,079 characters once it is escaped.
constexpr std::size_t kMostLinks = 65000;
constexpr std::size_t kLongestLink = 600;

std::string cut_to_fit(std::string_view text) {
  std::size_t end = kLongestText;
  while (continues_character(text[end])) --end;
  return std::string(text.substr(0, end)) + "…";
}

}  // namespace

std::string CellRef::as_seen_from(std::string_view other_sheet) const {
  std::string address = cell_address(column, row + 1);
  if (sheet == other_sheet) return address;
  std::string whole;
  whole.reserve(sheet.size() + address.size() + std::size("''!"));
  const bool quoted = sheet.find(' ') != std::string_view::npos;
  if (quoted) whole += '\'';
  whole += sheet;
  if (quoted) whole += '\'';
  whole += '!';
  whole += address;
  return whole;
}

int Sheet::index_of(const Style& style, int column) {
  std::vector<Style>& styles = contents_->styles;
  // A column tends to keep its style.
  int& last =
      contents_->last_styles[static_cast<std::size_t>(column) % contents_->last_styles.size()];
  if (last < std::ssize(styles) && styles[static_cast<std::size_t>(last)] == style) return last;
  const auto [known, is_new] = contents_->style_indexes.try_emplace(style, styles.size());
  if (is_new) styles.push_back(style);
  return last = known->second;
}

void Sheet::put_text(int row, int column, std::string_view text, const Style& style) {
  const CellTable::Entry entry{column, index_of(style, column)};
  if (text.empty()) return contents_->cells.set(row, entry);
  if (text.size() > kLongestText) return contents_->cells.set_text(row, entry, cut_to_fit(text));
  contents_->cells.set_text(row, entry, text);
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
                             .style = index_of(style, column),
                             .kind = CellTable::Entry::Kind::number,
                             .value = value});
}

void Sheet::formula(int row, int column, std::string formula, double value, const Style& style) {
  if (!std::isfinite(value))
    return text(row, column, "undefined",
                {.tone = Tone::muted, .ruled = style.ruled, .right = true});
  contents_->cells.set_formula(row,
                               {.column = column, .style = index_of(style, column), .value = value},
                               std::move(formula));
}

void Sheet::respell(int row, int column, std::string formula) {
  contents_->cells.replace_formula(row, column, std::move(formula));
}

void Sheet::add_link(int row, int column, std::string address) {
  if (++contents_->links > kMostLinks) return;  // The text alone will do.
  on_save([row, column, address = std::move(address)](lxw_worksheet* sheet) {
    worksheet_write_url(sheet, row_of(row), column_of(column), address.c_str(), nullptr);
  });
}

void Sheet::link(int row, int column, std::string_view text, const CellRef& target, Style style) {
  style.tone = Tone::link;
  add_link(row, column, "internal:" + target.as_seen_from(""));
  this->text(row, column, text, style);
}

void Sheet::link_to_file(int row, int column, std::string_view text, const std::string& file,
                         Style style) {
  // In a link, # starts a place within the file and % an escape.
  const bool linkable = !file.empty() && file.find_first_of("#%") == std::string::npos &&
                        file == printable(clean_text(file));
  if (linkable && file.size() <= kLongestLink) {
    add_link(row, column, "external:" + file);
    style.tone = Tone::link;
  }
  this->text(row, column, text, style);
}

void Sheet::paragraph(int row, int first_column, int last_column, std::string_view text,
                      Style style) {
  style.wrap = true;
  on_save([=](lxw_worksheet* sheet) {
    worksheet_merge_range(sheet, row_of(row), column_of(first_column), row_of(row),
                          column_of(last_column), "", nullptr);
  });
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
  const std::size_t breaks = wrapped_lines(text, room, 0).size() - 1 +
                             static_cast<std::size_t>(std::ranges::count(text, '\n'));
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
  on_save([=](lxw_worksheet* sheet) {
    worksheet_set_column(sheet, column_of(column), column_of(column), width, nullptr);
  });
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
  on_save([](lxw_worksheet* sheet) {
    worksheet_repeat_rows(sheet, kFirstListRow - 1, kFirstListRow - 1);
  });
}

void Sheet::filter_list(int end_row) {
  const int last_column = static_cast<int>(contents_->widths.size()) - 1;
  on_save([=](lxw_worksheet* sheet) {
    worksheet_autofilter(sheet, kFirstListRow - 1, 0, row_of(end_row - 1), column_of(last_column));
  });
}

void Sheet::freeze(int rows, int columns) {
  on_save([=](lxw_worksheet* sheet) {
    worksheet_freeze_panes(sheet, row_of(rows), column_of(columns));
  });
}

void Sheet::print_portrait(std::span<const int> rows) {
  std::vector<lxw_row_t> breaks(rows.size() + 1);
  std::ranges::transform(rows, breaks.begin(), row_of);
  on_save([breaks](lxw_worksheet* sheet) mutable {
    worksheet_set_portrait(sheet);
    if (breaks.size() > 1) worksheet_set_h_pagebreaks(sheet, breaks.data());
  });
}

void Sheet::print_columns_through(int last_column, int last_row) {
  on_save([=](lxw_worksheet* sheet) {
    worksheet_print_area(sheet, 0, 0, row_of(last_row), column_of(last_column));
  });
}

}  // namespace ratecheck
