#include <algorithm>
#include <array>

#include "assess/wording.h"
#include "report/workbook/sheets.h"

namespace ratecheck {

RuleRows write_rules(Sheet& sheet, const Review& review) {
  sheet.sortable_list_heading(
      "Rules",
      "How each rule ended. A skipped rule, or a skipped part of one, says nothing "
      "about the filing either way.",
      std::array<Sheet::Column, 9>{{{"Status", 10},
                                    {"Rule", 36},
                                    {"Severity", 10},
                                    {"What must hold", 58},
                                    {"Checks passed", 9, true},
                                    {"Checks failed", 9, true},
                                    {"Checks skipped", 9, true},
                                    {"Why it was skipped", 52},
                                    {"Authority", 30}}},
      review.statuses.size());
  using enum RuleStatus::Outcome;
  std::vector<RuleStatus> statuses = review.statuses;
  std::ranges::sort(statuses, {}, [](const RuleStatus& status) {
    return std::tuple(status.outcome != failed, status.outcome != skipped, status.rule->id);
  });
  RuleRows rows;
  int row = Sheet::kFirstListRow;
  for (const RuleStatus& status : statuses) {
    const Rule& rule = *status.rule;
    const Tone tone = status.outcome == failed   ? tone_of(rule.severity)
                      : status.outcome == passed ? Tone::good
                                                 : Tone::muted;
    int column = 0;
    sheet.text(row, column++, capitalized(std::string(name_of(status.outcome))),
               {.tone = tone, .ruled = true, .bold = true});
    for (const std::string& text :
         {rule.id, capitalized(std::string(name_of(rule.severity))), rule.title}) {
      sheet.text(row, column++, text, kWrappedCell);
    }
    for (const std::size_t count : {status.passed, status.failed, status.omitted}) {
      sheet.number(row, column++, static_cast<double>(count), kCountCell);
    }
    sheet.text(row, column++, capitalized(status.reason), kWrappedCell);
    sheet.text(row, column, rule.cite, kWrappedCell);
    rows[&rule] = row++;
  }
  return rows;
}

}  // namespace ratecheck
