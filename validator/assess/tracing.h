// Follows each indication back to its data, and lists the inputs that it meets on the way.
#pragma once

#include <span>

#include "assess/indications.h"

namespace ratecheck {

void trace_indications(std::span<Indication> indications, const Cookbook& cookbook,
                       const Figures& figures, const Facts& facts, const Graph& graph);

// Null for a figure that is no input.
const InputConcept* input_concept_of(FigureId id, const Cookbook& cookbook, const Facts& facts);

}  // namespace ratecheck
