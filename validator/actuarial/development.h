// Loss development by the chain ladder.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "figure/term.h"

namespace ratecheck {

// One accident period's amounts at two successive ages.
struct Link {
  Term earlier;
  Term later;
};

enum class Average { simple, volume_weighted, geometric };

struct AverageMethod {
  Average kind = Average::volume_weighted;
  std::size_t latest = 0;  // How many of the latest periods; 0 for all.
  bool drop_high = false;
  bool drop_low = false;
  // Whether a period that starts from zero still adds to a volume-weighted numerator.
  bool keep_zero_start = true;

  bool operator==(const AverageMethod&) const = default;
};

// Links run from the oldest period to the newest. The window is taken before the high and the low
// are dropped, and neither is dropped unless a link would remain. Where rounding hides which
// links those are, the bounds allow for each.
Term average_link(std::span<const Link> all, const AverageMethod& method);

// Age-to-ultimate factors, youngest age first, one for each age-to-age factor.
std::vector<Term> cumulative_factors(std::span<const Term> age_to_age, const Term& tail = 1);

}  // namespace ratecheck
