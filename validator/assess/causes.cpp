#include "assess/causes.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "assess/stories.h"
#include "assess/wording.h"
#include "figure/strings.h"

namespace ratecheck {
namespace {

bool is_of_kind(const Finding& finding, std::string_view kind) {
  return finding.faults[0].check->statement->inferred == kind;
}

bool is_above_its_rows(const Fault& fault) {
  return fault.check->filed.value() > fault.check->expected.value();
}

bool is_a_total(const Finding& finding) {
  return is_of_kind(finding, "total") || is_of_kind(finding, "apparent-total");
}

bool is_about_a_label(const Finding& finding) {
  return is_of_kind(finding, "formula-in-doubt") || is_of_kind(finding, "formula-upside-down");
}

// What findings must share to have one cause. Only the subject goes into the id, which must outlast
// a change of figures.
struct Cause {
  std::string subject;  // Empty if no other finding can share it.
  std::string likeness;
};

// A form repeats its lines for each coverage.
Cause cause_in_a_form(const Finding& finding, const Figures& figures) {
  if (finding.coverage.empty() || finding.severity == Severity::error) return {};
  if (is_of_other_data(finding.faults)) return {"each coverage", "other data"};
  std::set<std::string> disputes;
  for (const Fault& fault : finding.faults) {
    const Sides sides = sides_of(fault, figures);
    if (!fault.check->is_equation()) return {};
    disputes.insert(fmt::format("{} {} {}", fault.check->item, sides.filed, sides.recomputed));
  }
  return {"each coverage", fmt::to_string(fmt::join(disputes, "\n"))};
}

// What another finding must share with this one to have the same cause. Empty if none can.
Cause cause_of(const Finding& finding, const Figures& figures, const Facts& facts) {
  const Fault& first = finding.faults[0];
  const Fact& fact = facts[first.suspect];
  if (first.implied || first.check->is_condition()) return {};
  if (fact.grid == nullptr) return cause_in_a_form(finding, figures);
  // One selection, made for each coverage, is one question. Those that matter are asked apart.
  if (!first.check->is_equation()) {
    if (finding.rule->category != "selection") return {};
    return {fact.grid->spoken_name + "\n" +
                (fact.heading().meaning.age_span ? "" : facts.name_of(first.suspect)),
            fmt::format("{} {}", name_of(finding.severity), finding.is_off_the_trace)};
  }
  // Each total of one row leaves out the same line, if all are off the same way.
  if (is_a_total(finding)) {
    if (finding.faults.size() > 1) return {};
    return {fmt::format("{}\n{}\n{}", fact.grid->name, fact.stub().group, fact.stub().label),
            is_above_its_rows(first) ? "above" : "below"};
  }
  // A label that a whole column does not follow was copied from page to page.
  if (is_about_a_label(finding))
    return {"label " + facts.name_of(first.suspect), first.check->statement->inferred};
  // So was a formula that fails in just the same cells.
  std::set<std::string> cells;
  for (const Fault& fault : finding.faults) cells.insert(facts.describe(fault.suspect));
  return {fmt::to_string(fmt::join(cells, "\n")), first.check->basis};
}

std::string place_of(const Finding& part, const Facts& facts) {
  const FigureId suspect = part.faults[0].suspect;
  if (is_a_total(part)) return facts[suspect].heading().label;
  const std::string coverage = facts.coverage_of(suspect);
  return coverage.empty() ? facts.exhibit_of(suspect) : coverage;
}

// An inverted formula is plain from its first figure, so the rest are not listed.
std::string problem_of_one(const Finding& finding, const Figures& figures) {
  return is_of_kind(finding, "formula-upside-down")
             ? describe_failure(*finding.faults[0].check, figures)
             : finding.problem;
}

std::string problem_of_several(const Finding& merged, const Figures& figures, const Facts& facts) {
  const Finding& first = merged.parts[0];
  std::vector<std::string> places;
  for (const Finding& part : std::span(merged.parts).subspan(1)) {
    const bool is_alike = is_about_a_label(part) || (part.filed_text == first.filed_text &&
                                                     part.recomputed_text == first.recomputed_text);
    const std::string more =
        part.faults.size() > 1 ? fmt::format(", and {} more", part.faults.size() - 1) : "";
    places.push_back(is_alike ? place_of(part, facts)
                              : fmt::format("{} ({} against {}{})", place_of(part, facts),
                                            part.filed_text, part.recomputed_text, more));
  }
  std::string text = problem_of_one(first, figures);
  if (!first.coverage.empty() && merged.coverage.empty()) text = first.coverage + ". " + text;
  return fmt::format("{} The same holds for {}.", text, fmt::join(places, "; "));
}

std::string problem_of(const Finding& finding, const Figures& figures, const Facts& facts) {
  std::string text = finding.parts.empty() ? problem_of_one(finding, figures)
                                           : problem_of_several(finding, figures, facts);
  std::string story =
      is_of_kind(finding, "formula-upside-down") ? "" : story_of(finding.faults, figures, facts);
  if (story.empty() && !finding.parts.empty() && is_a_total(finding) &&
      is_above_its_rows(finding.faults[0]))
    story = "The totals may include a row that is not printed.";
  append_words(text, story);
  return text;
}

Finding merged_from(std::vector<Finding> parts, const Figures& figures) {
  Finding merged{.id = parts[0].cause_id,
                 .rule = parts[0].rule,
                 .severity = parts[0].severity,
                 .coverage = parts[0].coverage,
                 .moves_nothing = std::ranges::all_of(parts, &Finding::moves_nothing),
                 .is_immaterial = parts[0].is_immaterial,
                 .cause_id = parts[0].cause_id};
  for (const Finding& part : parts) {
    merged.faults.insert(merged.faults.end(), part.faults.begin(), part.faults.end());
    if (part.coverage != parts[0].coverage) merged.coverage.clear();
  }
  for (Finding& part : parts) part.cause_id.clear();
  merged.parts = std::move(parts);
  describe_finding(merged, figures);

  return merged;
}

}  // namespace

std::vector<Finding> merge_by_cause(std::vector<Finding> findings, const Figures& figures,
                                    const Facts& facts) {
  std::vector<std::vector<Finding>> causes;
  std::map<std::string, std::size_t> positions;
  for (Finding& finding : findings) {
    const Cause cause = cause_of(finding, figures, facts);
    if (!cause.subject.empty()) finding.cause_id = id_of(finding.rule->id + "\n" + cause.subject);
    const auto [position, is_new] = positions.try_emplace(
        cause.subject.empty() ? finding.id : finding.cause_id + cause.likeness, causes.size());
    if (is_new) causes.emplace_back();
    causes[position->second].push_back(std::move(finding));
  }
  findings.clear();
  std::set<std::string> merged_ids;
  for (std::vector<Finding>& parts : causes) {
    // Two groups may have one subject.
    if (parts.size() > 1 && !merged_ids.insert(parts[0].cause_id).second)
      parts[0].cause_id = id_of(parts[0].cause_id + parts[0].id);
    findings.push_back(parts.size() == 1 ? std::move(parts[0])
                                         : merged_from(std::move(parts), figures));
    findings.back().problem = problem_of(findings.back(), figures, facts);
  }
  return findings;
}

}  // namespace ratecheck
