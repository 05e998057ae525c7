// The grammar of a formula's operands: references to rows and columns, and windows of periods.
#pragma once

#include <optional>

#include "table/formula_cursor.h"
#include "table/printed_formula.h"

namespace ratecheck {

// Each leaves the cursor where it was if it finds nothing.

// "(3)", "prior year (5)" or "Exhibit B, Line 4". With `bare`, a plain number is a tag too.
std::optional<FormulaReference> read_tagged(FormulaCursor& cursor, bool bare);

// "Exhibit 4", as an operand by itself.
std::optional<FormulaReference> read_whole_exhibit(FormulaCursor& cursor);

// "Earned Premium", or "Full Standard in Exhibit 6".
std::optional<FormulaReference> read_named(FormulaCursor& cursor);

// "latest 3 years", "5-year" or "for 2019 through 2022".
std::optional<Window> read_window(FormulaCursor& cursor);

}  // namespace ratecheck
