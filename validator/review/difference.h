// What changed between two submissions of a filing.
#pragma once

#include <vector>

#include "assess/review.h"

namespace ratecheck {

// One side is null where only the other submission has the thing.
template <typename Thing>
struct Change {
  const Thing* before = nullptr;
  const Thing* after = nullptr;

  const Thing& latest() const { return after != nullptr ? *after : *before; }
};

struct FindingChange : Change<Finding> {
  // `unchecked`: it is gone only because the new submission lacks what its rule needs.
  enum class Status { resolved, unchecked, unchanged, changed, added };

  Status status = Status::resolved;
};

std::string_view name_of(FindingChange::Status status);

// Both reviews must have the same packs, and outlive it. Throws InputError if either has a file
// that may hold exhibits and was not read, since its findings would pass for resolved.
struct Difference {
  Difference(const Review& before, const Review& after);

  std::size_t count(FindingChange::Status status) const;

  const Review& before;
  const Review& after;
  std::size_t compared = 0;  // Figures that both have.
  // Those of the new one that no template reads, and whose title or labels the old one lacks.
  std::size_t unmatched = 0;
  // Figures are matched by what they are, such as a coverage's premium for a year, not by place.
  std::vector<Change<Figure>> changed;
  std::vector<Change<Figure>> unpaired;
  std::vector<FindingChange> findings;  // In the order of their statuses.
  std::vector<Change<RateRange>> ranges;
  std::vector<Change<Indication>> indications;
};

}  // namespace ratecheck
