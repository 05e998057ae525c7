// Finds what a selection was chosen from. It follows a correction only if it is plainly one of
// its candidates; any other is the filer's judgement, and is held.
#include <algorithm>
#include <cmath>

#include "derive/explanation.h"

namespace ratecheck {
namespace {

class SelectionSearch {
 public:
  SelectionSearch(const FactSearch& search, const Inference& inference)
      : search_(search), inference_(inference), facts_(inference.facts()) {}

  // The figures before it in its column or row, or else those in the table before.
  std::vector<FigureId> candidates_of(FigureId selected) const {
    const Fact& fact = facts_[selected];
    if (fact.stub().is(concepts::kTail)) return {};
    const bool is_in_a_row = fact.stub().is(concepts::kSelected);
    const GridView view{fact.grid, !is_in_a_row};
    std::vector<FigureId> found = view.figures_of(is_in_a_row ? fact.column : fact.row);
    keep_alike(found, selected);
    if (!is_in_a_row ||
        std::ranges::any_of(found, [&](FigureId id) { return is_equal(id, selected); }))
      return found;
    if (fact.grid->filled_columns(fact.row).size() == 1) {
      add_table(*fact.grid, selected, found);
      keep_alike(found, selected);
    }
    if (found.empty() && !fact.grid->rows[0].period && fact.grid != search_.grids().data() &&
        std::prev(fact.grid)->page() == fact.grid->page()) {
      add_table(*std::prev(fact.grid), selected, found);
      keep_alike(found, selected);
    }
    return found;
  }

  // The one that it equals, or among several the one that its siblings equal most.
  std::optional<FigureId> taken_by(FigureId selected) const {
    const std::vector<FigureId> equals = equals_of(selected);
    if (equals.size() < 2) return equals.empty() ? std::nullopt : std::optional(equals[0]);
    std::map<std::string, std::size_t> votes;
    for (const FigureId sibling : siblings_of(selected)) {
      for (const FigureId id : equals_of(sibling)) ++votes[method_of(id, sibling)];
    }
    const auto votes_for = [&](FigureId id) { return votes[method_of(id, selected)]; };
    const FigureId most = std::ranges::max(equals, {}, votes_for);
    return std::ranges::count(equals, votes_for(most), votes_for) == 1 ? std::optional(most)
                                                                       : std::nullopt;
  }

 private:
  bool is_equal(FigureId a, FigureId b) const { return inference_.holds(a, inference_.term(b)); }

  // Where the table has the selection's heading too, only that column counts.
  void add_table(const Grid& grid, FigureId selected, std::vector<FigureId>& found) const {
    const Fact& fact = facts_[selected];
    const auto is_own = [&](const TableLine& column) {
      return &grid != fact.grid && !column.label.empty() && column.label == fact.heading().label;
    };
    const bool has_own = std::ranges::any_of(grid.columns, is_own);
    for (std::size_t column = 0; column < grid.columns.size(); ++column) {
      if (!grid.columns[column].is_label && (!has_own || is_own(grid.columns[column])))
        std::ranges::copy(GridView{&grid}.figures_of(column), std::back_inserter(found));
    }
  }

  void keep_alike(std::vector<FigureId>& figures, FigureId selected) const {
    const bool is_percent = facts_.is(selected, concepts::kPercentage);
    std::erase_if(figures, [&](FigureId id) {
      return id >= selected || !inference_.is_number(id) || !search_.has(id) ||
             !search_.remoteness(id, selected) ||
             facts_.is(id, concepts::kPercentage) != is_percent ||
             facts_.is(id, concepts::kPrior) || facts_.is(id, concepts::kSelected) ||
             !is_a_try_at(selected, inference_.term(id).value(), inference_);
    });
    std::ranges::sort(figures);
    figures.erase(std::unique(figures.begin(), figures.end()), figures.end());
  }

  // The latest year counts only where no average is equal too.
  std::vector<FigureId> equals_of(FigureId selected) const {
    std::vector<FigureId> equals = candidates_of(selected);
    std::erase_if(equals, [&](FigureId id) { return !is_equal(id, selected); });
    const auto is_a_year = [&](FigureId id) {
      return facts_[id].period && !facts_[selected].period;
    };
    if (!std::ranges::all_of(equals, is_a_year)) std::erase_if(equals, is_a_year);
    return equals;
  }

  std::vector<FigureId> siblings_of(FigureId selected) const {
    const Fact& fact = facts_[selected];
    return fact.heading().meaning.age_span ? GridView{fact.grid, true}.figures_of(fact.row)
                                           : search_.figures_of(search_.quantity_of(selected));
  }

  const std::string& method_of(FigureId candidate, FigureId selected) const {
    const Fact& fact = facts_[candidate];
    return facts_[selected].stub().is(concepts::kSelected) ? fact.stub().label
                                                           : fact.heading().label;
  }

  const FactSearch& search_;
  const Inference& inference_;
  const Facts& facts_;
};

// A selection that is printed beside each year is still one selection.
std::optional<FigureId> repeated_from(FigureId selected, const Inference& inference) {
  const Fact& fact = inference.facts()[selected];
  if (!fact.period) return std::nullopt;
  const GridView view{fact.grid, !fact.stub().period};
  std::optional<FigureId> first;
  for (const std::size_t position : view.data_around(view.transposed ? fact.column : fact.row)) {
    const auto id = view.at(view.transposed ? fact.row : fact.column, position);
    if (id && inference.term(*id).value() != inference.term(selected).value()) return std::nullopt;
    if (!first) first = id;
  }
  return first == selected ? std::nullopt : first;
}

}  // namespace

void add_selections(Siblings figures, bool all, const FactSearch& search, Inference& inference) {
  const SelectionSearch selections(search, inference);
  for (const FigureId id : figures) {
    const double value = inference.term(id).value();
    if (const auto first = repeated_from(id, inference)) {
      inference.graph().add_repeat(id, inference.term(*first));
    } else if (const auto taken = selections.taken_by(id)) {
      inference.graph().add_selection(id, inference.term(*taken), true);
    } else if (const auto candidates = selections.candidates_of(id);
               !candidates.empty() && (all || !inference.facts()[id].period)) {
      const FigureId nearest = std::ranges::min(candidates, {}, [&](FigureId other) {
        return std::abs(inference.term(other).value() - value);
      });
      inference.graph().add_selection(id, inference.term(nearest), false);
    } else if (all) {
      inference.graph().add_selection(id, value, false);
    }
  }
}

}  // namespace ratecheck
