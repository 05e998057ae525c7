// Works out a printed formula for one figure, by finding what its references point to.
#pragma once

#include <optional>
#include <span>

#include "recognise/grid.h"
#include "table/printed_formula.h"

namespace ratecheck {

// What a formula leaves unsaid.
struct FormulaConvention {
  enum class DateUnit { years, months, days };

  DateUnit date_unit = DateUnit::years;
  std::optional<int> part_decimals;  // Each part of a sum is rounded first.
  std::size_t other_exhibit = 0;     // Which of the tables that an exhibit's name fits.
  bool changes_as_factors = false;   // "(1) x (2)" of two percentages compounds them.
};

struct FormulaSite {
  std::span<const Grid> grids;
  GridView view;  // Turned for a line's formula.
  std::size_t series = 0;
  std::size_t position = 0;
};

// Nothing if a reference points to no figure.
std::optional<Term> term_of(const PrintedFormula& formula, const FormulaSite& site,
                            const FormulaConvention& convention, const Figures& figures);

}  // namespace ratecheck
