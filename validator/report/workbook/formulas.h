// Writes calculations as live formulas over the cells that hold the filed figures.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "figure/flat_hash.h"
#include "figure/term.h"
#include "report/spelling.h"
#include "report/workbook/sheet.h"

namespace ratecheck {

using FigureCells = std::vector<CellRef>;  // By id.

class Formulas {
 public:
  // What a formula is for, which its rows of working repeat.
  struct Purpose {
    std::string_view coverage;
    std::string_view item;
  };

  // Steps that need rows of their own go to `working`.
  Formulas(FigureCells figures, Sheet& working);

  const CellRef& cell_of(FigureId figure) const {
    return figures_.at(static_cast<std::size_t>(figure));
  }

  // Says that a term will be written at `cell`, so that others can refer to it before it is. The
  // cell must not be on a sortable sheet.
  void reserve(const Term& term, const CellRef& cell);

  // Also writes any working that the term needs. Later formulas that use the term refer to this
  // cell, unless its sheet is sortable: then they work the term out again.
  void write(Sheet& sheet, int row, int column, const Term& term, const Style& style,
             Purpose purpose = {});

 private:
  // The cell that other formulas refer to for a term.
  struct Home {
    Term term;  // Keeps the key's address from being reused.
    CellRef cell;
  };

  std::string formula_at(const Sheet& sheet, int row, int column, const Term& term);
  std::optional<CellRef> home_of(const Term& term) const;
  Spelling refer(const Term& term, std::string_view sheet);
  Spelling spell(const Term& term, std::string_view sheet);
  std::string list(std::span<const Term> terms, std::string_view sheet);
  std::size_t run_length(std::span<const Term> terms) const;
  std::string range(std::span<const Term> terms, std::string_view sheet);
  CellRef add_working(std::string_view name, const Term& term, const std::string& formula);

  FigureCells figures_;
  Sheet& working_;
  int next_working_row_ = Sheet::kFirstListRow;
  FlatMap<const Term::Node*, Home> homes_;
  Purpose purpose_;  // Only while a formula is being written.
};

}  // namespace ratecheck
