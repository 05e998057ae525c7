// The formulas that exhibits print in their headings, labels and footnotes.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "vocabulary/periods.h"

namespace ratecheck {

// A row or a column, by its tag or by its name. With neither, it is any of an exhibit's.
struct FormulaReference {
  enum class Space { any, column, line };
  // Which of its figures is meant, from where the formula is being worked.
  enum class Pick { same, current, prior, next, first, latest, total, base, named };

  std::string tag;
  std::string last_tag;  // Of several columns, of which one is meant.
  std::string name;
  Space space = Space::any;
  Pick pick = Pick::same;
  std::string row;         // The year, or the start of the label, that a named pick has.
  std::string column_tag;  // In "Line (12), column (3)".
  std::string exhibit;     // As it is cited: "Exhibit B" or "page 3".
};

struct PrintedFormula {
  enum class Kind {
    number,
    date,
    reference,
    range,
    add,
    subtract,
    multiply,
    divide,
    power,
    elapsed,  // From one date to another.
    // Of several arguments, or of one over its rows.
    sum,
    mean,
    product,
    min,
    max,
    // Of one argument over its rows.
    weighted_mean,  // The weights are a second argument, if they are named.
    running_sum,
    running_product,
    exponential_fit,
    linear_fit,
    // Of one figure.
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
  Date date;
  bool has_open_year = false;  // A date such as 7/1/20XX takes the year of each row.
  Window window;

  bool takes_list() const { return kind >= Kind::sum && kind <= Kind::max; }
  bool takes_series() const { return kind >= Kind::weighted_mean && kind <= Kind::linear_fit; }

  // Whether it, or any part of it, passes the test.
  bool has(bool (*test)(const PrintedFormula&)) const;
};

struct FormulaReading {
  std::optional<PrintedFormula> formula;
  std::string text;  // The part that is, or looks like, the formula.
  // Words such as "subject to" go with it, or a bracket is missing, so it may not be the whole
  // rule.
  bool qualified = false;
};

// Finds the formula within a label. With no formula, `text` is set if there seems to be one that
// cannot be read. Bare capital letters are references only where `letters` says so.
FormulaReading read_formula(std::string_view label, bool letters);

}  // namespace ratecheck
