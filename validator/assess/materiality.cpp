#include "assess/materiality.h"

#include <algorithm>
#include <cmath>

#include "assess/bridge.h"
#include "assess/stories.h"

namespace ratecheck {
namespace {

// What was not followed to an indication may move it all the same.
bool can_be_followed(const Finding& finding, std::span<const Indication> indications) {
  return !indications.empty() && std::ranges::all_of(indications, [](const Indication& one) {
    return one.corrected.has_value();
  }) && std::ranges::all_of(finding.faults, [](const Fault& fault) {
    return fault.check->figure && !fault.check->is_condition() && fault.check->rule->derives;
  });
}

void weigh(Finding& finding, std::span<const Indication> indications, const Workings& workings,
           double materiality) {
  // To put other data in its place would mean nothing.
  if (finding.severity == Severity::note || is_of_other_data(finding.faults)) return;
  const std::optional<Effect> effect = effect_of(finding, indications, workings);
  const double size = effect ? effect->size : 0;
  if (size >= kLeastEffect) finding.effect = effect;
  if (!can_be_followed(finding, indications)) return;
  const bool is_a_question =
      finding.severity == Severity::warning && finding.rule->category == "selection";
  if (std::ranges::none_of(finding.faults, [&](const Fault& fault) {
        return workings.trace.contains(fault.suspect);
      })) {
    finding.is_off_the_trace =
        is_a_question && !finding.faults[0].check->statement->inferred.empty();
    return;
  }
  finding.moves_nothing = !finding.effect;
  finding.is_immaterial = is_a_question && size < materiality;
  if (finding.is_immaterial) finding.severity = Severity::note;
}

}  // namespace

void weigh_findings(std::vector<Finding>& findings, std::span<const Indication> indications,
                    const Workings& workings, double materiality) {
  for (Finding& finding : findings) weigh(finding, indications, workings, materiality);
}

void rank_findings(std::vector<Finding>& findings, std::span<const Indication> indications,
                   const Workings& workings) {
  for (Finding& finding : findings) {
    // Its parts each matter, even if together they cancel.
    if (!finding.parts.empty()) weigh(finding, indications, workings, 0);
    // A coverage may move by much more than the total does.
    for (const Finding& part : finding.parts) {
      if (part.effect && (!finding.effect || part.effect->size > finding.effect->size))
        finding.effect = part.effect;
    }
    finding.moves_nothing = finding.moves_nothing && !finding.effect;
  }
  // Among equals, what breaks the range comes first, and what is known to move nothing comes last.
  std::ranges::stable_sort(findings, std::greater{}, [](const Finding& finding) {
    return std::tuple(finding.severity, finding.faults[0].check->statement->uses_corrections(),
                      finding.effect ? finding.effect->size : 0, !finding.moves_nothing);
  });
}

}  // namespace ratecheck
