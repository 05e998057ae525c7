#include "read/xlsx/sheet.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

#include "document/location.h"
#include "read/characters.h"
#include "read/office/package.h"
#include "read/text_decoding.h"
#include "read/xlsx/references.h"
#include "read/xlsx/strings.h"

namespace ratecheck::xlsx {
namespace {

using office::attribute;
using office::child;
using office::is_named;
using office::is_set;

// Gives the first cell of a merged range its spans, and blanks what the range hides.
void merge(Page& page, Address first, Address last) {
  std::vector<Row>& rows = page.rows;
  auto row = std::ranges::lower_bound(rows, first.row, {}, &Row::number);
  for (; row != rows.end() && row->number <= last.row; ++row) {
    auto cell = std::ranges::lower_bound(row->cells, first.column, {}, &Cell::column);
    for (; cell != row->cells.end() && cell->column <= last.column; ++cell) {
      if (row->number == first.row && cell->column == first.column) {
        cell->span = last.column - first.column + 1;
        cell->row_span = last.row - first.row + 1;
      } else {
        page.unseen.push_back({row->number, cell->column, cell->stored_as_text});
        cell->text.clear();
      }
    }
  }
}

void apply_merges(Page& page, const SheetLayout& layout) {
  std::vector<Row>& rows = page.rows;
  for (const auto& [first, last] : layout.merges) merge(page, first, last);
  for (Row& row : rows)
    std::erase_if(row.cells, [](const Cell& cell) { return cell.text.empty(); });
  std::erase_if(rows, [](const Row& row) { return row.cells.empty(); });
}

void mark_gaps(std::vector<Row>& rows, const std::set<int>& struck_rows) {
  int covered = -1;  // The last row that a cell above reaches.
  for (Row& row : rows) {
    while (covered + 1 < row.number && struck_rows.contains(covered + 1)) ++covered;
    row.after_gap = row.number > covered + 1;
    for (const Cell& cell : row.cells) covered = std::max(covered, row.number + cell.row_span - 1);
  }
}

void put_in_order(std::vector<Cell>& row) {
  if (!std::ranges::is_sorted(row, {}, &Cell::column)) std::ranges::sort(row, {}, &Cell::column);
}

bool is_array(pugi::xml_node formula) {
  return attribute(formula, "t") == "array" || attribute(formula, "t") == "dataTable";
}

class SheetReader {
 public:
  SheetReader(const Workbook& workbook, const std::string& name, ReadBudget& budget)
      : workbook_(workbook), name_(name), budget_(budget) {}

  void read_row(pugi::xml_node row, SheetLayout& layout) {
    if (!is_named(row, "row")) return;
    // Addresses are optional: a row or a cell without one follows the one before.
    at_ = {-1, parse_integer(attribute(row, "r")).value_or(at_.row + 1)};
    if (at_.row < 1 || at_.row > kSheetRows) throw damaged("lies outside the sheet");
    if (is_set(row, "hidden")) layout.hidden_rows.insert(at_.row);
    for (const pugi::xml_node cell : row) {
      if (is_named(cell, "c")) read_cell(cell, layout);
    }
    if (const auto cells = cells_.find(at_.row); cells != cells_.end() && at_.row > last_row_)
      cells->second.shrink_to_fit();
    last_row_ = std::max(last_row_, at_.row);
  }

  CellsByRow finish() {
    for (auto& [number, cells] : cells_) {
      put_in_order(cells);
      const auto twice = std::ranges::adjacent_find(cells, {}, &Cell::column);
      if (twice == cells.end()) continue;
      at_ = {twice->column, number};
      throw damaged("is given twice");
    }
    return std::move(cells_);
  }

 private:
  struct SharedFormula {
    Address origin;
    std::string text;
  };

  InputError damaged(std::string_view fault) const {
    const std::string address = cell_address(std::max(at_.column, 0), at_.row);
    return office::damaged_file(workbook_.file,
                                fmt::format("{} of \"{}\" {}", address, name_, fault));
  }

  void read_cell(pugi::xml_node node, SheetLayout& layout) {
    at_ = parse_address(attribute(node, "r")).value_or(Address{at_.column + 1, at_.row});
    const std::string_view type = attribute(node, "t");
    const pugi::xml_node stored = child(node, "v");
    const pugi::xml_node formula = child(node, "f");
    const std::string_view value = trim(stored.text().get());
    bool struck = workbook_.strikes(style_of(node));
    const auto text_cell = [&](const RichString& string) {
      const std::string& text = struck ? string.in_struck_cell : string.text;
      struck = text.empty() && (string.has_struck_run || !string.text.empty());
      return cell_from_text(0, struck ? string.text : text);
    };
    Cell cell = type == "inlineStr"             ? text_cell(rich_string(child(node, "is")))
                : type == "s" && !value.empty() ? text_cell(shared_string(value))
                                                : value_of(node, type, value);
    cell.stored_as_text =
        (type == "s" && stored) || type == "inlineStr" || (type == "str" && stored);
    if (formula) {
      cell.formula = formula_of(formula);
      if (cell.text.empty() && !cell.stored_as_text) mark_not_calculated(cell);
    }
    if (cell.text.empty() && !stored && !cell.stored_as_text) return;
    budget_.spend_cell(workbook_.file);
    if (struck) return layout.strike(at_, std::move(cell.text));
    // A number format may hide a number too.
    if (cell.text.empty()) layout.unseen.push_back({at_.row, at_.column, cell.stored_as_text});
    if (cell.text.empty()) return;
    cell.column = at_.column;
    // Strings and formulas that cells share are stored once, so they inflate again here.
    budget_.spend_inflated(workbook_.file, cell.text.size() + cell.formula.size());
    cells_[at_.row].push_back(std::move(cell));
  }

