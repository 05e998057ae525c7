// The range of values that a calculation can take, given that its figures are rounded.
#pragma once

#include <cstddef>
#include <map>

#include "figure/term.h"

namespace ratecheck {

struct Estimate {
  double value = 0;
  Interval bounds;
};

// Values to use in place of some filed figures.
using Trial = std::map<FigureId, Estimate>;

// A term laid out flat, for evaluating it many times.
class Calculation {
 public:
  explicit Calculation(const Term& term);

  double value(const Trial& trial = {}) const;

  // Always holds the true range. It equals that range where the result moves one way with each
  // figure, however often the figure is used.
  Interval bounds(const Trial& trial = {}) const;

 private:
  struct Instruction {
    const Term::Node* node = nullptr;  // Null for a constant.
    double constant = 0;
    std::size_t a = 0;
    std::size_t b = 0;
  };
  struct Numbering;
  static constexpr std::size_t kUsualSize = 32;
  using Intervals = SmallVector<Interval, kUsualSize>;
  using Positions = SmallVector<std::size_t, kUsualSize>;

  std::size_t append(const Term& term, Numbering& numbering);
  void run_forward(Intervals& values) const;
  Intervals slopes(const Intervals& values) const;
  double extreme(Intervals values, Intervals slope, bool highest) const;

  Term term_;
  SmallVector<Instruction, kUsualSize> instructions_;
  Positions leaves_;
  std::size_t result_ = 0;
  bool repeats_ = false;  // Some part is used more than once.
};

Estimate estimate(const Term& term);

// Whether `worked` agrees with `printed` and has more digits. Where they disagree, the printed
// figure is what the filer went on with.
bool is_sharper(const Term& worked, const Term& printed);

}  // namespace ratecheck
