#include "review/docket.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <set>

#include "assess/wording.h"

namespace ratecheck {
namespace {

// The value as shown, without the marks that differ between a workbook and a printout.
std::string shown_value(const std::string& text) {
  if (const auto number = parse_number(text)) return fmt::format("{:.12g}", number->value + 0.0);
  const auto date = parse_date(text);
  return date ? date->iso() : text;
}

void apply_answers(Standing& standing, const Finding& finding, std::span<const Answer> answers) {
  std::vector<std::string> current;
  std::vector<std::string> earlier;
  for (const Answer& answer : answers) {
    if (answer.id != finding.id) continue;
    const bool same = answer.figures.empty() ? answer.finding.starts_with(finding.problem)
                                             : answer.figures == standing.figures_id;
    auto& texts = same && !answer.reopened ? current : earlier;
    if (std::ranges::count(texts, answer.text) == 0) texts.push_back(answer.text);
  }
  if (current.empty() && earlier.empty()) return;
  standing.reply = current.empty() ? Standing::Reply::reopened : Standing::Reply::accepted;
  standing.answer = fmt::to_string(fmt::join(current.empty() ? earlier : current, "\n"));
}

Standing::Since since_baseline(const Finding& finding, const std::string& figures_id,
                               const Baseline& baseline) {
  const auto found = baseline.find(finding.id);
  if (found == baseline.end()) return Standing::Since::added;
  const KnownFinding& known = found->second;
  const bool same = known.figures.empty() ? known.filed_text == finding.filed_text &&
                                                known.recomputed_text == finding.recomputed_text
                                          : known.figures == figures_id;
  return same ? Standing::Since::unchanged : Standing::Since::changed;
}

}  // namespace

std::string figures_id_of(const Finding& finding, const Figures& figures) {
  std::multiset<std::string> values;
  for (const Citation& citation : finding.citations) {
    const Figure& figure = figures[citation.figure];
    values.insert(fmt::format("{} {}", figure.describe(), shown_value(figure.cell.text)));
  }
  for (const Fault& fault : finding.faults)
    values.insert(shown_value(sides_of(fault, figures).recomputed));
  // The letter keeps a spreadsheet from taking it for a number.
  return fmt::format("f{}", id_of(fmt::to_string(fmt::join(values, "\n"))));
}

std::string_view name_of(Standing::Reply reply) {
  return std::array{"open", "accepted", "reopened"}[static_cast<std::size_t>(reply)];
}

std::string_view name_of(Standing::Since since) {
  return std::array{"", "new", "changed", "unchanged"}[static_cast<std::size_t>(since)];
}

Docket::Docket(const Review& review, std::optional<Severity> fail_on, std::vector<Answer> answers,
               const std::optional<Baseline>& baseline)
    : review(review), fail_on(fail_on), answers(std::move(answers)) {
  standings.resize(review.findings.size());
  for (std::size_t i = 0; i < standings.size(); ++i) {
    const Finding& finding = review.findings[i];
    Standing& standing = standings[i];
    standing.figures_id = figures_id_of(finding, review.figures());
    apply_answers(standing, finding, this->answers);
    if (baseline) standing.since = since_baseline(finding, standing.figures_id, *baseline);
  }
  std::set<std::pair<std::string, std::string>> listed;
  for (const Answer& answer : this->answers) {
    if (std::ranges::count(review.findings, answer.id, &Finding::id) == 0 &&
        listed.emplace(answer.id, answer.text).second) {
      unmatched.push_back(answer);
    }
  }
  if (baseline)
    gone_since_baseline = baseline->size() - (standings.size() - count(Standing::Since::added));
}

const Standing& Docket::of(const Finding& finding) const {
  return standings[static_cast<std::size_t>(&finding - review.findings.data())];
}

bool Docket::fails(const Finding& finding) const {
  return fail_on && finding.rule->severity >= *fail_on && !of(finding).excused();
}

std::size_t Docket::failing() const {
  return static_cast<std::size_t>(std::ranges::count_if(
      review.findings, [&](const Finding& finding) { return fails(finding); }));
}

std::size_t Docket::count(Standing::Reply reply) const {
  return static_cast<std::size_t>(std::ranges::count(standings, reply, &Standing::reply));
}

std::size_t Docket::count(Standing::Since since) const {
  return static_cast<std::size_t>(std::ranges::count(standings, since, &Standing::since));
}

}  // namespace ratecheck
