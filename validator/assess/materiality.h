// What each finding does to the indication, and so where it stands among the others.
#pragma once

#include <span>
#include <vector>

#include "assess/indications.h"

namespace ratecheck {

// A tenth of a point.
inline constexpr double kUsualMateriality = 0.001;

// A question about a selection that moves the indication by less than `materiality` becomes a
// note.
void weigh_findings(std::vector<Finding>& findings, std::span<const Indication> indications,
                    const Workings& workings, double materiality);

// Weighs those that have been merged since, and puts the gravest first.
void rank_findings(std::vector<Finding>& findings, std::span<const Indication> indications,
                   const Workings& workings);

}  // namespace ratecheck
