// The range of values that a calculation can take, given that its figures are rounded.
#pragma once

#include <cstddef>
#include <map>
#include <vector>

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

  std::size_t append(const Term& term, Numbering& numbering);
  void run_forward(std::vector<Interval>& values) const;
  std::vector<Interval> slopes(const std::vector<Interval>& values) const;
  double extreme(std::vector<Interval> values, std::vector<Interval> slope, bool highest) const;

  Term term_;
  std::vector<Instruction> instructions_;
  std::vector<std::size_t> leaves_;
  std::size_t result_ = 0;
  bool repeats_ = false;  // Some part is used more than once.
};

Estimate estimate(const Term& term);

// Whether `worked` agrees with `printed` and has more digits. Where they disagree, the printed
// figure is what the filer went on with.
bool is_sharper(const Term& worked, const Term& printed);

}  // namespace ratecheck
