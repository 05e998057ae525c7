// The sheets of the findings workbook, each written by its own file.
#pragma once

#include <map>

#include "assess/chart.h"
#include "report/workbook/formulas.h"
#include "review/docket.h"

namespace ratecheck {

inline constexpr const char* kSummarySheet = "Summary";
inline constexpr const char* kFindingsSheet = "Findings";
inline constexpr const char* kUnmatchedSheet = "Earlier answers";
inline constexpr const char* kAssumptionsSheet = "Assumptions";
inline constexpr const char* kIndicationSheet = "Indication";
inline constexpr const char* kBridgeChartsSheet = "Bridge charts";
inline constexpr const char* kRangeChartsSheet = "Range charts";
inline constexpr const char* kTrendChartsSheet = "Trend charts";
inline constexpr const char* kDevelopmentChartsSheet = "Development charts";

inline constexpr const char* kRecomputationSheet = "Recomputation";
inline constexpr const char* kWorkingSheet = "Working";
inline constexpr const char* kFiledSheet = "As filed";
inline constexpr const char* kRulesSheet = "Rules";
inline constexpr const char* kFilesSheet = "Files";

inline const char* corrections_sheet_of(const Review& review) {
  return review.ranges.empty() ? "Corrections" : "Corrected range";
}

using CheckRows = FlatMap<const Check*, int>;
using RuleRows = std::map<const Rule*, int>;

FigureCells write_filed_copy(Sheet& sheet, const Review& review);
void write_assumptions(Sheet& sheet, const Review& review, Formulas& formulas);
void reserve_corrections(const Review& review, Formulas& formulas);
void write_corrections(Sheet& sheet, const Review& review, Formulas& formulas);
// Gives the rows of the findings' checks.
CheckRows write_recomputation(Sheet& sheet, const Review& review, Formulas& formulas);
RuleRows write_rules(Sheet& sheet, const Review& review);
void write_findings(Sheet& sheet, const Docket& docket, Formulas& formulas, const CheckRows& checks,
                    const RuleRows& rules);
void write_unmatched_answers(Sheet& sheet, const Docket& docket);
void write_indication_sheet(Sheet& sheet, const Review& review, Formulas& formulas);
void write_bridge_charts(Sheet& sheet, const Review& review);
void write_line_charts(Sheet& sheet, std::span<const Chart> charts, ChartLayout::Topic topic);
void write_files(Sheet& sheet, const Review& review);
void write_summary(Sheet& sheet, const Docket& docket, Formulas& formulas);

// What the sheets share.
inline const Style kCell{.ruled = true};
inline const Style kWrappedCell{.wrap = true, .ruled = true};
inline const Style kCountCell{.number_format = "#,##0", .ruled = true};
inline const Style kChangeCell{.number_format = "+0.0%;-0.0%;0.0%", .ruled = true};
inline const Style kPointsCell{.number_format = R"(+0.0" pts";-0.0" pts")", .ruled = true};

inline Style verdict_style(const RateRange& range) {
  return {
      .tone = range.in_range ? Tone::good : Tone::bad, .wrap = true, .ruled = true, .bold = true};
}

inline Tone tone_of(Severity severity) {
  if (severity == Severity::note) return Tone::muted;
  return severity == Severity::error ? Tone::bad : Tone::caution;
}

inline CellRef finding_cell(std::size_t index) {
  return {kFindingsSheet, Sheet::kFirstListRow + static_cast<int>(index), 0};
}

// Three cells: as filed, as corrected, and the proposed change.
void write_indication(Sheet& sheet, int row, int column, const Indication& indication,
                      const std::optional<Term>& corrected, Formulas& formulas);

// The format of a figure, or of a value that stands beside it with `more` decimals.
Style figure_style(const Figure& figure, NumberStyle style, int more);
Style figure_style(const Figure& figure);

}  // namespace ratecheck
