#include "report/workbook/workbook.h"

#include "engine/wording.h"
#include "report/atomic_file.h"
#include "report/workbook/sheets.h"

namespace ratecheck {

Style figure_style(const Figure& figure, int more) {
  if (figure.cell.kind == CellKind::date) return {.number_format = kDateFormat, .ruled = true};
  NumberStyle style = shown_style(figure.cell);
  const bool is_whole_amount =
      style.decimals == 0 && (style.grouped || figure.field->type == FieldType::count);
  style.decimals += is_whole_amount ? 0 : more;
  style.grouped = true;
  return {.number_format = number_format_of(style), .ruled = true};
}

void write_workbook(const Review& review, const std::filesystem::path& file) {
  replace_file(file, [&](const std::filesystem::path& temporary) {
    Spreadsheet book(temporary);
    Sheet summary = book.add_sheet(kSummarySheet);
    Sheet findings = book.add_sheet(kFindingsSheet);
    Sheet corrections = book.add_sheet(kCorrectionsSheet);
    Sheet recomputation = book.add_sheet(kRecomputationSheet);
    Sheet working = book.add_sheet(kWorkingSheet);
    Sheet filed = book.add_sheet(kFiledSheet);
    Sheet rules = book.add_sheet(kRulesSheet);
    Sheet files = book.add_sheet(kFilesSheet);

    // Each sheet is written after those that it refers to.
    Formulas formulas(write_filed_copy(filed, review), working);
    reserve_corrections(review, formulas);
    const CheckRows check_rows = write_recomputation(recomputation, review, formulas);
    write_corrections(corrections, review, formulas);
    write_findings(findings, review, formulas, check_rows, write_rules(rules, review));
    write_files(files, review);
    write_summary(summary, review, formulas);
    formulas.finish();
    book.save();
  });
}

}  // namespace ratecheck
