// What a label means, read once.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "vocabulary/concepts.h"
#include "vocabulary/periods.h"
#include "vocabulary/words.h"

namespace ratecheck {

struct Meaning {
  Words words;    // Spelt out and singular, without such words as "of".
  Words subject;  // Those that tell one quantity from another: no "selected", "total" or number.

  std::vector<std::string> concepts;
  std::vector<std::string> contraries;  // The concepts that these rule out.

  // The coverage that it mentions, and then each wider one that this is a part of.
  std::vector<std::string> coverages;
  bool is_coverage = false;  // It names the coverage, and no quantity of it.
  std::string line;          // The line of insurance that it mentions.

  std::optional<Date> period;  // The last day.
  std::optional<int> age;
  std::optional<AgeSpan> age_span;
  Window window;

  bool is(Concept wanted) const;
  std::string_view coverage() const;
};

// Whether one says "paid" and the other "incurred", or the like.
bool conflict(const Meaning& a, const Meaning& b);

// Whether a figure for `source` can serve `user`: it is for the same coverage or a wider one, or
// one of the two names none.
bool serves_coverage(const Meaning& source, const Meaning& user);

}  // namespace ratecheck
