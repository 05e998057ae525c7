// Credibility and its complement.
#pragma once

#include "figure/term.h"

namespace ratecheck {

// Limited fluctuation: the square root of the share of the full standard, at most 1.
Term square_root_credibility(const Term& claims, const Term& full_standard);

// The value that a standard normal variable stays below with this probability.
Term normal_quantile(const Term& probability);

// The claims for which the frequency is within `tolerance` of its mean, at that quantile.
Term full_credibility_standard(const Term& quantile, const Term& tolerance);

// Bühlmann: n / (n + k).
Term buhlmann_credibility(const Term& volume, const Term& k);

Term credibility_weighted(const Term& credibility, const Term& experience, const Term& complement);

}  // namespace ratecheck
