// A long row or column, of which each figure of another takes a sum or a product.
#pragma once

#include <memory>
#include <vector>

#include "figure/term.h"

namespace ratecheck {

// A share or a running total of n figures would take n times n steps, worked in full. So past this
// length a stretch is one constant with bounds, and no longer names its figures.
inline constexpr std::size_t kLongestStretchInFull = 100;

// Copies and parts share the figures, so each takes constant time.
class Run {
 public:
  explicit Run(std::vector<Term> terms);

  std::size_t size() const { return end_ - start_; }
  const Term& operator[](std::size_t index) const;
  const Term& back() const { return (*this)[size() - 1]; }
  Run first(std::size_t count) const { return {*this, start_, start_ + count}; }
  Run last(std::size_t count) const { return {*this, end_ - count, end_}; }
  Run subspan(std::size_t start) const { return {*this, start_ + start, end_}; }

  friend Term sum(const Run& run);
  // A long one is undefined unless each factor is positive.
  friend Term product(const Run& run);
  // The product of one plus each.
  friend Term compounded(const Run& run);

 private:
  struct Whole;

  Run(const Run& whole, std::size_t start, std::size_t end)
      : whole_(whole.whole_), start_(start), end_(end) {}
  std::span<const Term> terms() const;

  std::shared_ptr<const Whole> whole_;
  std::size_t start_ = 0;
  std::size_t end_ = 0;
};

}  // namespace ratecheck
