#include "report/terminal.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/wording.h"
#include "report/text.h"

namespace ratecheck {
namespace {

constexpr std::size_t kWidth = 100;
constexpr std::size_t kMostConsequences = 3;

std::string paragraph(const std::string& text) {
  return wrapped(printable(text), kWidth, "  ") + "\n";
}

std::string finding_text(const Finding& finding, const Figures& figures) {
  std::string text = paragraph(
      fmt::format("{}: {}: {} [{}]", figures[finding.citations[0].figure].location().where(),
                  name_of(finding.rule->severity), finding.message(), finding.rule->id));
  const std::size_t count = finding.consequences.size();
  for (std::size_t i = 0; i < std::min(count, kMostConsequences); ++i) {
    text += "    " + wrapped("Hence: " + printable(finding.consequences[i]), kWidth - 4, "      ") +
            "\n";
  }
  if (count > kMostConsequences)
    text += fmt::format("    And {} more.\n", count - kMostConsequences);
  return text + "\n";
}

std::string ranges_text(const Review& review) {
  if (review.ranges.empty()) return "";
  std::size_t width = std::string_view("Coverage").size();
  for (const RateRange& range : review.ranges)
    width = std::max(width, printable(range.coverage).size());
  const auto line = [&](std::string_view coverage, std::string_view proposed,
                        std::string_view filed, std::string_view corrected,
                        std::string_view standing) {
    return fmt::format("{:<{}}  {:>8}  {:>16}  {:>16}  {}\n", coverage, width, proposed, filed,
                       corrected, standing);
  };
  const auto span = [](const Term& min, const Term& max) {
    return fmt::format("{} to {}", percent(min.value()), percent(max.value()));
  };
  std::string text = line("Coverage", "Proposed", "Filed range", "Corrected range", "Verdict");
  std::string caveats;
  for (const RateRange& range : review.ranges) {
    text += line(printable(range.coverage), percent(range.proposed.value()),
                 span(range.filed_min, range.filed_max), span(range.min, range.max),
                 standing_of(range));
    const std::string caveat = caveat_of(range, review.figures());
    if (!caveat.empty()) caveats += paragraph(range.coverage + ". " + caveat);
  }
  return text + caveats + "\n";
}

std::string coverage_text(const Review& review) {
  std::string text;
  for (const Unrecognized& table : review.recognition.unrecognized) {
    text += paragraph(
        fmt::format("{}: not checked: {} ({})", table.location.where(), table.title, table.reason));
  }
  return text +
         fmt::format("{}. Checked {} in {}.\nRules: {}. The workbook and the JSON say why.\n",
                     tally_of(review), checked_of(review), counted(review.documents.size(), "file"),
                     rule_tally_of(review));
}

}  // namespace

std::string text_report(const Review& review) {
  std::string text;
  for (const Finding& finding : review.findings) text += finding_text(finding, review.figures());
  return text + ranges_text(review) + coverage_text(review);
}

}  // namespace ratecheck
