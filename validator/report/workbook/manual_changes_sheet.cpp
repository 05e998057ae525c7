#include <array>

#include "figure/strings.h"
#include "report/rating/rating_report.h"
#include "report/workbook/rating_sheets.h"
#include "report/workbook/sheets.h"

namespace ratecheck {
namespace {

void write_rate_cell(Sheet& sheet, int row, int column, const RateCell* cell) {
  if (cell == nullptr || !cell->number)
    return sheet.text(row, column, cell == nullptr ? "" : cell->text,
                      {.wrap = true, .ruled = true, .right = true});
  sheet.number(row, column, cell->number->value,
               {.number_format = number_format_of(cell->number->style), .ruled = true});
}

void write_changed_cell(Sheet& sheet, int row, const TablePair& table, const CellPair& cell) {
  sheet.texts(row, 0,
              {table.either().spoken_name(), cell.row, cell.column->name.text,
               capitalized(std::string(name_of(*cell.kind())))},
              kWrappedCell);
  write_rate_cell(sheet, row, 4, cell.before);
  write_rate_cell(sheet, row, 5, cell.after);
  if (const auto change = cell.change()) {
    sheet.formula(row, 6, fmt::format("{}/{}-1", cell_in_own_row(row, 5), cell_in_own_row(row, 4)),
                  *change, kChangeCell);
  } else {
    sheet.text(row, 6, "", kCell);
  }
  sheet.text(row, 7, locate((cell.after != nullptr ? cell.after : cell.before)->place, "").where(),
             kWrappedCell);
}

}  // namespace

void add_manual_changes_sheet(Spreadsheet& book, const ManualChanges& changes,
                              const Editions& editions) {
  Sheet& sheet = book.add_sheet("Manual changes");
  std::size_t count = changes.rules.size();
  for (const TablePair& table : changes.tables) count += table.changes().size();
  const double width = changes.rules.empty() ? 14 : 30;
  sheet.sortable_list_heading("What the proposed manual changes", tally_of(changes, editions),
                              std::array<Sheet::Column, 8>{{{"Table or rule", 40},
                                                            {"Row", 26},
                                                            {"Column", 22},
                                                            {"What", 10},
                                                            {"Was", width, true},
                                                            {"Is", width, true},
                                                            {"Change", 10, true},
                                                            {"Where", 30}}},
                              count);
  int row = Sheet::kFirstListRow;
  for (const TablePair& table : changes.tables) {
    for (const CellPair* cell : table.changes()) write_changed_cell(sheet, row++, table, *cell);
  }
  for (const RuleChange& change : changes.rules) {
    const Place& place = change.rule->place;
    sheet.texts(row++, 0,
                {change.rule->spoken_name(), "", "", capitalized(std::string(name_of(change.kind))),
                 change.removed, change.added, "",
                 place.document == nullptr ? "" : locate(place, "").where()},
                kWrappedCell);
  }
}

}  // namespace ratecheck
