// What a copy has in common with its source.
#pragma once

#include <array>

#include "figure/printed_number.h"
#include "figure/term.h"
#include "vocabulary/words.h"

namespace ratecheck {

// Labels this alike name the same thing, so the two are tied even if their figures differ.
inline constexpr double kLikenessOfNamesakes = 0.6;

// A copy may be in thousands, or a factor where its source is a change.
struct FormOfACopy {
  double scale = 1;
  double shift = 0;

  bool suits(const PrintedNumber& source) const {
    if (shift != 0) return source.style.percent == (shift > 0);
    return scale == 1 || (!source.style.percent && source.value != 0);
  }
  Term of(const Term& source) const { return source * scale + shift; }
};

inline constexpr std::array<FormOfACopy, 5> kFormsOfACopy{
    {{1, 0}, {1, 1}, {1, -1}, {1000, 0}, {0.001, 0}}};

// The share of their words that both have, from 0 to 1.
double likeness_of(Words a, Words b);

}  // namespace ratecheck
