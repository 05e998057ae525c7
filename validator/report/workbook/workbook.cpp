#include "report/workbook/workbook.h"

#include <algorithm>

#include "engine/wording.h"
#include "report/atomic_file.h"
#include "report/workbook/sheets.h"

namespace ratecheck {
namespace {

void add_chart_sheets(Spreadsheet& book, const Review& review) {
  if (!review.ranges.empty()) {
    Sheet sheet = book.add_sheet(kRangeChartsSheet);
    write_range_charts(sheet, review);
  }
  const std::vector<Chart> charts = charts_of(review);
  for (const auto topic : {ChartLayout::Topic::trend, ChartLayout::Topic::development}) {
    if (std::ranges::none_of(charts, [&](const Chart& c) { return c.layout->topic == topic; }))
      continue;
    Sheet sheet = book.add_sheet(topic == ChartLayout::Topic::trend ? kTrendChartsSheet
                                                                    : kDevelopmentChartsSheet);
    write_line_charts(sheet, charts, topic);
  }
}

}  // namespace

Style figure_style(const Figure& figure, int more) {
  if (figure.cell.kind == CellKind::date) return {.number_format = kDateFormat, .ruled = true};
  NumberStyle style = shown_style(figure.cell);
  const bool is_whole_amount =
      style.decimals == 0 && (style.grouped || figure.field->type == FieldType::count);
  style.decimals += is_whole_amount ? 0 : more;
  style.grouped = true;
  return {.number_format = number_format_of(style), .ruled = true};
}

void write_workbook(const Docket& docket, const std::filesystem::path& file) {
  const Review& review = docket.review;
  refuse_to_lose_answers(file, docket.answers);
  replace_file(file, [&](const std::filesystem::path& temporary) {
    Spreadsheet book(temporary);
    Sheet summary = book.add_sheet(kSummarySheet);
    Sheet findings = book.add_sheet(kFindingsSheet);
    if (!docket.unmatched.empty()) {
      Sheet unmatched = book.add_sheet(kUnmatchedSheet);
      write_unmatched_answers(unmatched, docket);
    }
    std::optional<Sheet> assumptions;
    if (!review.assumptions.empty()) assumptions = book.add_sheet(kAssumptionsSheet);
    add_chart_sheets(book, review);
    Sheet corrections = book.add_sheet(kCorrectionsSheet);
    Sheet recomputation = book.add_sheet(kRecomputationSheet);
    Sheet working = book.add_sheet(kWorkingSheet);
    Sheet filed = book.add_sheet(kFiledSheet);
    Sheet rules = book.add_sheet(kRulesSheet);
    Sheet files = book.add_sheet(kFilesSheet);

    // Each sheet is written after those that it refers to.
    Formulas formulas(write_filed_copy(filed, review), working);
    if (assumptions) write_assumptions(*assumptions, review, formulas);
    reserve_corrections(review, formulas);
    const CheckRows check_rows = write_recomputation(recomputation, review, formulas);
    write_corrections(corrections, review, formulas);
    write_findings(findings, docket, formulas, check_rows, write_rules(rules, review));
    write_files(files, review);
    write_summary(summary, docket, formulas);
    formulas.finish();
    book.save();
  });
}

}  // namespace ratecheck
