// Each check as a live formula beside the filed figure.
#include <array>
#include <cmath>
#include <optional>

#include "assess/wording.h"
#include "report/workbook/sheets.h"

namespace ratecheck {
namespace {

enum Column {
  kResult,
  kFinding,
  kCoverage,
  kExhibit,
  kItem,
  kWhere,
  kFiled,
  kRelation,
  kRecomputed,
  kDifference,
  kLow,
  kHigh,
  kRule
};

struct Entry {
  const Check* check;
  std::string_view result;
  Tone tone;
  std::optional<std::size_t> finding;
};

// The findings' checks come first. A passed bound such as "not negative" shows no arithmetic.
std::vector<Entry> entries_of(const Review& review) {
  std::vector<Entry> entries;
  for (std::size_t i = 0; i < review.findings.size(); ++i) {
    const Finding& finding = review.findings[i];
    for (const Fault& fault : finding.faults) {
      entries.push_back({fault.check, "Differs", tone_of(finding.severity), i});
      for (const Check* check : fault.consequences)
        entries.push_back({check, "Follows", Tone::muted, i});
    }
  }
  for (const Checks* stage : {&review.checks_after_correction, &review.checks}) {
    for (const Check& check : stage->made) {
      if (check.passed && (check.is_equation() || check.expected.node() != nullptr)) {
        entries.push_back({&check, "Agrees", Tone::good, std::nullopt});
      }
    }
  }
  std::erase_if(entries, [](const Entry& entry) { return entry.check->is_condition(); });
  return entries;
}

// This long sheet shows gridlines instead, so that its many empty cells need not be written.
Style unruled(Style style) {
  style.ruled = false;
  return style;
}

void write_entry(Sheet& sheet, int row, const Entry& entry, const Figures& figures,
                 Formulas& formulas) {
  const Check& check = *entry.check;
  const Figure& figure = figures[check.subjects.front()];
  const Style wrapped{.wrap = true};
  sheet.text(row, kResult, entry.result, {.tone = entry.tone});
  if (!check.coverage.empty()) sheet.text(row, kCoverage, check.coverage, wrapped);
  sheet.text(row, kExhibit, capitalized(figure.field->exhibit), wrapped);
  sheet.text(row, kItem, capitalized(check.item), wrapped);
  const std::string where = figure.location().where();
  if (entry.finding) {
    sheet.link(row, kFinding, std::to_string(*entry.finding + 1), finding_cell(*entry.finding), {});
    sheet.link(row, kWhere, where, formulas.cell_of(figure.id), wrapped);
  } else {
    sheet.text(row, kWhere, where, wrapped);
  }

  const NumberStyle shown = shown_style(figure.cell);
  const Style finer = unruled(figure_style(figure, shown, 1));
  const Formulas::Purpose purpose{check.coverage, check.item};
  formulas.write(sheet, row, kFiled, check.filed, unruled(figure_style(figure, shown, 0)), purpose);
  if (!check.is_equation())
    sheet.text(row, kRelation,
               check.statement->relation == Statement::Relation::at_most ? "≤" : "≥", {});
  formulas.write(sheet, row, kRecomputed, check.expected, finer, purpose);
  sheet.formula(row, kDifference,
                cell_in_own_row(row, kFiled) + "-" + cell_in_own_row(row, kRecomputed),
                check.filed.value() - check.expected.value(),
                figure.cell.kind == CellKind::date ? unruled(kCountCell) : finer);
  // The bounds explain a difference, so a figure that its formula rounds to needs none.
  const bool differs = entry.finding || round_to(check.expected.value(), shown.decimals) !=
                                            round_to(check.filed.value(), shown.decimals);
  if (differs && !std::isnan(check.expected.value())) {
    sheet.number(row, kLow, check.recomputed.bounds.low, finer);
    sheet.number(row, kHigh, check.recomputed.bounds.high, finer);
  }
  sheet.text(row, kRule, check.rule->id, {});
}

}  // namespace

CheckRows write_recomputation(Sheet& sheet, const Review& review, Formulas& formulas) {
  const std::vector<Entry> entries = entries_of(review);
  sheet.sortable_list_heading(
      "Recomputation",
      "Each figure beside a live formula over the filed figures one step before it; "
      "those in findings come first. Where the two differ as printed, Low and High are the "
      "least and most that the rounding of those figures allows, and a figure "
      "is wrong only if it cannot round from between them. "
      "\"Follows\" differs only because of an earlier figure in the same finding.",
      std::array<Sheet::Column, 13>{{{"Result", 10},
                                     {"Finding", 9},
                                     {"Coverage", 30},
                                     {"Exhibit", 26},
                                     {"Figure", 46},
                                     {"Where", 24},
                                     {"Filed", 12, true},
                                     {"Limit", 7},
                                     {"Recomputed", 12, true},
                                     {"Difference", 12, true},
                                     {"Low", 12, true},
                                     {"High", 12, true},
                                     {"Rule", 34}}},
      entries.size());
  sheet.show_gridlines();
  CheckRows rows;
  int row = Sheet::kFirstListRow;
  for (const Entry& entry : entries) {
    if (entry.finding) rows[entry.check] = row;
    write_entry(sheet, row++, entry, review.figures(), formulas);
  }
  sheet.print_columns_through(kHigh, row);
  return rows;
}

}  // namespace ratecheck
