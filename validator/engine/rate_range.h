// Each coverage's proposed change against its permitted range, as filed and as corrected.
#pragma once

#include <string>
#include <vector>

#include "engine/correction.h"
#include "engine/finding.h"

namespace ratecheck {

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
};

std::vector<RateRange> rate_ranges(const RuleBook& book, Evaluator& evaluator, Corrector& corrector,
                                   const Figures& figures);

std::vector<FigureId> unverified_inputs(const RateRange& range, const Checks& checks);

// On the finding's own coverage, or else on the last range, which combines them.
std::optional<Effect> effect_of(const Finding& finding, const std::vector<RateRange>& ranges,
                                const Derivations& derivations, const Figures& figures);

}  // namespace ratecheck
