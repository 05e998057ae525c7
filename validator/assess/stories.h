// The simple story, where there is one, of how a figure came to be wrong.
#pragma once

#include <span>
#include <string>

#include "assess/blame.h"
#include "recognise/facts.h"

namespace ratecheck {

// A sentence that is true of every fault, or nothing. Where two stories fit, neither is told.
std::string story_of(std::span<const Fault> faults, const Figures& figures, const Facts& facts);

// Whether one side is several times the other throughout, as it is for another book of business.
bool is_of_other_data(std::span<const Fault> faults);

}  // namespace ratecheck
