#include "report/workbook/workbook.h"

#include "assess/wording.h"
#include "document/parallel.h"
#include "report/atomic_file.h"
#include "report/workbook/recomputation_sheet.h"

namespace ratecheck {
namespace {

constexpr std::array kSheetOrder{kSummarySheet,
                                 kFindingsSheet,
                                 kUnmatchedSheet,
                                 kAssumptionsSheet,
                                 kRangeChartsSheet,
                                 kTrendChartsSheet,
                                 kDevelopmentChartsSheet,
                                 kCorrectionsSheet,
                                 kRecomputationSheet,
                                 kWorkingSheet,
                                 kFiledSheet,
                                 kRulesSheet,
                                 kFilesSheet};

// They have no place for answers, and would take longer to read than the filing.
constexpr std::array<std::string_view, 3> kLongSheets{kRecomputationSheet, kWorkingSheet,
                                                      kFiledSheet};

using Sheets = std::map<std::string_view, Sheet>;

// Each sheet is written after those that it refers to.
Formulas write_arithmetic(Sheets& sheets, const Review& review, Recomputation& recomputation) {
  Formulas formulas(write_filed_copy(sheets.at(kFiledSheet), review), sheets.at(kWorkingSheet));
  if (!review.assumptions.empty())
    write_assumptions(sheets.at(kAssumptionsSheet), review, formulas);
  reserve_corrections(review, formulas);
  recomputation.work_out(formulas);
  write_corrections(sheets.at(kCorrectionsSheet), review, formulas);
  return formulas;
}

void write_conclusions(Sheets& sheets, const Docket& docket, Formulas& formulas,
                       Recomputation& recomputation, const RuleRows& rules) {
  write_findings(sheets.at(kFindingsSheet), docket, formulas, recomputation.finish(formulas),
                 rules);
  if (!docket.unmatched.empty()) write_unmatched_answers(sheets.at(kUnmatchedSheet), docket);
  write_summary(sheets.at(kSummarySheet), docket, formulas);
  formulas.finish();
}

void write_charts(Sheets& sheets, const Review& review) {
  if (!review.ranges.empty()) write_range_charts(sheets.at(kRangeChartsSheet), review);
  const std::vector<Chart> charts = charts_of(review);
  write_line_charts(sheets.at(kTrendChartsSheet), charts, ChartLayout::Topic::trend);
  write_line_charts(sheets.at(kDevelopmentChartsSheet), charts, ChartLayout::Topic::development);
}

void write_sheets(Sheets& sheets, const Docket& docket) {
  const Review& review = docket.review;
  Recomputation recomputation(sheets.at(kRecomputationSheet), review);
  std::optional<Formulas> formulas;
  RuleRows rules;
  in_parallel({[&] { recomputation.write_cells(); },
               [&] { formulas.emplace(write_arithmetic(sheets, review, recomputation)); },
               [&] { rules = write_rules(sheets.at(kRulesSheet), review); },
               [&] { write_files(sheets.at(kFilesSheet), review); }});
  in_parallel({[&] { write_conclusions(sheets, docket, *formulas, recomputation, rules); },
               [&] { write_charts(sheets, review); }});
}

void write_new_workbook(const Docket& docket, const std::filesystem::path& file) {
  Spreadsheet book(file);
  Sheets sheets;
  for (const char* name : kSheetOrder) sheets.emplace(name, book.add_sheet(name));
  write_sheets(sheets, docket);
  book.save();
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

void write_workbook(const Docket& docket, const std::filesystem::path& file) {
  replace_file(file, [&](const std::filesystem::path& temporary) {
    in_parallel({[&] { refuse_to_lose_answers(file, docket.answers, kLongSheets); },
                 [&] { write_new_workbook(docket, temporary); }});
  });
}

}  // namespace ratecheck
