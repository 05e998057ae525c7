// From the filed indication to the corrected one, and what each finding does to it.
#pragma once

#include <optional>
#include <span>

#include "assess/indications.h"

namespace ratecheck {

// `corrector` has all of `given`. An indication that cannot be corrected for sure is left without.
void correct_indications(std::span<Indication> indications, std::span<const Correction> given,
                         Corrector& corrector, const Cookbook& cookbook, const Workings& workings);

// On the finding's own coverage, or else on the total.
std::optional<Effect> effect_of(const Finding& finding, std::span<const Indication> indications,
                                const Workings& workings);

// `faults` are those that the indications were corrected for, in the same order.
void add_bridges(std::span<Indication> indications, std::span<const Finding> findings,
                 std::span<const Fault> faults, std::span<const Assumption> assumptions,
                 const Workings& workings);

}  // namespace ratecheck
