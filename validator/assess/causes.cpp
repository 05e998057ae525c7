#include "assess/causes.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "assess/wording.h"

namespace ratecheck {
namespace {

bool is_of_kind(const Finding& finding, std::string_view kind) {
  return finding.faults[0].check->statement->inferred == kind;
}

bool is_a_total(const Finding& finding) {
  return is_of_kind(finding, "total") || is_of_kind(finding, "apparent-total");
}

// What another finding must share with this one to have the same cause. Empty if none can.
std::string cause_of(const Finding& finding, const Facts& facts) {
  const Fault& first = finding.faults[0];
  const Fact& fact = facts[first.suspect];
  if (fact.grid == nullptr || first.implied || !first.check->is_equation()) return "";
  // Each total of one row leaves out the same line.
  if (is_a_total(finding)) {
    return finding.faults.size() > 1
               ? ""
               : fmt::format("{}\n{}\n{}", fact.grid->name, fact.stub().group, fact.stub().label);
  }
  // A label that a whole column does not follow was copied from page to page.
  if (is_of_kind(finding, "formula-in-doubt"))
    return fmt::format("{}\n{}", first.check->basis, facts.name_of(first.suspect));
  // So was a formula that fails in just the same cells.
  std::set<std::string> cells;
  for (const Fault& fault : finding.faults) cells.insert(facts.describe(fault.suspect));
  return fmt::format("{}\n{}", first.check->basis, fmt::join(cells, "\n"));
}

std::string place_of(const Finding& part, const Facts& facts) {
  const FigureId suspect = part.faults[0].suspect;
  if (is_a_total(part)) return facts[suspect].heading().label;
  const std::string coverage = facts.coverage_of(suspect);
  return coverage.empty() ? facts.exhibit_of(suspect) : coverage;
}

std::string problem_of(const Finding& merged, const Figures& figures, const Facts& facts) {
  const Finding& first = merged.parts[0];
  const bool is_a_label = is_of_kind(merged, "formula-in-doubt");
  std::vector<std::string> places;
  for (const Finding& part : std::span(merged.parts).subspan(1)) {
    places.push_back(is_a_label ? place_of(part, facts)
                                : fmt::format("{} ({} against {})", place_of(part, facts),
                                              part.filed_text, part.recomputed_text));
  }
  std::string text = is_a_label ? describe_failure(*first.faults[0].check, figures) : first.problem;
  if (!first.coverage.empty() && merged.coverage.empty()) text = first.coverage + ". " + text;
  text += fmt::format(
      " {} {}.",
      is_a_label ? "The other rows differ too, as does the same column for" : "The same holds for",
      fmt::join(places, "; "));
  const auto is_above_its_rows = [](const Fault& fault) {
    return fault.check->filed.value() > fault.check->expected.value();
  };
  if (is_a_total(merged) && std::ranges::all_of(merged.faults, is_above_its_rows))
    text += " The totals may include a row that is not printed.";
  return text;
}

Finding merged_from(std::vector<Finding> parts, const Figures& figures, const Facts& facts) {
  Finding merged{.id = parts[0].cause_id,
                 .rule = parts[0].rule,
                 .severity = parts[0].severity,
                 .coverage = parts[0].coverage,
                 .cause_id = parts[0].cause_id};
  for (const Finding& part : parts) {
    merged.faults.insert(merged.faults.end(), part.faults.begin(), part.faults.end());
    if (part.coverage != parts[0].coverage) merged.coverage.clear();
  }
  for (Finding& part : parts) part.cause_id.clear();
  merged.parts = std::move(parts);
  describe_finding(merged, figures);
  merged.problem = problem_of(merged, figures, facts);
  return merged;
}

}  // namespace

std::vector<Finding> merge_by_cause(std::vector<Finding> findings, const Figures& figures,
                                    const Facts& facts) {
  std::vector<std::vector<Finding>> causes;
  std::map<std::string, std::size_t> positions;
  for (Finding& finding : findings) {
    const std::string cause = cause_of(finding, facts);
    if (!cause.empty()) finding.cause_id = id_of(finding.rule->id + "\n" + cause);
    const auto [position, is_new] =
        positions.try_emplace(cause.empty() ? finding.id : finding.cause_id, causes.size());
    if (is_new) causes.emplace_back();
    causes[position->second].push_back(std::move(finding));
  }
  findings.clear();
  for (std::vector<Finding>& parts : causes) {
    findings.push_back(parts.size() == 1 ? std::move(parts[0])
                                         : merged_from(std::move(parts), figures, facts));
  }
  return findings;
}

}  // namespace ratecheck
