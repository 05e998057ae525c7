#include "report/workbook/workbook.h"

#include <algorithm>
#include <array>

#include "assess/wording.h"
#include "report/line_charts.h"
#include "report/workbook/rating_sheets.h"
#include "report/workbook/sheets.h"
#include "report/workbook/spreadsheet.h"
#include "report/workbook/workbook_file.h"

namespace ratecheck {
namespace {

// They have no place for answers, and would take longer to read than the filing.
constexpr std::array<std::string_view, 3> kLongSheets{kRecomputationSheet, kWorkingSheet,
                                                      kFiledSheet};

bool has_corrected_indication(const Review& review) {
  return !review.ranges.empty() ||
         std::ranges::any_of(review.indications,
                             [](const Indication& one) { return one.corrected.has_value(); });
}

void add_chart_sheets(Spreadsheet& book, const Review& review) {
  using enum ChartLayout::Topic;
  if (has_corrected_indication(review))
    write_bridge_charts(
        book.add_sheet(review.ranges.empty() ? kBridgeChartsSheet : kRangeChartsSheet), review);
  const std::vector<Chart> charts = line_charts_of(review);
  const auto add_line_charts = [&](const char* name, ChartLayout::Topic topic) {
    const auto is_on_topic = [&](const Chart& chart) { return chart.topic == topic; };
    if (std::ranges::any_of(charts, is_on_topic))
      write_line_charts(book.add_sheet(name), charts, topic);
  };
  add_line_charts(kTrendChartsSheet, trend);
  add_line_charts(kDevelopmentChartsSheet, development);
}

void add_sheets(Spreadsheet& book, const Docket& docket) {
  const Review& review = docket.review;

  // The sheets are added in the order of their tabs.
  Sheet& summary = book.add_sheet(kSummarySheet);
  Sheet& findings = book.add_sheet(kFindingsSheet);
  if (!docket.unmatched.empty()) write_unmatched_answers(book.add_sheet(kUnmatchedSheet), docket);
  Sheet* assumptions = review.assumptions.empty() ? nullptr : &book.add_sheet(kAssumptionsSheet);
  Sheet* indication =
      has_corrected_indication(review) ? &book.add_sheet(kIndicationSheet) : nullptr;
  add_chart_sheets(book, review);
  const ManualReview& manual = review.manual;
  if (manual.changes) add_manual_changes_sheet(book, *manual.changes, manual.editions);
  if (manual.impact) add_impact_sheets(book, *manual.impact, manual.editions);
  Sheet& corrections = book.add_sheet(corrections_sheet_of(review));
  Sheet& recomputation = book.add_sheet(kRecomputationSheet);
  Sheet& working = book.add_sheet(kWorkingSheet);
  Sheet& filed = book.add_sheet(kFiledSheet);
  const RuleRows rule_rows = write_rules(book.add_sheet(kRulesSheet), review);
  write_files(book.add_sheet(kFilesSheet), review);

  // Those with formulas are each filled after the sheets that they refer to.
  Formulas formulas(write_filed_copy(filed, review), working);
  if (assumptions != nullptr) write_assumptions(*assumptions, review, formulas);
  reserve_corrections(review, formulas);
  const CheckRows check_rows = write_recomputation(recomputation, review, formulas);
  write_corrections(corrections, review, formulas);
  if (indication != nullptr) write_indication_sheet(*indication, review, formulas);
  write_findings(findings, docket, formulas, check_rows, rule_rows);
  write_summary(summary, docket, formulas);
}

}  // namespace

Style figure_style(const Figure& figure) {
  return figure_style(figure, shown_style(figure.cell), 0);
}

Style figure_style(const Figure& figure, NumberStyle style, int more) {
  if (figure.cell.kind == CellKind::date) return {.number_format = kDateFormat, .ruled = true};
  const bool is_whole_amount =
      style.decimals == 0 && (style.grouped || figure.field->type == FieldType::count);
  style.decimals += is_whole_amount ? 0 : more;
  style.grouped = true;
  return {.number_format = number_format_of(style), .ruled = true};
}

std::filesystem::path write_workbook(const Docket& docket, const std::filesystem::path& file) {
  return replace_workbook(file, [&](Spreadsheet& book) {
    refuse_to_lose_answers(file, docket.answers, kLongSheets);
    add_sheets(book, docket);
  });
}

std::string workbook_bytes(const Docket& docket) {
  return bytes_of_workbook([&](Spreadsheet& book) { add_sheets(book, docket); });
}

}  // namespace ratecheck
