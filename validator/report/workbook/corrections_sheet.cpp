// How the corrected figures flow into the indication.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "assess/wording.h"
#include "report/workbook/sheets.h"

namespace ratecheck {
namespace {

enum Column { kCoverage, kExhibit, kItem, kFiled, kCorrected, kReason };

// By coverage, with the wrong and the assumed figures first and the rest in the order they are
// worked out.
std::vector<const Correction*> in_order(const Review& review) {
  std::vector<const Correction*> corrections;
  corrections.reserve(review.corrections.size());
  for (const Correction& correction : review.corrections) corrections.push_back(&correction);
  std::ranges::stable_sort(corrections, {}, [&](const Correction* correction) {
    const std::string coverage = review.figures()[correction->figure].coverage();
    const auto own = std::ranges::find(review.indications, coverage, &Indication::coverage);
    return std::pair(
        coverage.empty() && !review.ranges.empty() ? -1 : own - review.indications.begin(),
        correction->check == nullptr && correction->assumption == nullptr);
  });
  return corrections;
}

std::optional<std::size_t> finding_of(const Correction& correction, const Review& review) {
  const auto found = std::ranges::find_if(review.findings, [&](const Finding& finding) {
    return std::ranges::count(finding.faults, correction.check, &Fault::check) > 0;
  });
  if (found == review.findings.end()) return std::nullopt;
  return static_cast<std::size_t>(found - review.findings.begin());
}

}  // namespace

void write_assumptions(Sheet& sheet, const Review& review, Formulas& formulas) {
  sheet.list_heading(
      kAssumptionsSheet,
      "The reviewer's own selections, which the filing does not make. The corrected "
      "indication is worked from them: type over one, and its formulas follow.",
      std::array<Sheet::Column, 4>{
          {{"Coverage", 34}, {"Selection", 34}, {"Filed", 22, true}, {"Assumed", 14, true}}});
  int row = Sheet::kFirstListRow;
  for (const Assumption& assumption : review.assumptions) {
    const auto number = parse_number(assumption.value_text);
    sheet.texts(row, 0,
                {assumption.coverage.empty() ? "Every coverage" : assumption.coverage,
                 capitalized(assumption.selection->title)},
                kWrappedCell);
    sheet.text(row, 2, fmt::to_string(fmt::join(assumption.filed_texts, " and ")),
               {.wrap = true, .ruled = true, .right = true});
    formulas.write(sheet, row++, 3, assumption.value,
                   {.tone = Tone::caution,
                    .number_format = number ? number_format_of(number->style) : kDateFormat,
                    .ruled = true});
  }
}

void reserve_corrections(const Review& review, Formulas& formulas) {
  int row = Sheet::kFirstListRow;
  for (const Correction* correction : in_order(review)) {
    formulas.reserve(correction->value, {corrections_sheet_of(review), row++, kCorrected});
  }
}

// It cannot be sorted, since its rows refer to each other and the Summary refers to them.
void write_corrections(Sheet& sheet, const Review& review, Formulas& formulas) {
  sheet.list_heading(sheet.name(),
                     "Each figure with an error is replaced by its recomputed value. All that was "
                     "worked from it moves by as much as its formula does, so the digits that the "
                     "filing does not print are kept. Warnings move nothing.",
                     std::array<Sheet::Column, 6>{{{"Coverage", 34},
                                                   {"Exhibit", 30},
                                                   {"Figure", 54},
                                                   {"Filed", 14, true},
                                                   {"Corrected", 14, true},
                                                   {"Why it moves", 24}}});
  int row = Sheet::kFirstListRow;
  for (const Correction* correction : in_order(review)) {
    const Figure& figure = review.figures()[correction->figure];
    Style corrected = figure_style(figure);
    if (correction->check != nullptr) corrected.tone = Tone::bad;
    if (correction->assumption != nullptr) corrected.tone = Tone::caution;
    sheet.text(row, kCoverage, figure.coverage(), kWrappedCell);
    sheet.text(row, kExhibit, review.facts.exhibit_of(figure.id), kWrappedCell);
    sheet.text(row, kItem, capitalized(review.facts.describe(figure.id)), kWrappedCell);
    formulas.write(sheet, row, kFiled, figure.term, figure_style(figure));
    formulas.write(sheet, row, kCorrected, correction->value, corrected,
                   {figure.coverage(), "corrected " + figure.describe()});
    if (correction->assumption != nullptr) {
      const auto position = static_cast<int>(correction->assumption - review.assumptions.data());
      sheet.link(row, kReason, "Assumption",
                 {kAssumptionsSheet, Sheet::kFirstListRow + position, 0}, kCell);
    } else if (const auto finding = finding_of(*correction, review)) {
      sheet.link(row, kReason, "Finding " + std::to_string(*finding + 1), finding_cell(*finding),
                 kCell);
    } else {
      sheet.text(row, kReason, "Follows from the above", {.tone = Tone::muted, .ruled = true});
    }
    ++row;
  }
  if (!review.corrections.empty()) return;
  sheet.text(row, 0,
             review.indications.empty() ? "No indication was found."
                                        : "No error reaches a traced indication.");
}

}  // namespace ratecheck
