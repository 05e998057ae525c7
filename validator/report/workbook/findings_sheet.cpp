#include <fmt/format.h>

#include <array>

#include "assess/wording.h"
#include "report/workbook/sheets.h"

namespace ratecheck {
namespace {

enum Column {
  kNumber,
  kSeverity,
  kCoverage,
  kWhere,
  kProblem,
  kFiled,
  kRecomputed,
  kEffect,
  kFix,
  kAnswer,
  kStatus,
  kEarlierAnswer,
  kWorking,
  kRule,
  kId,
  kFiguresId
};

std::string problem_of(const Finding& finding) {
  if (finding.consequences.empty()) return finding.problem;
  return fmt::format("{} Because of it, {} also {}.", finding.problem,
                     counted(finding.consequences.size(), "other check"),
                     finding.consequences.size() == 1 ? "fails" : "fail");
}

void write_sides(Sheet& sheet, int row, const Finding& finding, const Figures& figures,
                 Formulas& formulas) {
  const Fault& fault = finding.faults.front();
  const Figure& figure = figures[fault.suspect];
  const Style style = figure_style(figure);
  const Term filed = fault.implied ? figure.term : fault.check->filed;
  if (filed.node() == nullptr) {
    sheet.text(row, kFiled, figure.cell.kind == CellKind::error ? figure.cell.text : "",
               {.ruled = true, .right = true});
  } else {
    formulas.write(sheet, row, kFiled, filed, style);
  }
  if (fault.check->is_condition()) {
    sheet.text(row, kRecomputed, "", kCell);
  } else if (fault.implied) {
    sheet.number(row, kRecomputed, fault.implied->value, style);
  } else {
    formulas.write(sheet, row, kRecomputed, fault.check->expected, style);
  }
}

const Style kAnswerCell{.tone = Tone::entry, .wrap = true, .ruled = true};
const Style kIdCell{.tone = Tone::muted, .ruled = true};

// A reopened answer stays out of the answer column, or passing this workbook back would accept it.
void write_standing(Sheet& sheet, int row, const Standing& standing) {
  const bool accepted = standing.reply == Standing::Reply::accepted;
  std::string status = capitalized(std::string(name_of(standing.reply)));
  if (standing.since != Standing::Since::no_baseline)
    status += fmt::format("; {} since the baseline", name_of(standing.since));
  const Tone tone = standing.excused()                            ? Tone::good
                    : standing.reply == Standing::Reply::reopened ? Tone::caution
                                                                  : Tone::plain;
  sheet.text(row, kAnswer, accepted ? standing.answer : "", kAnswerCell);
  sheet.text(row, kStatus, status, {.tone = tone, .wrap = true, .ruled = true});
  sheet.text(row, kEarlierAnswer, accepted ? "" : standing.answer, kWrappedCell);
  sheet.text(row, kFiguresId, standing.figures_id, kIdCell);
}

}  // namespace

void write_unmatched_answers(Sheet& sheet, const Docket& docket) {
  sheet.sortable_list_heading(
      kUnmatchedSheet,
      "Answers whose findings are no longer raised. They are carried from workbook "
      "to workbook, and go back to a finding that returns. Delete a row to drop it.",
      std::array<Sheet::Column, 7>{{{kCoverageHeading, 20},
                                    {kFindingHeading, 60},
                                    {kAnswerHeading, 40},
                                    {kEarlierAnswerHeading, 28},
                                    {kRuleHeading, 22},
                                    {kIdHeading, 18},
                                    {kFiguresHeading, 19}}},
      docket.unmatched.size());
  int row = Sheet::kFirstListRow;
  for (const Answer& answer : docket.unmatched) {
    sheet.texts(row++, 0,
                {answer.coverage, answer.finding, answer.reopened ? "" : answer.text,
                 answer.reopened ? answer.text : "", answer.rule, answer.id, answer.figures},
                kWrappedCell);
  }
}

void write_findings(Sheet& sheet, const Docket& docket, Formulas& formulas, const CheckRows& checks,
                    const RuleRows& rules) {
  const Review& review = docket.review;
  sheet.sortable_list_heading(
      "Findings",
      "An error is arithmetic, a copy or a legal limit that cannot hold. A warning "
      "is something that a reviewer would ask about. "
      "A note is a doubt about how a file was converted. Filed and Recomputed show "
      "a finding's first figure, and Effect is how "
      "far correcting that finding alone moves the indication, or the maximum permitted change. To "
      "accept a finding, "
      "type an answer and pass this workbook back with --responses.",
      std::array<Sheet::Column, 16>{
          {{"No.", 6},
           {"Severity", 10},
           {kCoverageHeading, 16},
           {"Where", 21},
           {kFindingHeading, 56},
           {"Filed", 12, true},
           {"Recomputed", 12, true},
           {review.ranges.empty() ? "Effect on indication" : "Effect on maximum", 10, true},
           {"What to do", 28},
           {kAnswerHeading, 26},
           {"Status", 12},
           {kEarlierAnswerHeading, 20},
           {"Working", 10},
           {kRuleHeading, 18},
           {kIdHeading, 18},
           {kFiguresHeading, 19}}},
      review.findings.size());
  sheet.freeze(Sheet::kFirstListRow, kCoverage);
  sheet.print_columns_through(kStatus,
                              Sheet::kFirstListRow + static_cast<int>(review.findings.size()));
  int row = Sheet::kFirstListRow;
  for (const Finding& finding : review.findings) {
    const Rule& rule = *finding.rule;
    const Figure& figure = review.figures()[finding.citations.front().figure];
    sheet.number(row, kNumber, row - Sheet::kFirstListRow + 1, kCell);
    sheet.text(row, kSeverity, capitalized(std::string(name_of(finding.severity))),
               {.tone = tone_of(finding.severity), .ruled = true, .bold = true});
    sheet.text(row, kCoverage, finding.coverage, kWrappedCell);
    sheet.link(row, kWhere, figure.location().where(), formulas.cell_of(figure.id), kWrappedCell);
    sheet.text(row, kProblem, problem_of(finding), kWrappedCell);
    write_sides(sheet, row, finding, review.figures(), formulas);
    if (finding.effect) {
      const bool is_amount = finding.effect->unit == IndicationUnit::amount;
      sheet.number(
          row, kEffect, finding.effect->move * (is_amount ? 1 : 100),
          is_amount ? Style{.number_format = "+$0.00;-$0.00", .ruled = true} : kPointsCell);
    } else {
      sheet.text(row, kEffect, "", kCell);
    }
    sheet.text(row, kFix,
               rule.cite.empty() ? rule.fix : fmt::format("{} ({})", rule.fix, rule.cite),
               kWrappedCell);
    write_standing(sheet, row, docket.of(finding));
    if (const auto check = checks.find(finding.faults.front().check); check != checks.end()) {
      sheet.link(row, kWorking, "Formulas", {kRecomputationSheet, check->second, 0}, kCell);
    } else {
      sheet.text(row, kWorking, "", kCell);
    }
    sheet.link(row, kRule, rule.id, {kRulesSheet, rules.at(&rule), 0}, kWrappedCell);
    sheet.text(row++, kId, finding.id, kIdCell);
  }
  if (review.findings.empty())
    sheet.text(row, 0, "No findings. The Rules sheet says what was checked and what was skipped.");
}

}  // namespace ratecheck
