#include "report/workbook/recomputation_sheet.h"

#include <fmt/format.h>

#include <array>
#include <cmath>

#include "assess/wording.h"
#include "document/location.h"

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

using Entry = Recomputation::Entry;

int row_of_entry(std::size_t index) { return Sheet::kFirstListRow + static_cast<int>(index); }

// The findings' checks come first. A passed bound such as "not negative" shows no arithmetic.
std::vector<Entry> entries_of(const Review& review) {
  std::vector<Entry> entries;
  for (std::size_t i = 0; i < review.findings.size(); ++i) {
    const Finding& finding = review.findings[i];
    for (const Fault& fault : finding.faults) {
      entries.push_back({fault.check, "Differs", tone_of(finding.rule->severity), i});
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

void write_entry(Sheet& sheet, int row, const Entry& entry, const Figures& figures) {
  const Check& check = *entry.check;
  const Figure& figure = figures[check.subjects.front()];
  sheet.text(row, kResult, entry.result, {.tone = entry.tone, .ruled = true});
  sheet.text(row, kFinding, "", kCell);
  sheet.text(row, kCoverage, check.coverage, kWrappedCell);
  sheet.text(row, kExhibit, capitalized(figure.field->exhibit), kWrappedCell);
  sheet.text(row, kItem, capitalized(check.item), kWrappedCell);
  sheet.text(row, kWhere, locate(figure.place, "").where(), kWrappedCell);

  const NumberStyle shown = shown_style(figure.cell);
  const Style finer = figure_style(figure, shown, 1);
  sheet.formula(row, kFiled, "", check.filed.value(), figure_style(figure, shown, 0));
  sheet.text(row, kRelation,
             std::array{"=", "≤", "≥"}[static_cast<std::size_t>(check.statement->relation)], kCell);
  sheet.formula(row, kRecomputed, "", check.expected.value(), finer);
  sheet.formula(
      row, kDifference,
      cell_address(kFiled, row + 1).append("-").append(cell_address(kRecomputed, row + 1)),
      check.filed.value() - check.expected.value(),
      figure.cell.kind == CellKind::date ? kCountCell : finer);
  const bool defined = !std::isnan(check.expected.value());
  sheet.number(row, kLow, defined ? check.recomputed.bounds.low : NAN, finer);
  sheet.number(row, kHigh, defined ? check.recomputed.bounds.high : NAN, finer);
  sheet.text(row, kRule, check.rule->id, kCell);
}

}  // namespace

Recomputation::Recomputation(Sheet& sheet, const Review& review)
    : sheet_(sheet), figures_(review.figures()), entries_(entries_of(review)) {}

void Recomputation::write_cells() {
  sheet_.list_heading(
      "Recomputation",
      "Each figure beside a live formula over the filed figures one step before it; "
      "those in findings come first. Low and High are the "
      "least and most that the rounding of those figures allows, and a figure "
      "differs only if it cannot round from between them. "
      "\"Follows\" differs only because of the figure above it.",
      std::array<Sheet::Column, 13>{{{"Result", 10},
                                     {"Finding", 9},
                                     {"Coverage", 30},
                                     {"Exhibit", 26},
                                     {"Figure", 46},
                                     {"Where", 24},
                                     {"Filed", 12, true},
                                     {"Test", 7},
                                     {"Recomputed", 12, true},
                                     {"Difference", 12, true},
                                     {"Low", 12, true},
                                     {"High", 12, true},
                                     {"Rule", 34}}});
  for (std::size_t i = 0; i < entries_.size(); ++i)
    write_entry(sheet_, row_of_entry(i), entries_[i], figures_);
  sheet_.filter_list(row_of_entry(entries_.size()));
  sheet_.print_columns_through(kHigh, row_of_entry(entries_.size()));
}

void Recomputation::work_out(Formulas& formulas) {
  formulas_.reserve(entries_.size());
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    const Check& check = *entries_[i].check;
    const Formulas::Purpose purpose{check.coverage, check.item};
    std::string filed =
        formulas.formula_at(sheet_.at(row_of_entry(i), kFiled), check.filed, purpose);
    formulas_.emplace_back(
        std::move(filed),
        formulas.formula_at(sheet_.at(row_of_entry(i), kRecomputed), check.expected, purpose));
  }
}

CheckRows Recomputation::finish(const Formulas& formulas) {
  CheckRows rows;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    const Entry& entry = entries_[i];
    const int row = row_of_entry(i);
    sheet_.respell(row, kFiled, std::move(formulas_[i].first));
    sheet_.respell(row, kRecomputed, std::move(formulas_[i].second));
    if (!entry.finding) continue;
    rows[entry.check] = row;
    const Figure& figure = figures_[entry.check->subjects.front()];
    sheet_.link(row, kFinding, std::to_string(*entry.finding + 1), finding_cell(*entry.finding),
                kCell);
    sheet_.link(row, kWhere, figure.location().where(), formulas.cell_of(figure.id), kWrappedCell);
  }
  return rows;
}

}  // namespace ratecheck
