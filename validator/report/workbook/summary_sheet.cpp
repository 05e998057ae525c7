// One page for someone who will read nothing else.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "assess/wording.h"
#include "report/text.h"
#include "report/workbook/sheets.h"

namespace ratecheck {
namespace {

constexpr int kLastSummaryColumn = 6;
constexpr std::size_t kMostFindings = 7;
constexpr std::size_t kMostGapsShown = 4;

class Summary {
 public:
  Summary(Sheet& sheet, const Docket& docket)
      : sheet_(sheet), docket_(docket), review_(docket.review) {}

  void write(Formulas& formulas) {
    for (int column = 0; const double width : {34, 12, 15, 15, 19, 19, 20})
      sheet_.set_width(column++, width);
    sheet_.title("Rate filing review",
                 fmt::to_string(fmt::join(particulars_of(review_), "   ·   ")), kLastSummaryColumn);
    verdict();
    for (const std::string& notice : notices_of(docket_))
      sheet_.paragraph(row_++, 0, kLastSummaryColumn, notice,
                       {.tone = Tone::caution, .ruled = true});
    if (review_.ranges.empty()) {
      indications(formulas);
    } else {
      ranges(formulas);
    }
    for (const std::string& caveat : caveats_of(review_.indications))
      sheet_.paragraph(row_++, 0, kLastSummaryColumn, caveat, {Tone::muted});
    leading_findings();
    gaps();
    scope();
  }

 private:
  void section(std::string_view title) {
    sheet_.text(row_ + 1, 0, title, {Tone::section});
    row_ += 2;
  }

  void verdict() {
    const bool is_full = review_.verdict.is_full();
    sheet_.paragraph(
        row_++, 0, kLastSummaryColumn, opening_of(review_) + " " + reach_of(review_),
        {.tone = is_full ? Tone::plain : Tone::caution, .ruled = true, .bold = !is_full});
    const std::size_t errors = review_.count(Severity::error);
    const std::size_t warnings = review_.count(Severity::warning);
    std::vector<std::string> outside;
    for (const RateRange& range : review_.ranges) {
      if (!range.in_range) outside.push_back(range.coverage);
    }
    std::string text = errors > 0     ? "Objections are to be expected"
                       : warnings > 0 ? "No errors, but a reviewer will have questions"
                                      : "No objections in what was checked";
    text += fmt::format(": {}.", tally_of(review_));
    if (!outside.empty()) {
      text += fmt::format(" The proposed change is outside the permitted range for {}.",
                          fmt::join(outside, "; "));
    } else if (!review_.ranges.empty()) {
      text += " Each proposed change is within its permitted range.";
    }
    const Tone tone = errors > 0                 ? Tone::bad
                      : warnings > 0 || !is_full ? Tone::caution
                                                 : Tone::good;
    sheet_.paragraph(row_++, 0, kLastSummaryColumn, text,
                     {.tone = tone, .ruled = true, .bold = true});
  }

  void indications(Formulas& formulas) {
    if (review_.indications.empty()) return;
    section("Indicated and proposed changes");
    sheet_.heading_row(row_++, std::array<Sheet::Column, 7>{{{"Coverage"},
                                                             {"Filed", 0, true},
                                                             {"Corrected", 0, true},
                                                             {"Proposed", 0, true},
                                                             {"Method"},
                                                             {"Verdict"},
                                                             {""}}});
    for (const Indication& indication : review_.indications) {
      const Tone tone = !indication.corrected || indication.assumed ? Tone::caution
                        : holds(indication)                         ? Tone::good
                                                                    : Tone::bad;
      sheet_.text(row_, 0, indication.coverage,
                  {.wrap = true, .ruled = true, .bold = indication.is_total});
      write_indication(sheet_, row_, 1, indication, indication.corrected, formulas);
      sheet_.text(row_, 4, capitalized(indication.method), kCell);
      sheet_.paragraph(row_++, 5, kLastSummaryColumn, capitalized(standing_of(indication)),
                       {.tone = tone, .ruled = true});
    }
  }

