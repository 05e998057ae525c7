// An auditor's marks on a filing's figures.
#pragma once

#include <span>
#include <vector>

#include "assess/review.h"

namespace ratecheck {

// Where figures share a cell, the last of these stands.
enum class TickMark { unchecked, agrees, disputed };

class TickMarks {
 public:
  explicit TickMarks(const Review& review);

  TickMark of(FigureId id) const { return marks_[static_cast<std::size_t>(id)]; }
  std::span<const Figure* const> figures_in(const Row& row) const;

 private:
  std::vector<TickMark> marks_;
  FlatMap<const Row*, SmallVector<const Figure*, 8>> by_row_;
};

}  // namespace ratecheck
