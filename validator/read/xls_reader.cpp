// Debian's xls libraries give no runs of text or default password, and FreeXL no number formats.
// Without its format, a factor printed as 1.000 would stand for anything from 0.5 to 1.5.
#include "read/xls_reader.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <set>
#include <stdexcept>
#include <utility>

#include "document/input_error.h"
#include "read/characters.h"
#include "read/office/package.h"
#include "read/xls/records.h"
#include "read/xlsx/sheet.h"

namespace ratecheck {
namespace {

using office::field;
using xls::Biff;

constexpr std::uint64_t kBiff8Version = 0x600;

struct XlsWorkbook : xlsx::Workbook {
  std::vector<xlsx::Font> fonts;
};

class XlsSheetReader {
 public:
  XlsSheetReader(const XlsWorkbook& workbook, ReadBudget& budget)
      : workbook_(workbook), budget_(budget) {}

  Page read(const std::string& name, bool hidden, const std::vector<xls::Record>& records) {
    layout_.hidden = hidden;
    for (const xls::Record& record : records) {
      read_layout(record);
      read_value(record);
    }
    Page page = xlsx::lay_out_sheet(name, std::move(cells_), layout_);
    for (const Row& row : page.rows) {
      if (std::ranges::adjacent_find(row.cells, {}, &Cell::column) != row.cells.end())
        throw std::out_of_range("a cell is given twice");
    }
    return page;
  }

 private:
  void read_layout(const xls::Record& record) {
    if (record.type == Biff::row && (record.byte(12) & 0x20) != 0) {
      layout_.hidden_rows.insert(record.word(0) + 1);
    } else if (record.type == Biff::columns && (record.byte(8) & 1) != 0) {
      layout_.hide_columns(record.word(0), record.word(2));
    } else if (record.type == Biff::merges) {
      for (std::size_t at = 2; at + 8 <= record.data.size(); at += 8) {
        layout_.merges.push_back({{record.word(at + 4), record.word(at) + 1},
                                  {record.word(at + 6), record.word(at + 2) + 1}});
      }
    }
  }

  void read_value(const xls::Record& record) {
    switch (record.type) {
      case Biff::shared_label:
        return add_text(record, workbook_.strings.at(field(record.data, 6, 4)));
      case Biff::label:
      case Biff::rich_label:
        return add_text(record, xls::StringReader(record, 6).label(workbook_.fonts));
      case Biff::number:
        return add(record, long_number(record));
      case Biff::short_number:
        return add(record, short_number(record, 4));
      case Biff::short_numbers:
        for (std::size_t i = 0; 6 * i + 12 <= record.data.size(); ++i) {
          add(record, short_number(record, 4 + 6 * i), i);
        }
        return;
      case Biff::boolean_or_error:
        return add(record, record.byte(7) != 0 ? error(record.byte(6)) : boolean(record.byte(6)));
      case Biff::formula:
        formula_.data = record.data;
        if (record.word(12) != 0xFFFF) return add(record, long_number(record));
        if (record.byte(6) == 1) add(record, boolean(record.byte(8)));
        if (record.byte(6) == 2) add(record, error(record.byte(8)));
        return;
      case Biff::formula_text:
        return add_text(formula_, xls::StringReader(record, 0).label({}));
      default:
        return;
    }
  }

  void add_text(const xls::Record& at, const xlsx::RichString& string) {
    const bool struck = workbook_.strikes(field(at.data, 4, 2));
    Cell cell = cell_from_text(0, struck ? string.in_struck_cell : string.text);
    cell.stored_as_text = true;
    const bool withdrawn = cell.text.empty() && (string.has_struck_run || !string.text.empty());
    place({at.word(2), at.word(0) + 1}, std::move(cell), withdrawn);
  }

  // A record of several numbers has a style before each.
  void add(const xls::Record& at, Cell cell, std::size_t columns_on = 0) {
    place({at.word(2) + static_cast<int>(columns_on), at.word(0) + 1}, std::move(cell),
          workbook_.strikes(field(at.data, 4 + 6 * columns_on, 2)));
  }

  void place(xlsx::Address address, Cell cell, bool struck) {
    if (cell.text.empty() && !struck) return;
    budget_.spend_cell(workbook_.file);
    if (struck) return layout_.strike(address);
    cell.column = address.column;
    budget_.spend_inflated(workbook_.file, cell.text.size());
    cells_[address.row].push_back(std::move(cell));
  }

  Cell number(double value, int style) const {
    if (!std::isfinite(value)) throw std::out_of_range("not a number");
    const std::size_t format = workbook_.styles.at(static_cast<std::size_t>(style)).format;
    return workbook_.formats[format].cell(value == 0 ? 0 : value, workbook_.dates);
  }

  Cell long_number(const xls::Record& record) const {
    return number(std::bit_cast<double>(field(record.data, 6, 8)), record.word(4));
  }

