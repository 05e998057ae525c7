#include "assess/what_if.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "assess/selected_figures.h"

namespace ratecheck {
namespace {

constexpr double kLeastRounding = 1e-12;

// A value that has a cell of its own.
Term cell_for(const std::string& name, const Term& term) {
  return Term::from({.operation = Operation::step, .operands = {term}, .text = name});
}

Term entry_for(const std::string& name, double value) {
  return cell_for(name, Term::uncertain(value, Interval::point(value)));
}

class WhatIfBuilder {
 public:
  explicit WhatIfBuilder(const Review& review)
      : review_(review),
        workings_(review.workings()),
        applied_(figures_applied(figures_of(review.indications), review.graph)),
        substitution_([this](FigureId id) { return live(id); }) {
    for (const Correction& correction : review.corrections)
      corrections_.try_emplace(correction.figure, &correction);
  }

  WhatIf run() {
    for (const Selection& selection : review_.packs.book().selections) {
      if (selection.concept_id.empty()) {
        find_targets(selection);
      } else {
        find_named(selection);
      }
    }
    for (const Indication& indication : review_.indications)
      result_.results.push_back(
          indication.corrected ? std::optional(substitution_(indication.filed)) : std::nullopt);
    std::ranges::stable_sort(result_.levers, {}, &WhatIf::Lever::figure);
    return std::move(result_);
  }

 private:
  bool is_formula(FigureId id) const {
    const Edge* edge = review_.graph.edge_of(id);
    return edge != nullptr && edge->kind == Edge::Kind::formula;
  }

  void find_targets(const Selection& selection) {
    Evaluator evaluator(review_.packs.schema(), review_.figures());
    for (const Selection::Target& target : selection.targets) {
      if (target.value.definition != selection.assumed) continue;
      evaluator.for_each(target.figure, [&] {
        const auto id = evaluator.evaluate(target.figure).figure;
        if (id && !is_formula(*id)) chosen_.insert(*id);
      });
    }
  }

  void find_named(const Selection& selection) {
    for (const SelectedFigure& selected : figures_named_by(selection, applied_, workings_)) {
      if (selected.constant) {
        constants_.try_emplace(selected.figure, selected, &selection);
      } else if (const FigureId origin = review_.graph.origin_of(selected.figure);
                 !is_formula(origin)) {
        chosen_.insert(origin);
      }
    }
  }

  const Correction* correction_of(FigureId id) const {
    const auto found = corrections_.find(id);
    return found == corrections_.end() ? nullptr : found->second;
  }

  Term corrected(FigureId id) const {
    const Correction* correction = correction_of(id);
    return correction != nullptr ? correction->value : review_.figures()[id].term;
  }

  // A selected loss ratio that is plainly one of its averages goes on following it.
  bool is_lever(FigureId id) const {
    const Correction* correction = correction_of(id);
    const Edge* edge = review_.graph.edge_of(id);
    if (constants_.contains(id)) return false;
    return chosen_.contains(id) || (correction != nullptr && correction->assumption != nullptr) ||
           (edge != nullptr && edge->kind == Edge::Kind::selection &&
            (!edge->follows || !review_.facts.is(id, concepts::kExperience)));
  }

  std::optional<Term> live(FigureId id) {
    // Entering it first ends the search where figures are tied to each other in a cycle.
    if (const auto [known, is_new] = terms_.try_emplace(id); !is_new) return known->second;
    std::optional<Term> term = is_lever(id) ? add_lever(id) : add_step(id);
    if (term) {
      live_.insert(id);
    } else if (correction_of(id) != nullptr) {
      term = corrected(id);
    }
    return terms_[id] = term;
  }

  Term add_lever(FigureId id) {
    const std::string name = review_.facts.describe(id);
    return result_.levers
        .emplace_back(id, std::nullopt, name, entry_for(name, corrected(id).value()))
        .value;
  }

  // Its formula, with an entry in place of the constant that a reviewer may change.
  Term formula_of(FigureId id, const Edge& edge) {
    const auto constant = constants_.find(id);
    if (constant == constants_.end()) return edge.value;
    const auto& [selected, selection] = constant->second;
    const Correction* correction = correction_of(id);
    const double value = correction != nullptr && correction->assumption != nullptr
                             ? correction->assumption->value.value()
                             : selected.constant.value_or(0);
    result_.levers.push_back(
        {id, selected.constant, selection->title, entry_for(selection->title, value)});
    return with_selection(selected, *selection, result_.levers.back().value, workings_);
  }

  // As under an assumption, these take their formula's own value once they move.
  bool sheds_rounding(FigureId id, const Edge& edge) const {
    return constants_.contains(id) ||
           (std::ranges::count(review_.indications, id, &Indication::figure) > 0 &&
            is_as_exact(edge.value, review_.figures()[id].term));
  }

  std::optional<Term> add_step(FigureId id) {
    const Edge* edge = review_.graph.edge_of(id);
    if (edge == nullptr || !edge->follows) return std::nullopt;
    Term formula = substitution_(formula_of(id, *edge));
    const bool is_live =
        constants_.contains(id) ||
        std::ranges::any_of(edge->inputs(), [&](FigureId input) { return live_.contains(input); });
    const double missed = corrected(id).value() - formula.value();
    if (!is_live || std::isnan(missed)) return std::nullopt;
    // An exact copy needs no row of its own.
    if (edge->value.as_figure() && std::abs(missed) < kLeastRounding) return formula;
    WhatIf::Step& step = result_.steps.emplace_back(WhatIf::Step{id});
    if (std::abs(missed) >= kLeastRounding) step.rounding = entry_for("Rounding", missed);
    Term value = formula + step.rounding.value_or(0);
    if (step.rounding && sheds_rounding(id, *edge))
      value = spelled("IF(ABS({0}+{1}-{2})<1E-12,{2},{0})",
                      std::array{formula, *step.rounding, Term(corrected(id).value())}, value);
    step.value = cell_for(review_.facts.describe(id), value);
    return step.value;
  }

  const Review& review_;
  Workings workings_;
  std::vector<FigureId> applied_;
  FlatMap<FigureId, const Correction*> corrections_;
  FlatSet<FigureId> chosen_;
  FlatMap<FigureId, std::pair<SelectedFigure, const Selection*>> constants_;
  std::map<FigureId, std::optional<Term>> terms_;
  FlatSet<FigureId> live_;  // They move with some lever.
  Substitution substitution_;
  WhatIf result_;
};

}  // namespace

WhatIf what_if(const Review& review) { return WhatIfBuilder(review).run(); }

}  // namespace ratecheck
