#include "read/docx/lines.h"

#include <re2/re2.h>

#include <algorithm>
#include <utility>

#include "document/address.h"
#include "read/characters.h"
#include "read/docx/styles.h"
#include "read/office/package.h"

namespace ratecheck::docx {
namespace {

using office::child;

// Rows whose borders were dragged apart a little add slivers to the grid. In twentieths of a point.
constexpr double kWidestSliver = 120;

bool is_figure_text(std::string_view text) {
  return cell_from_text(0, text).kind == CellKind::number;
}

int grid_count(pugi::xml_node properties, std::string_view name, int least) {
  return std::clamp(parse_integer(value_of(properties, name)).value_or(0), least, kSheetColumns);
}

bool continues_merge(pugi::xml_node properties, std::string_view merge) {
  return child(properties, merge) && value_of(properties, merge) != "restart";
}

// A note's mark is known to be no power, whatever its digits.
Cell cell_citing_a_note(std::string_view text) {
  static const RE2 kMark("[⁰¹²³⁴⁵⁶⁷⁸⁹]+$");
  std::string bare(text);
  Cell cell = RE2::Replace(&bare, kMark, "") ? cell_from_text(0, bare) : Cell{};
  if (cell.kind != CellKind::number) return cell_from_text(0, text);
  cell.text = text;
  cell.footnoted = true;
  return cell;
}

// Typists may put a whole column in one cell, a figure to a line.
std::size_t stacked_lines(const std::vector<TableCell>& cells) {
  std::size_t count = 0;
  bool figures = false;
  for (const TableCell& cell : cells) {
    if (cell.text.empty()) continue;
    const auto lines = split(cell.text, '\n');
    if (count != 0 && lines.size() != count) return 1;
    count = lines.size();
    figures = figures || std::ranges::all_of(lines, is_figure_text);
  }
  return figures ? count : 1;
}

// Tables that were set for print hang the end of a figure in a cell of its own.
bool joins_figure(Cell& before, std::string_view text) {
  if (text != ")" && text != "%" && text != "%)" && text != ")%") return false;
  const Cell whole = cell_from_text(before.column, before.text + std::string(text));
  if (whole.kind == CellKind::number) before = whole;
  return whole.kind == CellKind::number;
}

}  // namespace

std::vector<Cell> cells_of_line(std::string_view text, bool has_tab_stops) {
  static const RE2 kWideSpace(" {3,}");
  std::string spaced(text);
  if (!contains(text, "\t") && contains(text, "   ")) {
    RE2::GlobalReplace(&spaced, kWideSpace, "\t");
    has_tab_stops = false;
    if (std::ranges::none_of(split(spaced, '\t'), is_figure_text)) spaced = text;
  }
  // A single text is indented, and in no column.
  if (!contains(trim(spaced), "\t")) has_tab_stops = false;
  std::vector<Cell> cells;
  int column = 0;
  for (std::string_view rest = spaced; !rest.empty() && column < kSheetColumns;) {
    const std::size_t end =
        column + 1 < kSheetColumns ? std::min(rest.find('\t'), rest.size()) : rest.size();
    const std::string piece = tidy_spaces(rest.substr(0, end));
    rest.remove_prefix(std::min(end + 1, rest.size()));
    if (!piece.empty()) cells.push_back(cell_from_text(column, piece));
    if (!piece.empty() || has_tab_stops) ++column;
  }
  return cells;
}

void TableLayout::set_grid(pugi::xml_node grid) {
  for (const pugi::xml_node column : grid) {
    if (!office::is_named(column, "gridCol")) continue;
    const auto width = parse_number(office::attribute(column, "w"));
    const bool sliver = width && width->value > 0 && width->value <= kWidestSliver;
    columns_.push_back(columns_.back() + (sliver ? 0 : 1));
  }
}

int TableLayout::column_at(int edge) const {
  const int last = static_cast<int>(columns_.size()) - 1;
  return columns_[static_cast<std::size_t>(std::min(edge, last))] + std::max(edge - last, 0);
}

void TableLayout::add_row(pugi::xml_node properties, const std::vector<TableCell>& cells,
                          const std::string& name, Lines& lines) {
  const std::size_t first = lines.size();
  const std::size_t count = stacked_lines(cells);
  lines.resize(first + count, {.name = name});
  std::map<int, Spot> above = std::exchange(merging_, {});
  int edge = grid_count(properties, "gridBefore", 0);
  int free = 0;  // The first column that no cell has taken.
  for (const TableCell& source : cells) {
    const int column = std::max(column_at(edge), free);
    edge = std::min(edge + grid_count(source.properties, "gridSpan", 1), kSheetColumns);
    const int end = std::max(column_at(edge), column + (source.text.empty() ? 0 : 1));
    free = end;
    std::vector<Cell>& top = lines[first].cells;
    if (source.text.empty()) {
      if (continues_merge(source.properties, "hMerge") && !top.empty() &&
          top.back().column + top.back().span == column)
        top.back().span = end - top.back().column;
      if (continues_merge(source.properties, "vMerge") && above.contains(column)) {
        const Spot spot = merging_[column] = above[column];
        lines[spot.line].cells[spot.cell].row_span = static_cast<int>(lines.size() - spot.line);
      }
      continue;
    }
    if (count == 1 && !top.empty() && joins_figure(top.back(), source.text)) continue;
    if (child(source.properties, "vMerge")) merging_[column] = {first, top.size()};
    std::size_t line = first;
    for (const std::string_view text :
         count > 1 ? split(source.text, '\n') : std::vector<std::string_view>{source.text}) {
      Cell cell = source.cites_a_note ? cell_citing_a_note(text) : cell_from_text(0, text);
      cell.column = column;
      cell.span = end - column;
      if (!cell.text.empty()) lines[line].cells.push_back(std::move(cell));
      ++line;
    }
  }
}

}  // namespace ratecheck::docx
