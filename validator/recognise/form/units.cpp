#include "recognise/form/units.h"

#include <fmt/format.h>

#include <algorithm>

#include "document/input_error.h"
#include "figure/strings.h"
#include "vocabulary/label.h"

namespace ratecheck {

namespace {

// A mark in the first column is for the whole table, and text does not show how far one spans.
bool heads_own_columns(const Cell& cell, const Row& row, std::span<const Line> after) {
  if (after.empty()) return false;
  const Row& below = after[0].row();
  const bool is_first = &cell == row.cells.data();
  if (is_first && (row.cells.size() == 1 || cell.column <= below.cells[0].column)) return false;
  return cell.span > 1 || row.at(cell.column + 1) != nullptr ||
         below.at(cell.column + 1) == nullptr;
}

}  // namespace

Units::Units(const Section& section) {
  for (const Line& line : section.above) {
    std::string text = line.row().text();
    // A note at the foot of the exhibit before is not for this one.
    const bool heads_page = &line.row() - line.place.page->rows.data() < std::ssize(section.above);
    if (heads_page && take_unit(text) > 0) unclaimed_.push_back(line.place);
  }
  for (std::size_t at = 0; at < section.lines.size(); ++at) read_marks(section.lines, at);
}

void Units::read_marks(std::span<const Line> lines, std::size_t at) {
  const Line& line = lines[at];
  const Row& row = line.row();
  // A title, a note or a new heading ends the table.
  const bool heads = std::ranges::none_of(row.cells, [](const Cell& cell) {
    return cell.kind == CellKind::error ||
           (cell.kind == CellKind::number && !parse_period_end(cell.text));
  });
  const bool is_subheading = row.cells.size() == 1 && at + 1 < lines.size() &&
                             lines[at + 1].has_figures && !lines[at + 1].row().after_gap;
  if (heads && row.after_gap && !is_subheading) {
    std::erase_if(columns_, [](const auto& column) { return column.second.second; });
  }
  for (const Cell& cell : row.cells) {
    // A bare "(000)" reads as a number.
    std::string text = cell.kind == CellKind::text || cell.number.value == 0 ? cell.text : "";
    const int power = text.empty() ? 0 : take_unit(text);
    if (power == 0) {
      const auto column = columns_.find(cell.column);
      if (column == columns_.end()) continue;
      if (heads && column->second.second && row.count(CellKind::text) > 2) {
        columns_.erase(column);
        continue;
      }
      of_cells_[{&row, cell.column}] = column->second.first;
      column->second.second |= cell.kind == CellKind::number;
      continue;
    }
    const bool labels_row = std::ranges::any_of(row.cells, [&](const Cell& other) {
      return other.column > cell.column && other.kind == CellKind::number &&
             other.number.value != 0;
    });
    if (!labels_row && heads_own_columns(cell, row, lines.subspan(at + 1))) {
      for (int i = 0; i < cell.span; ++i) columns_[cell.column + i] = {power, false};
      continue;
    }
    of_rows_[&row] = power;
    unclaimed_.push_back(line.at(cell.column));
  }
}

void Units::apply(const Place& place, Cell& cell) {
  if (cell.kind != CellKind::number || cell.number.style.percent || cell.text.empty()) return;
  settled_ |= cell.unit != 1;
  if (const auto row = of_rows_.find(place.row); row != of_rows_.end()) {
    cell.scale(row->second);
    std::erase_if(unclaimed_, [&](const Place& mark) { return mark.row == place.row; });
  } else if (const auto own = of_cells_.find({place.row, place.column}); own != of_cells_.end()) {
    cell.scale(own->second);
  } else {
    has_plain_amounts_ |= cell.number.style.decimals <= 1;
  }
}

void Units::refuse_if_unclear() const {
  if (unclaimed_.empty() || !has_plain_amounts_ || settled_) return;
  const Place& mark = unclaimed_.front();
  throw InputError(
      locate(mark, "").where(),
      fmt::format("\"{}\" does not say which of the exhibit's figures it scales. Put it in the "
                  "heading of each such column, or give their range in a manifest, as <thousands "
                  "file=\"{}\" range=\"...\"/>",
                  mark.row->at(mark.column)->text, mark.document->file));
}

}  // namespace ratecheck
