// The formulas that exhibits print in their headings, labels and footnotes.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ratecheck {

struct FormulaReference {
  enum class Space { any, column, line };
  enum class Pick { same, prior, next, latest, total };

  std::string tag;
  Space space = Space::any;
  Pick pick = Pick::same;
  std::string column_tag;  // In "Line (12), column (3)".
  std::string exhibit;     // "exhibit b" or "page 3"
};

struct PrintedFormula {
  enum class Kind {
    number,
    reference,
    range,
    add,
    subtract,
    multiply,
    divide,
    power,
    sum,
    mean,
    product,
    min,
    max,
    sqrt,
    exp,
    ln,
    abs,
    round
  };

  Kind kind = Kind::number;
  double number = 0;
  FormulaReference reference;
  std::vector<PrintedFormula> operands;
};

struct FormulaReading {
  std::optional<PrintedFormula> formula;
  std::string text;  // The part that is, or looks like, the formula.
  bool qualified =
      false;  // Words such as "subject to" go with it, so it may not be the whole rule.
};

// Finds the formula within a label. With no formula, `text` is set if there seems to be one that
// cannot be read. Bare capital letters are references only where `letters` says so.
FormulaReading read_formula(std::string_view label, bool letters);

// Splits a footnote such as "(3) = (1) x (2); (5) = (4) / (3)" into tags and what each says.
std::vector<std::pair<std::string, std::string>> footnotes_in(std::string_view note);

}  // namespace ratecheck
