// A sheet's cells by position, with their formulas parsed.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "derive/audit/cell_formula.h"
#include "document/address.h"
#include "recognise/figures.h"

namespace ratecheck::audit {

struct SheetCell {
  Place place;
  const Cell* cell = nullptr;
  std::optional<CellFormula> formula;

  Spot spot() const { return {place.row->number, place.column}; }
  std::string address() const { return cell_address(place.column, place.row->number); }
  bool is_number() const { return cell->kind == CellKind::number && !cell->stored_as_text; }
  bool is_constant() const { return is_number() && !formula; }
  // One that could have been filled down or across.
  const CellFormula* copyable() const {
    return formula && !formula->areas().empty() && !cell->formula.starts_with('{') ? &*formula
                                                                                   : nullptr;
  }
};

struct AuditedSheet {
  std::map<Spot, SheetCell> cells;
  std::map<Spot, bool>
      unseen;  // Cells that show nothing but are not blank, and whether each is text.
  const Field* field = nullptr;

  const SheetCell* at(Spot spot) const {
    const auto found = cells.find(spot);
    return found == cells.end() ? nullptr : &found->second;
  }
  const CellFormula* formula_at(Spot spot) const {
    const SheetCell* cell = at(spot);
    return cell == nullptr ? nullptr : cell->copyable();
  }
  bool has_constant(Spot spot) const { return at(spot) != nullptr && at(spot)->is_constant(); }
  bool has_shape(Spot spot, const CellFormula& like) const {
    const CellFormula* formula = formula_at(spot);
    return formula != nullptr && formula->shape() == like.shape();
  }
  // The nearest text before a cell in its row or column.
  std::string label(Spot spot, Spot step) const {
    constexpr int kFurthest = 60;
    for (int back = 1; back <= kFurthest; ++back) {
      const SheetCell* cell = at(spot + step * -back);
      if (cell != nullptr && cell->cell->kind == CellKind::text) return cell->cell->text;
    }
    return "";
  }
};

}  // namespace ratecheck::audit
