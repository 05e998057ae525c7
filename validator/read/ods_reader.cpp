#include "read/ods_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "read/characters.h"
#include "read/ods/formula.h"
#include "read/ods/values.h"
#include "read/office/package.h"
#include "read/text_decoding.h"
#include "read/xlsx/sheet.h"

namespace ratecheck {
namespace ods {
namespace {

using office::attribute;
using office::child;
using office::is_named;

// Blank rows and columns are repeated to the edge of the sheet, and sometimes past it.
int count_in(pugi::xml_node node, std::string_view name) {
  return std::clamp(parse_integer(attribute(node, name)).value_or(1), 1, kSheetRows + 1);
}

bool is_out_of_sight(pugi::xml_node row_or_column) {
  const std::string_view visibility = attribute(row_or_column, "visibility");
  return !visibility.empty() && visibility != "visible";
}

class SheetReader {
 public:
  SheetReader(office::Part& content, const Styles& styles, Document& document, ReadBudget& budget)
      : content_(content), styles_(styles), document_(document), budget_(budget) {}

  Page read(pugi::xml_node table) {
    name_ = clean_text(attribute(table, "name"));
    if (name_.empty()) name_ = fmt::format("Sheet{}", document_.pages.size() + 1);
    layout_.hidden = styles_.named(attribute(table, "style-name")).hides_sheet;
    read_group(table);
    return xlsx::lay_out_sheet(name_, std::move(cells_), layout_);
  }

 private:
  // A cell of the row being read, before its repeats are made.
  struct Entry {
    CellValue value;
    int column = 0;
    int repeats = 1;
    bool covered = false;
  };

  void read_group(pugi::xml_node group) {
    content_.each_child(group, [&](pugi::xml_node node) {
      const std::string_view name = office::local_name(node);
      if (name == "table-row") {
        read_row(node);
      } else if (name == "table-column") {
        read_column(node);
      } else if (name.ends_with("-rows") || name.ends_with("-columns") ||
                 name.ends_with("-group")) {
        read_group(node);
      }
    });
  }

  void read_column(pugi::xml_node node) {
    const int first = static_cast<int>(struck_columns_.size());
    const int end = std::min(first + count_in(node, "number-columns-repeated"), kSheetColumns);
    if (is_out_of_sight(node)) layout_.hide_columns(first, end - 1);
    struck_columns_.resize(static_cast<std::size_t>(end),
                           strikes(attribute(node, "default-cell-style-name")));
  }

  bool strikes(std::string_view style) const { return styles_.named(style).struck == true; }

  InputError damaged(int column, std::string_view fault) const {
    return office::damaged_file(
        document_.file, fmt::format("{} of \"{}\" {}", cell_address(column, row_), name_, fault));
  }

  void read_row(pugi::xml_node row) {
    const std::vector<Entry> entries = entries_of(row);
    const int end = std::min(row_ + count_in(row, "number-rows-repeated"), kSheetRows + 2);
    std::size_t width = 0;
    for (const Entry& entry : entries) width += static_cast<std::size_t>(entry.repeats);
    budget_.expect_cells(document_.file, width * static_cast<std::size_t>(end - row_));
    if (!entries.empty() && end > kSheetRows + 1) throw damaged(0, "lies outside the sheet");
    for (; !entries.empty() && row_ < end; ++row_) {
      if (is_out_of_sight(row)) layout_.hidden_rows.insert(row_);
      std::vector<Cell> cells;
      cells.reserve(width);
      for (const Entry& entry : entries) {
        for (int i = 0; i < entry.repeats; ++i) place(entry, entry.column + i, cells);
      }
      if (!cells.empty()) cells_.emplace_hint(cells_.end(), row_, std::move(cells));
    }
    row_ = end;
  }

