// The figures of any filing that a reviewer's selection takes the place of.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "assess/workings.h"
#include "rules/rule.h"

namespace ratecheck {

struct SelectedFigure {
  FigureId figure{};
  // Set where the selection is no figure, but a constant in this one's formula.
  std::optional<double> constant;
};

// What the indications are worked from, as far as a change would be carried.
std::vector<FigureId> figures_applied(std::span<const FigureId> indications, const Graph& graph);

// Of those `applied`, all that have the selection's concept, or hold it as a constant.
std::vector<SelectedFigure> figures_named_by(const Selection& selection,
                                             std::span<const FigureId> applied,
                                             const Workings& workings);

// Those of them that one assumption sets. With no age, a triangle's first is meant.
std::vector<SelectedFigure> figures_set_by(const Selection& selection, std::optional<int> age,
                                           std::span<const FigureId> applied,
                                           const Workings& workings);

// The value that the figure takes.
Term with_selection(const SelectedFigure& selected, const Selection& selection, const Term& value,
                    const Workings& workings);

}  // namespace ratecheck
