// The limited moments of a mixed exponential, from which increased limit factors and their risk
// loads are built.
#pragma once

#include <span>

#include "figure/term.h"

namespace ratecheck {

struct Exponential {
  Term mean;
  Term weight;
};

// The expected loss, each loss being capped at the limit.
Term limited_severity(std::span<const Exponential> mixture, const Term& limit);

// The expected square of the capped loss.
Term limited_second_moment(std::span<const Exponential> mixture, const Term& limit);

}  // namespace ratecheck