  Cell value_of(pugi::xml_node node, std::string_view type, std::string_view stored) const {
    if (stored.empty()) return {};
    if (type == "str") return cell_from_text(0, plain_string(stored));
    if (type == "b")
      return cell_from_text(0, stored == "0" || stored == "false" ? "FALSE" : "TRUE");
    if (type == "e") return {.kind = CellKind::error, .text = plain_string(stored)};
    if (type == "d") return iso_date(node, stored);
    return format_of(node).cell(number(stored), workbook_.dates);
  }

  const RichString& shared_string(std::string_view stored) const {
    const auto index = static_cast<std::size_t>(parse_integer(stored).value_or(-1));
    if (index >= workbook_.strings.size()) throw damaged("refers to a string that is missing");
    return workbook_.strings[index];
  }

  double number(std::string_view stored) const {
    if (stored.starts_with('+')) stored.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(stored.data(), stored.data() + stored.size(), value);
    if (error != std::errc{} || end != stored.data() + stored.size() || !std::isfinite(value)) {
      throw damaged("should hold a number and does not");
    }
    return value == 0 ? 0 : value;
  }

  // Strict OOXML stores a date as "2019-05-01T00:00:00".
  Cell iso_date(pugi::xml_node node, std::string_view stored) const {
    const std::string_view day = stored.substr(0, stored.find('T'));
    if (const auto date = parse_date(day)) {
      Cell cell = format_of(node).cell(date->serial(), DateSystem::from_1900);
      if (cell.kind == CellKind::date && cell.date == *date) return cell;
    }
    return cell_from_text(0, plain_string(day));
  }

  static std::size_t style_of(pugi::xml_node node) {
    return static_cast<std::size_t>(parse_integer(attribute(node, "s")).value_or(0));
  }

  const NumberFormat& format_of(pugi::xml_node node) const {
    static const NumberFormat kGeneral;
    const std::size_t style = style_of(node);
    if (style >= workbook_.styles.size()) return kGeneral;
    return workbook_.formats[workbook_.styles[style].format];
  }

  std::string formula_of(pugi::xml_node formula) {
    std::string text = clean_text(formula.text().get());
    // In braces, as a spreadsheet shows it. Its other cells hold only their results.
    if (is_array(formula)) return "{" + text + "}";
    if (attribute(formula, "t") != "shared") return text;
    SharedFormula& shared = shared_formulas_[std::string(attribute(formula, "si"))];
    if (!text.empty()) shared = {at_, text};
    return shift_formula(shared.text, at_.column - shared.origin.column,
                         at_.row - shared.origin.row);
  }

  const Workbook& workbook_;
  const std::string& name_;
  ReadBudget& budget_;
  Address at_;
  int last_row_ = 0;
  CellsByRow cells_;
  std::map<std::string, SharedFormula> shared_formulas_;
};

}  // namespace

void SheetLayout::hide_columns(int first, int last) {
  for (int column = std::max(first, 0); column <= std::min(last, kSheetColumns - 1); ++column) {
    hidden_columns[static_cast<std::size_t>(column)] = true;
  }
}

void SheetLayout::strike(Address cell, std::string text) {
  struck_rows.insert(cell.row);
  unseen.push_back({cell.row, cell.column, false, std::move(text)});
}

Page lay_out_sheet(const std::string& name, CellsByRow cells, const SheetLayout& layout) {
  Page page{.sheet = name, .unseen = layout.unseen};
  for (auto& [number, row] : cells) {
    put_in_order(row);
    for (Cell& cell : row) {
      cell.hidden = layout.hidden || layout.hidden_rows.contains(number) ||
                    (cell.column < kSheetColumns &&
                     layout.hidden_columns[static_cast<std::size_t>(cell.column)]);
    }
    page.rows.push_back({number, false, std::move(row)});
  }
  apply_merges(page, layout);
  mark_gaps(page.rows, layout.struck_rows);
  return page;
}

Page read_sheet(const Workbook& workbook, const std::string& name, bool hidden, ZipArchive& archive,
                const std::string& part) {
  office::Part xml(archive, part, {.bulk = "row", .cell_mark = "</v>"});
  const pugi::xml_node worksheet = xml.root();
  SheetLayout layout{.hidden = hidden};
  for (const pugi::xml_node columns : child(worksheet, "cols")) {
    if (!is_set(columns, "hidden")) continue;
    const auto end = [&](const char* which) {
      return std::max(parse_integer(attribute(columns, which)).value_or(0), 0) - 1;
    };
    layout.hide_columns(end("min"), end("max"));
  }
  for (const pugi::xml_node range : child(worksheet, "mergeCells")) {
    const auto corners = split(attribute(range, "ref"), ':');
    const auto first = parse_address(corners.front());
    const auto last = parse_address(corners.back());
    if (first && last) layout.merges.emplace_back(*first, *last);
  }
  SheetReader reader(workbook, name, archive.budget());
  xml.each_child(child(worksheet, "sheetData"),
                 [&](pugi::xml_node row) { reader.read_row(row, layout); });
  return lay_out_sheet(name, reader.finish(), layout);
}

void mark_not_calculated(Cell& cell) {
  cell.kind = CellKind::error;
  cell.text = "not calculated";
  cell.number = {};
}

}  // namespace ratecheck::xlsx
