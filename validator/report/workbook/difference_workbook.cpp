// The workbook of `diff`.
#include <fmt/format.h>

#include <array>

#include "assess/wording.h"
#include "report/text.h"
#include "report/workbook/sheets.h"
#include "report/workbook/spreadsheet.h"
#include "report/workbook/workbook.h"
#include "report/workbook/workbook_file.h"

namespace ratecheck {
namespace {

void write_range_changes(Sheet& sheet, const Difference& difference) {
  constexpr int kOldMaximum = 3;
  constexpr int kNewMaximum = 7;
  constexpr int kLast = 9;
  sheet.list_heading("What changed between the submissions", tally_of(difference),
                     std::array<Sheet::Column, kLast + 1>{{{"Coverage", 34},
                                                           {"Old proposed", 11, true},
                                                           {"Old corrected minimum", 14, true},
                                                           {"Old corrected maximum", 14, true},
                                                           {"Old verdict", 20},
                                                           {"New proposed", 11, true},
                                                           {"New corrected minimum", 15, true},
                                                           {"New corrected maximum", 15, true},
                                                           {"New verdict", 20},
                                                           {"Move of the maximum", 12, true}}});
  int row = Sheet::kFirstListRow;
  for (const Change<RateRange>& change : difference.ranges) {
    sheet.text(row, 0, change.latest().coverage, kWrappedCell);
    for (auto [column, range] : {std::pair(1, change.before), std::pair(5, change.after)}) {
      if (range == nullptr) continue;
      for (const Term* term : {&range->proposed, &range->min, &range->max})
        sheet.number(row, column++, term->value(), {.number_format = "0.0%", .ruled = true});
      sheet.text(row, column, capitalized(verdict_of(*range)), verdict_style(*range));
    }
    if (change.before != nullptr && change.after != nullptr) {
      sheet.formula(row, kLast,
                    fmt::format("({}-{})*100", cell_in_own_row(row, kNewMaximum),
                                cell_in_own_row(row, kOldMaximum)),
                    (change.after->max.value() - change.before->max.value()) * 100, kPointsCell);
    }
    ++row;
  }
  for (const std::string& notice : notices_of(difference))
    sheet.paragraph(++row, 0, kLast, notice, {Tone::caution});
}

void write_finding_changes(Sheet& sheet, const Difference& difference) {
  sheet.sortable_list_heading(
      "Findings",
      "A finding that is no longer checked is not resolved: the new submission "
      "lacks what its rule needs.",
      std::array<Sheet::Column, 7>{{{"Status", 16},
                                    {"Severity", 10},
                                    {"Coverage", 20},
                                    {"In the old submission", 58},
                                    {"In the new submission", 58},
                                    {kRuleHeading, 22},
                                    {kIdHeading, 18}}},
      difference.findings.size());
  constexpr std::array kTones{Tone::good, Tone::muted, Tone::caution, Tone::caution, Tone::bad};
  const auto text_of = [](const Finding* finding, const Review& review) {
    if (finding == nullptr) return std::string();
    return review.figures()[finding->citations.front().figure].location().where() + ": " +
           finding->problem;
  };
  int row = Sheet::kFirstListRow;
  for (const FindingChange& change : difference.findings) {
    const Finding& finding = change.latest();
    sheet.text(row, 0, heading_of(change.status),
               {.tone = kTones[static_cast<std::size_t>(change.status)],
                .wrap = true,
                .ruled = true,
                .bold = true});
    sheet.texts(row++, 1,
                {capitalized(std::string(name_of(finding.severity))), finding.coverage,
                 text_of(change.before, difference.before), text_of(change.after, difference.after),
                 finding.rule->id, finding.id},
                kWrappedCell);
  }
}

void write_figure_changes(Sheet& sheet, std::string_view explanation,
                          std::span<const Change<Figure>> changes) {
  sheet.sortable_list_heading(sheet.name(), explanation,
                              std::array<Sheet::Column, 7>{{{"Coverage", 32},
                                                            {"Exhibit", 30},
                                                            {"Figure", 50},
                                                            {"Old", 15, true},
                                                            {"New", 15, true},
                                                            {"Where it was", 28},
                                                            {"Where it is", 28}}},
                              changes.size());
  int row = Sheet::kFirstListRow;
  for (const Change<Figure>& change : changes) {
    const Figure& latest = change.latest();
    sheet.texts(
        row, 0,
        {latest.coverage(), capitalized(latest.field->exhibit), capitalized(latest.describe())},
        kWrappedCell);
    for (const auto& [column, figure] : {std::pair(3, change.before), std::pair(4, change.after)}) {
      if (figure != nullptr && figure->term.as_figure()) {
        sheet.number(row, column, figure->term.value(), figure_style(*figure));
      } else {
        sheet.text(row, column, figure == nullptr ? "" : figure->cell.text,
                   {.wrap = true, .ruled = true, .right = true});
      }
      sheet.text(row, column + 2, figure == nullptr ? "" : figure->location().where(),
                 kWrappedCell);
    }
    ++row;
  }
}

void add_sheets(Spreadsheet& book, const Difference& difference) {
  Sheet& summary = book.add_sheet(kSummarySheet);
  Sheet& findings = book.add_sheet(kFindingsSheet);
  Sheet& changed = book.add_sheet("Changed figures");
  Sheet& unpaired = book.add_sheet("Added and removed");
  write_range_changes(summary, difference);
  write_finding_changes(findings, difference);
  write_figure_changes(changed,
                       "Figures are matched by what they are, not by where they stand. Where no "
                       "template describes a table, that goes by its title and labels.",
                       difference.changed);
  write_figure_changes(unpaired, "Figures that only one of the submissions has.",
                       difference.unpaired);
}

}  // namespace

std::filesystem::path write_workbook(const Difference& difference,
                                     const std::filesystem::path& file) {
  refuse_to_lose_answers(file, {});
  return replace_workbook(file, [&](Spreadsheet& book) { add_sheets(book, difference); });
}

std::string workbook_bytes(const Difference& difference) {
  return bytes_of_workbook([&](Spreadsheet& book) { add_sheets(book, difference); });
}

}  // namespace ratecheck
