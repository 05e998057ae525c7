// The grammar of printed formulas. docs/inference.md lists the notations.
#pragma once

#include <optional>
#include <span>

#include "table/formula_words.h"
#include "table/printed_formula.h"

namespace ratecheck {

struct FormulaParse {
  std::optional<PrintedFormula> formula;
  std::size_t end = 0;  // The first word that it left.
  bool gave_up = false;
  bool lacks_bracket = false;
};

// Takes as much as reads as a formula from `start` on. With `names`, other words are operands.
FormulaParse parse_formula(std::span<const FormulaWord> words, std::size_t start, bool names);

}  // namespace ratecheck
