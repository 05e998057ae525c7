// What a copy has in common with its source.
#pragma once

#include <array>
#include <utility>

#include "vocabulary/words.h"

namespace ratecheck {

// Labels this alike name the same thing, so the two are tied even if their figures differ.
inline constexpr double kLikenessOfNamesakes = 0.6;

// A scale and a shift: a copy may be in thousands, or a factor where its source is a change.
inline constexpr std::array<std::pair<double, double>, 5> kFormsOfACopy{
    {{1, 0}, {1, 1}, {1, -1}, {1000, 0}, {0.001, 0}}};

// The share of their words that both have, from 0 to 1.
double likeness_of(Words a, Words b);

}  // namespace ratecheck
