// The index of `batch`.
#include <array>

#include "assess/wording.h"
#include "report/text.h"
#include "report/workbook/sheets.h"
#include "report/workbook/spreadsheet.h"
#include "report/workbook/workbook.h"
#include "report/workbook/workbook_file.h"

namespace ratecheck {
namespace {

void write_index_entry(Sheet& sheet, int row, const IndexEntry& entry) {
  const bool read = entry.problem.empty();
  const Tone tone = entry.has_failed()   ? Tone::bad
                    : entry.warnings > 0 ? Tone::caution
                                         : Tone::good;
  int column = 0;
  sheet.number(row, column++, row - Sheet::kFirstListRow + 1, kCell);
  sheet.link_to_file(row, column++, entry.filing, entry.workbook, kWrappedCell);
  sheet.text(row, column++, capitalized(entry.verdict_in_full()),
             {.tone = tone, .ruled = true, .bold = true});
  const auto figure = [&](double value, const Style& style) {
    read ? sheet.number(row, column++, value, style) : sheet.text(row, column++, "", kCell);
  };
  figure(entry.furthest_out * 100, {.number_format = R"(0.0" pts";;)", .ruled = true});
  for (const std::size_t count :
       {entry.errors, entry.warnings, entry.notes, entry.checked, entry.figures})
    figure(static_cast<double>(count), kCountCell);
  sheet.text(row, column,
             entry.assumptions > 0 ? "Rests on " + counted(entry.assumptions, "assumption") + "."
                                   : entry.problem,
             kWrappedCell);
}

}  // namespace

std::filesystem::path write_workbook(std::span<const IndexEntry> entries, const RuleBook& rules,
                                     const std::filesystem::path& file) {
  std::string explanation =
      "First what could not be reviewed, then what lies furthest outside its permitted range, "
      "then by errors and warnings.";
  for (const std::string& notice : notices_of(rules)) explanation += " " + notice;
  return replace_workbook(file, [&](Spreadsheet& book) {
    Sheet& sheet = book.add_sheet("Index");
    sheet.sortable_list_heading("Filings, by what needs attention", explanation,
                                std::array<Sheet::Column, 10>{{{"Rank", 7},
                                                               {"Filing", 38},
                                                               {"Verdict", 16},
                                                               {"Outside the range by", 13, true},
                                                               {"Errors", 9, true},
                                                               {"Warnings", 11, true},
                                                               {"Notes", 9, true},
                                                               {"Figures checked", 10, true},
                                                               {"Figures", 10, true},
                                                               {"Remarks", 60}}},
                                entries.size());
    int row = Sheet::kFirstListRow;
    for (const IndexEntry& entry : entries) write_index_entry(sheet, row++, entry);
  });
}

}  // namespace ratecheck
