// Writes one level of a calculation in a spreadsheet's notation.
#pragma once

#include <span>
#include <string>

#include "figure/term.h"

namespace ratecheck {

struct Spelling {
  enum class Binding { sum, product, power, tight };

  std::string text;
  Binding binding = Binding::tight;
};

// What stands for the parts of a calculation: cells in a workbook, and figures on a page.
class OperandWriter {
 public:
  virtual ~OperandWriter() = default;

  virtual Spelling refer(const Term& term) = 0;
  // The arguments of a function such as SUM.
  virtual std::string list(std::span<const Term> terms) = 0;
  // Those that a function takes as one argument.
  virtual std::string range(std::span<const Term> terms) = 0;
};

Spelling spelling_of(const Term& term, OperandWriter& writer);

// Whether it is a named part of a calculation, which has a line of its own.
inline bool is_step(const Term& term) {
  return term.node() != nullptr && term.node()->operation == Operation::step;
}

}  // namespace ratecheck
