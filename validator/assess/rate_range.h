// Each coverage's proposed change against its permitted range, as filed and as corrected.
#pragma once

#include <string>
#include <vector>

#include "assess/correction.h"
#include "assess/finding.h"

namespace ratecheck {

// One step from the filed maximum to the corrected one: a finding's correction, or an assumption.
struct BridgeStep {
  const Finding* finding = nullptr;
  const Assumption* assumption = nullptr;
  double move = 0;
};

struct RateRange {
  std::string coverage;
  Term proposed;
  Term filed_min;
  Term filed_max;
  Term min;
  Term max;
  bool in_range = false;
  // Figures behind the range that some rule should have recomputed and could not.
  std::vector<FigureId> unverified;
  // Each step builds on those before it, so the moves add up to `max` less `filed_max`.
  std::vector<BridgeStep> bridge;
  bool assumed = false;  // `min` and `max` rest on an assumption.
};

std::vector<RateRange> rate_ranges(const RuleBook& book, Evaluator& evaluator, Corrector& corrector,
                                   const Figures& figures);

void judge_ranges(std::span<RateRange> ranges, const Figures& figures);
void find_unverified_inputs(std::span<RateRange> ranges, const Checks& checks);

// On the finding's own coverage, or else on the last range, which combines them.
std::optional<Effect> effect_of(const Finding& finding, const std::vector<RateRange>& ranges,
                                const Derivations& derivations, const Figures& figures);

// `faults` are those that `ranges` were corrected for, in the same order.
void add_bridges(std::vector<RateRange>& ranges, std::span<const Finding> findings,
                 std::span<const Fault> faults, std::span<const Assumption> assumptions,
                 const Derivations& derivations, const Figures& figures);

}  // namespace ratecheck
