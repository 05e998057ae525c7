// Premium at current rates, by the parallelogram method.
#pragma once

#include <optional>
#include <span>

#include "figure/date.h"
#include "figure/term.h"

namespace ratecheck {

struct RateChange {
  Term effective;  // A date.
  Term change;
  bool applies_in_force = false;  // As a change of law does; otherwise at each renewal.
};

// A fiscal year is a calendar period that ends on another day.
enum class PremiumBasis { calendar, policy };

struct ExperiencePeriod {
  Date first;
  Date last;
  PremiumBasis basis = PremiumBasis::calendar;

  static ExperiencePeriod year_ending(Date last, PremiumBasis basis = PremiumBasis::calendar);
};

// The current rate level over the average level earned in the period, policies being written
// evenly. A term of zero months gives the factor for written premium. Some exhibits round each
// rate level before they go on, which `level_decimals` reproduces.
Term on_level_factor(std::span<const RateChange> history, const ExperiencePeriod& period,
                     double term_months, std::optional<int> level_decimals = std::nullopt);

}  // namespace ratecheck