  void place(const Entry& entry, int column, std::vector<Cell>& cells) {
    const Cell& cell = entry.value.cell;
    budget_.spend_cell(document_.file);
    if (entry.value.withdrawn) {
      layout_.strike({column, row_});
    } else if (entry.covered || cell.text.empty()) {
      layout_.unseen.push_back({row_, column, cell.stored_as_text});
    } else {
      // What is repeated is stored once, so it inflates again here.
      budget_.spend_inflated(document_.file, cell.text.size() + cell.formula.size());
      cells.emplace_back(cell).column = column;
    }
  }

  std::vector<Entry> entries_of(pugi::xml_node row) {
    const std::string_view row_style = attribute(row, "default-cell-style-name");
    std::vector<Entry> entries;
    int column = 0;
    for (const pugi::xml_node node : row) {
      const bool covered = is_named(node, "covered-table-cell");
      if (!covered && !is_named(node, "table-cell")) continue;
      const std::string_view own = attribute(node, "style-name");
      const std::string_view style = own.empty() ? row_style : own;
      const auto index = static_cast<std::size_t>(column);
      const bool struck =
          style.empty() ? index < struck_columns_.size() && struck_columns_[index] : strikes(style);
      Entry entry{value_of(node, styles_, struck), column,
                  count_in(node, "number-columns-repeated"), covered};
      if (entry.value.damaged) throw damaged(column, "should hold a number and does not");
      read_formula_and_spans(node, entry.value);
      column = std::min(column + entry.repeats, kSheetColumns + 1);
      if (entry.value.cell.text.empty() && !entry.value.has_text && !entry.value.withdrawn)
        continue;
      if (column > kSheetColumns) throw damaged(entry.column, "lies outside the sheet");
      entries.push_back(std::move(entry));
    }
    return entries;
  }

  void read_formula_and_spans(pugi::xml_node node, CellValue& value) {
    Cell& cell = value.cell;
    cell.span = std::min(count_in(node, "number-columns-spanned"), kSheetColumns);
    cell.row_span = count_in(node, "number-rows-spanned");
    const std::string_view formula = attribute(node, "formula");
    if (formula.empty()) return;
    cell.formula = excel_formula(clean_text(formula), document_.links);
    if (!attribute(node, "number-matrix-rows-spanned").empty())
      cell.formula = fmt::format("{{{}}}", cell.formula);
    if (cell.text.empty() && !value.has_text) xlsx::mark_not_calculated(cell);
  }

  office::Part& content_;
  const Styles& styles_;
  Document& document_;
  ReadBudget& budget_;
  std::string name_;
  xlsx::SheetLayout layout_;
  xlsx::CellsByRow cells_;
  std::vector<bool> struck_columns_;
  int row_ = 1;
};

}  // namespace
}  // namespace ods

void read_ods(ZipArchive& archive, Document& document) {
  using office::child;
  if (contains(archive.read("META-INF/manifest.xml").value_or(""), "encryption-data"))
    throw InputError(document.file, kPasswordProtected);
  ods::Styles styles;
  if (archive.has("styles.xml")) styles.add(office::Part(archive, "styles.xml").root());
  office::Part content(
      archive, "content.xml",
      {.bulk = "table-row", .cell_mark = "office:value-type=", .keep_spaces = true});
  styles.add(content.root());
  const pugi::xml_node book = child(child(content.root(), "body"), "spreadsheet");

  if (const pugi::xml_node iteration = child(child(book, "calculation-settings"), "iteration");
      office::attribute(iteration, "status") == "enable") {
    const auto change = parse_number(office::attribute(iteration, "maximum-difference"));
    document.iteration_change = change ? change->value : xlsx::kUsualIterationChange;
  }
  for (const pugi::xml_node table : book) {
    // What a formula reads from another workbook is kept as a table named "'file'#sheet".
    const bool is_cache =
        child(table, "table-source") && contains(office::attribute(table, "name"), "'#");
    if (!office::is_named(table, "table") || is_cache) continue;
    archive.budget().spend_pages(document.file, 1);
    document.pages.push_back(
        ods::SheetReader(content, styles, document, archive.budget()).read(table));
  }
  if (document.pages.empty()) throw office::damaged_file(document.file, "it has no sheets");
}

}  // namespace ratecheck
