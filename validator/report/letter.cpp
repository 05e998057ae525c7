#include "report/letter.h"

#include <fmt/format.h>

#include <algorithm>

#include "assess/wording.h"
#include "report/text.h"

namespace ratecheck {
namespace {

// Enough for text that never starts a line: it can then make no link, tag, table or emphasis.
std::string markdown(std::string_view text) {
  std::string result;
  const std::string plain = printable(text);
  for (std::size_t i = 0; i < plain.size(); ++i) {
    const bool entity = plain[i] == '&' && plain[i + 1] != ' ';
    if (entity || std::string_view("\\`*_[]<>#|~").find(plain[i]) != std::string_view::npos)
      result += '\\';
    result += plain[i];
  }
  return result;
}

class Letter {
 public:
  explicit Letter(const Docket& docket) : docket_(docket), review_(docket.review) {
    // A note is a doubt about our reading of the files, not something to put to the filer.
    for (const Finding& finding : review_.findings) {
      if (finding.severity == Severity::note) continue;
      const bool answered = docket.of(finding).reply == Standing::Reply::accepted;
      (answered ? answered_ : objections_).push_back(&finding);
    }
    std::vector<std::string> order = review_.recognition.coverages;
    for (const Indication& indication : review_.indications) order.push_back(indication.coverage);
    std::ranges::stable_sort(objections_, {}, [&](const Finding* finding) {
      return std::pair(std::ranges::find(order, finding->coverage), finding->coverage);
    });
  }

  std::string write() {
    opening();
    for (std::size_t i = 0; i < objections_.size(); ++i) {
      const std::string& coverage = objections_[i]->coverage;
      if (i == 0 || coverage != objections_[i - 1]->coverage)
        paragraph("## " + (coverage.empty() ? "The filing as a whole" : markdown(coverage)));
      objection(i + 1, *objections_[i]);
    }
    answers();
    if (review_.ranges.empty()) {
      indications();
    } else {
      ranges();
    }
    basis();
    return text_ + "Sincerely,\n\n(Reviewer's name and title)\n";
  }

 private:
  void paragraph(const std::string& text) { text_ += text + "\n\n"; }

  void opening() {
    paragraph("# Objection letter (draft)");
    paragraph(fmt::format("**{}** {}", markdown(opening_of(review_)), reach_of(review_)));
    for (const auto& [label, text] : review_.particulars)
      text_ += fmt::format("- **{}:** {}\n", markdown(label), markdown(text));
    if (!review_.particulars.empty()) text_ += "\n";
    paragraph(objections_.empty()
                  ? "We have reviewed this filing, and have no objection to what was checked."
                  : fmt::format("We have reviewed this filing and have {}. Please answer each by "
                                "its number, and send any exhibit that changes.",
                                counted(objections_.size(), "objection")));
  }

  void objection(std::size_t number, const Finding& finding) {
    const Rule& rule = *finding.rule;
    const Figure& figure = review_.figures()[finding.citations.front().figure];
    const std::string marker = fmt::format("{}. ", number);
    const auto detail = [&](std::string_view label, const std::string& text) {
      if (!text.empty())
        text_ += fmt::format("{:{}}- {}: {}\n", "", marker.size(), label, markdown(text));
    };
    text_ += fmt::format("{}**{}.** {}\n", marker,
                         rule.severity == Severity::error ? "Error" : "Question",
                         markdown(finding.problem));
    detail("Exhibit",
           fmt::format("{} ({})", capitalized(figure.field->exhibit), figure.location().where()));
    if (!finding.recomputed_text.empty()) {
      detail("Figures",
             fmt::format("{} as filed, against {}", finding.filed_text, finding.recomputed_text));
    }
    detail("Effect", finding.effect_text());
    detail("Authority", rule.cite);
    detail("Your answer, given before these figures changed", docket_.of(finding).answer);
    detail("Request", rule.fix.empty() ? "Correct it, or explain it." : rule.fix);
    text_ += "\n";
  }

  void answers() {
    if (answered_.empty() && docket_.unmatched.empty()) return;
    paragraph("## Answers received");
    for (const Finding* finding : answered_) {
      text_ += fmt::format(
          "- Answered: {} Your answer: {}\n",
          markdown(finding->coverage + (finding->coverage.empty() ? "" : ". ") + finding->problem),
          markdown(docket_.of(*finding).answer));
    }
    for (const Answer& answer : docket_.unmatched)
      text_ += fmt::format("- {}\n", markdown(unmatched_text(answer)));
    text_ += "\n";
  }

  void indications() {
    const auto moves = [](const Indication& one) { return one.corrected && !holds(one); };
    if (std::ranges::none_of(review_.indications, moves)) return;
    paragraph("## The indication");
    paragraph(
        review_.assumptions.empty()
            ? "With the errors corrected, these indications change:"
            : "With the errors corrected, and on the assumptions below, these indications change:");
    text_ += "| Coverage | Filed | Corrected | Proposed |\n|---|--:|--:|--:|\n";
    for (const Indication& indication : review_.indications) {
      if (!moves(indication)) continue;
      text_ += fmt::format("| {} | {} | {} | {} |\n", markdown(indication.coverage),
                           value_text(indication, indication.filed),
                           value_text(indication, indication.corrected),
                           value_text(indication, indication.proposed));
    }
    text_ += "\n";
  }

  void ranges() {
    paragraph("## The permitted range");
    paragraph(review_.assumptions.empty()
                  ? "With the errors corrected, the permitted range is:"
                  : "With the errors corrected, and on the assumptions below, the range is:");
    text_ +=
        "| Coverage | Proposed | Filed range | Corrected minimum | Corrected maximum | Verdict |\n"
        "|---|--:|--:|--:|--:|---|\n";
    for (const RateRange& range : review_.ranges) {
      text_ += fmt::format("| {} | {} | {} | {} | {} | {} |\n", markdown(range.coverage),
                           percent(range.proposed.value()),
                           span_of(range.filed_min, range.filed_max), percent(range.min.value()),
                           percent(range.max.value()), capitalized(verdict_of(range)));
    }
    text_ += "\n";
    for (const RateRange& range : review_.ranges) {
      const std::string caveat = caveat_of(range, review_.figures());
      if (!caveat.empty()) paragraph(markdown(fmt::format("For {}. {}", range.coverage, caveat)));
    }
  }

  void basis() {
    paragraph("## The basis of this review");
    for (const std::string& notice : notices_of(docket_))
      text_ += fmt::format("- {}\n", markdown(notice));
    for (const std::string& gap : review_.verdict.gaps)
      text_ += fmt::format("- Not reached: {}\n", markdown(gap));
    paragraph(fmt::format("- We recomputed or tied {}, in {}. Further objections may follow.",
                          checked_of(review_), counted(review_.documents.size(), "file")));
  }

  const Docket& docket_;
  const Review& review_;
  std::vector<const Finding*> objections_;
  std::vector<const Finding*> answered_;
  std::string text_;
};

}  // namespace

std::string objection_letter(const Docket& docket) { return Letter(docket).write(); }

}  // namespace ratecheck
