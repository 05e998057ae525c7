// A set of dimensions, in the order that their keys are gone through: the coverage first.
#pragma once

#include <algorithm>
#include <span>
#include <utility>

#include "figure/small_vector.h"
#include "recognise/schema.h"

namespace ratecheck {

class Dimensions {
 public:
  using Iterator = const Dimension* const*;

  Dimensions() = default;
  explicit Dimensions(std::span<const Dimension* const> dimensions) {
    for (const Dimension* dimension : dimensions) insert(dimension);
  }

  Iterator begin() const { return members_.data(); }
  Iterator end() const { return begin() + size(); }
  std::size_t size() const { return members_.size(); }
  bool empty() const { return members_.empty(); }
  bool contains(const Dimension* dimension) const {
    return std::ranges::find(members_, dimension) != members_.end();
  }

  void insert(const Dimension* dimension) {
    if (!contains(dimension))
      members_.insert(std::ranges::lower_bound(members_, rank(dimension), {}, rank), dimension);
  }
  void erase(const Dimension* dimension) {
    if (contains(dimension)) members_.erase(std::ranges::find(members_, dimension));
  }

 private:
  static std::pair<bool, std::size_t> rank(const Dimension* dimension) {
    return {dimension->type != KeyType::coverage, dimension->index};
  }

  SmallVector<const Dimension*, 4> members_;
};

}  // namespace ratecheck
