// Each coverage's proposed change against its permitted range, as filed and as corrected.
#pragma once

#include <string>
#include <vector>

#include "assess/indications.h"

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
  const Indication* indication = nullptr;  // Its maximum.
};

std::vector<RateRange> rate_ranges(const RuleBook& book, std::span<const Indication> indications,
                                   Evaluator& evaluator, Corrector& corrector,
                                   const Figures& figures);

void find_unverified_inputs(std::span<RateRange> ranges, const Checks& checks, const Graph& graph);

}  // namespace ratecheck
