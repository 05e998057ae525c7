// Whether a review is full or partial, and what it did not reach.
#pragma once

#include <string>
#include <vector>

namespace ratecheck {

struct Review;

struct Verdict {
  std::string shortfall;  // Why the review is partial. Empty for a full one.
  bool has_indication = false;

  // With those that are checked, these make up all the figures.
  std::size_t unreached = 0;  // The filing works them out, and no check does.
  std::size_t coarse = 0;     // A check works them out, too roughly to show a slip.
  std::size_t given = 0;      // Data, rates, selections and labels, which nothing determines.

  // One for each exhibit or file, and those that make the review partial first.
  std::vector<std::string> gaps;

  bool is_full() const { return shortfall.empty(); }
};

Verdict verdict_on(const Review& review);

}  // namespace ratecheck