  void ranges(Formulas& formulas) {
    section("Proposed change against the permitted range");
    sheet_.heading_row(row_++, std::array<Sheet::Column, 7>{{{"Coverage"},
                                                             {"Proposed", 0, true},
                                                             {"Filed minimum", 0, true},
                                                             {"Filed maximum", 0, true},
                                                             {"Corrected minimum", 0, true},
                                                             {"Corrected maximum", 0, true},
                                                             {"Verdict"}}});
    for (const RateRange& range : review_.ranges) {
      int column = 0;
      sheet_.text(row_, column++, range.coverage, kWrappedCell);
      for (const Term* term :
           {&range.proposed, &range.filed_min, &range.filed_max, &range.min, &range.max}) {
        formulas.write(sheet_, row_, column++, *term,
                       {.number_format = "0.0%",
                        .ruled = true,
                        .bold = term == &range.proposed || term == &range.max});
      }
      sheet_.text(row_++, column, capitalized(verdict_of(range)), verdict_style(range));
    }
    for (const RateRange& range : review_.ranges) {
      const std::string caveat = caveat_of(range, review_.figures());
      if (!caveat.empty())
        sheet_.paragraph(row_++, 0, kLastSummaryColumn, range.coverage + ". " + caveat,
                         {Tone::muted});
    }
  }

  void leading_findings() {
    const std::size_t count = std::min(kMostFindings, review_.findings.size());
    if (count == 0) return;
    section(count < review_.findings.size()
                ? fmt::format("The first {} of {} findings", count, review_.findings.size())
                : "Findings");
    for (std::size_t i = 0; i < count; ++i) {
      const Finding& finding = review_.findings[i];
      std::string text = describe_problem(std::span(finding.faults).first(1), review_.figures());
      if (finding.assumed) text += " That rests on the assumptions above.";
      if (finding.faults.size() > 1)
        text += fmt::format(" Likewise {} more.", finding.faults.size() - 1);
      sheet_.link(row_, 0,
                  fmt::format("{}. {}", i + 1,
                              finding.coverage.empty() ? "Whole filing" : finding.coverage),
                  finding_cell(i), kCell);
      sheet_.paragraph(
          row_++, 1, kLastSummaryColumn,
          fmt::format("{}{}: {} {}", capitalized(std::string(name_of(finding.severity))),
                      docket_.of(finding).reply == Standing::Reply::accepted ? ", accepted" : "",
                      text, finding.effect_text()),
          kCell);
    }
  }

  void gaps() {
    const std::span<const std::string> all = review_.verdict.gaps;
    if (all.empty()) return;
    section(all.size() > kMostGapsShown
                ? fmt::format("Not reached: the first {} of {}, which the Files sheet lists",
                              kMostGapsShown, all.size())
                : "Not reached");
    for (const std::string& gap : all.first(std::min(all.size(), kMostGapsShown)))
      sheet_.paragraph(row_++, 0, kLastSummaryColumn, gap, kCell);
  }

  void scope() {
    section("What was checked");
    const auto line = [&](const char* sheet, const std::string& text) {
      sheet_.link(row_, 0, sheet, {sheet, 0, 0}, kCell);
      sheet_.paragraph(row_++, 1, kLastSummaryColumn, text, kCell);
    };
    line(kFiledSheet, checked_of(review_) + " recomputed or tied to another.");
    line(kRecomputationSheet, "The arithmetic of each check, in live formulas.");
    line(corrections_sheet_of(review_), counted(review_.corrections.size(), "figure") +
                                            " moved on the way from the errors to the indication.");
    line(kRulesSheet, rule_tally_of(review_) + ".");
    line(kFilesSheet, fmt::format("{} read by ratecheck {}; {} not recognised.",
                                  counted(review_.documents.size(), "file"), RATECHECK_VERSION,
                                  counted(review_.recognition.unrecognized.size(), "table")));
  }

  Sheet& sheet_;
  const Docket& docket_;
  const Review& review_;
  int row_ = 3;
};

}  // namespace

void write_summary(Sheet& sheet, const Docket& docket, Formulas& formulas) {
  Summary(sheet, docket).write(formulas);
}

}  // namespace ratecheck