  // Thirty bits of an integer or of a double, which may count hundredths.
  Cell short_number(const xls::Record& record, std::size_t at) const {
    const std::uint64_t bits = field(record.data, at + 2, 4);
    const double value = (bits & 2U) != 0 ? static_cast<std::int32_t>(bits) >> 2
                                          : std::bit_cast<double>(bits >> 2 << 34);
    return number((bits & 1U) != 0 ? value / 100 : value, record.word(at));
  }

  static Cell boolean(int value) { return {.text = value != 0 ? "TRUE" : "FALSE"}; }

  static Cell error(int code) {
    static const std::map<int, const char*> kNames{{0x00, "#NULL!"},  {0x07, "#DIV/0!"},
                                                   {0x0F, "#VALUE!"}, {0x17, "#REF!"},
                                                   {0x1D, "#NAME?"},  {0x24, "#NUM!"}};
    return {.kind = CellKind::error, .text = kNames.contains(code) ? kNames.at(code) : "#N/A"};
  }

  const XlsWorkbook& workbook_;
  ReadBudget& budget_;
  xlsx::SheetLayout layout_;
  xlsx::CellsByRow cells_;
  xls::Record formula_{};  // The last one, whose result may follow as text.
};

XlsWorkbook xls_workbook(const std::string& file, const std::vector<xls::Record>& records,
                         const ReadBudget& budget) {
  constexpr std::size_t kFontThatIsSkipped = 4;
  XlsWorkbook workbook{{.file = file}};
  std::vector<xlsx::Font>& fonts = workbook.fonts;
  std::map<int, std::string> codes;
  std::map<int, std::size_t> format_of_id;
  for (const xls::Record& record : records) {
    if (record.type == Biff::dates_from_1904 && record.word(0) == 1) {
      workbook.dates = xlsx::DateSystem::from_1904;
    } else if (record.type == Biff::font) {
      if (fonts.size() == kFontThatIsSkipped) fonts.emplace_back();
      fonts.push_back({(record.byte(2) & 8) != 0, record.word(8) == 1});
    } else if (record.type == Biff::format) {
      codes[record.word(0)] = xls::StringReader(record, 2).plain();
    } else if (record.type == Biff::style) {
      const int id = record.word(2);
      if (format_of_id.emplace(id, workbook.formats.size()).second)
        workbook.formats.emplace_back(codes.contains(id) ? codes[id] : xlsx::built_in_format(id));
      const std::size_t font = field(record.data, 0, 2);
      workbook.styles.push_back({format_of_id[id], font < fonts.size() && fonts[font].struck});
    } else if (record.type == Biff::shared_strings) {
      // Some programs overstate the count. A cell that needs a missing string will say so.
      xls::StringReader strings(record, 8);
      while (workbook.strings.size() < field(record.data, 4, 4) && !strings.at_end()) {
        budget.expect_cells(file, workbook.strings.size());
        workbook.strings.push_back(strings.shared(fonts));
      }
    }
  }
  return workbook;
}

std::vector<Page> xls_pages(const std::string& file, std::string stored, ReadBudget& budget) {
  if (field(stored, 4, 2) != kBiff8Version) {
    throw InputError(file, "workbooks of Excel 95 and earlier cannot be read. Save it as xlsx.");
  }
  const auto plain = xls::decrypted(std::move(stored));
  if (!plain) throw InputError(file, kPasswordProtected);
  const std::string& stream = *plain;
  const std::vector<xls::Record> records = xls::substream(stream, 0);
  const XlsWorkbook workbook = xls_workbook(file, records, budget);
  std::set<std::uint64_t> starts;
  std::vector<Page> pages;
  for (const xls::Record& sheet : records) {
    if (sheet.type != Biff::sheet) continue;
    budget.spend_pages(file, 1);
    const std::string name = xls::StringReader(sheet, 6).plain(1);
    if (!starts.insert(field(sheet.data, 0, 4)).second) throw std::out_of_range("a sheet twice");
    if (sheet.byte(5) != 0) {
      pages.push_back({.sheet = name, .unread = "a chart or macro sheet, which has no exhibits"});
    } else {
      pages.push_back(XlsSheetReader(workbook, budget)
                          .read(name, (sheet.byte(4) & 3) != 0,
                                xls::substream(stream, field(sheet.data, 0, 4))));
    }
  }
  if (pages.empty()) throw office::damaged_file(file, "it has no sheets");
  return pages;
}

}  // namespace

std::vector<Page> read_xls_stream(const std::string& file, std::string stream,
                                  ReadBudget& budget) try {
  return xls_pages(file, std::move(stream), budget);
} catch (const std::out_of_range&) {
  throw office::damaged_file(file, "its records are cut short or out of place");
}

std::vector<Page> read_xls(const std::string& file, std::string_view bytes,
                           ReadBudget& budget) try {
  return read_xls_stream(file, office::compound_stream(bytes, "Workbook"), budget);
} catch (const std::out_of_range&) {
  throw office::damaged_file(file, "its sectors are cut short or out of place");
}

}  // namespace ratecheck
