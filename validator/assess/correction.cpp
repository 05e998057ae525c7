#include "assess/correction.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace ratecheck {
namespace {

// A mean of figures is as exact as they are, but for the rounding of its weights.
constexpr double kWidthOfAnExactFormula = 1.1;

bool gives_a_figure(const Check& check) {
  return check.figure && !check.is_condition() && check.rule->derives &&
         !std::isnan(check.expected.value());
}

Correction right_value_of(const Fault& fault) {
  return {fault.suspect,
          fault.implied ? Term::uncertain(fault.implied->value, fault.implied->bounds)
                        : fault.check->expected,
          fault.check};
}

// A figure that failed only because of a slip upstream was worked from the right value. So the
// slip's correction does not move it, though others do.
void add_consequences(std::span<const Fault* const> faults, std::vector<Correction>& corrections) {
  FlatMap<FigureId, Term> right;
  for (const Fault* fault : faults) right.try_emplace(fault->suspect, right_value_of(*fault).value);
  Substitution mended([&](FigureId id) {
    const auto found = right.find(id);
    return found == right.end() ? std::nullopt : std::optional(found->second);
  });
  for (const Fault* fault : faults) {
    std::vector<const Check*> broken = fault->consequences;
    broken.push_back(fault->check);
    for (const Check* check : broken) {
      if (gives_a_figure(*check) && check->is_equation() && !right.contains(*check->figure))
        corrections.push_back(
            {.figure = *check->figure, .value = check->expected, .base = mended(check->expected)});
    }
  }
}

std::vector<Correction> right_values_of(std::span<const Fault* const> faults) {
  std::vector<Correction> corrections;
  for (const Fault* fault : faults) corrections.push_back(right_value_of(*fault));
  add_consequences(faults, corrections);
  return corrections;
}

}  // namespace

std::vector<Correction> corrections_for(std::span<const Fault> faults,
                                        std::span<const Assumption> assumptions) {
  std::vector<const Fault*> errors;
  for (const Fault& fault : faults) {
    if (fault.check->rule->corrects && fault.check->is_equation() && gives_a_figure(*fault.check))
      errors.push_back(&fault);
  }
  // The first for a figure holds, and a later assumption outranks an earlier one.
  std::vector<Correction> corrections;
  for (const Assumption& assumption : std::views::reverse(assumptions)) {
    for (const auto& [id, value] : assumption.replacements)
      corrections.push_back({.figure = id, .value = value, .assumption = &assumption});
  }
  std::ranges::move(right_values_of(errors), std::back_inserter(corrections));
  return corrections;
}

std::vector<Correction> concessions_for(std::span<const Fault> faults, const Graph& graph) {
  std::vector<const Fault*> questions;
  for (const Fault& fault : faults) {
    // If another formula gives the figure, what is in doubt is its label.
    const Edge* edge = graph.edge_of(fault.suspect);
    const bool is_explained = edge != nullptr && edge->kind == Edge::Kind::formula && edge->follows;
    if (gives_a_figure(*fault.check) && !(is_explained && fault.check->is_equation()))
      questions.push_back(&fault);
  }
  return right_values_of(questions);
}

bool is_as_exact(const Term& formula, const Term& filed) {
  return estimate(formula).bounds.width() < kWidthOfAnExactFormula * estimate(filed).bounds.width();
}

Corrector::Corrector(std::span<const Correction> given, const Workings& workings, Options options)
    : workings_(workings),
      options_(options),
      substitution_([this](FigureId id) { return corrected(id); }) {
  std::vector<FigureId> changed;
  for (const Correction& correction : given) {
    if (given_.try_emplace(correction.figure, correction).second)
      changed.push_back(correction.figure);
  }
  if (options.only_in_trace) ahead_ = workings.trace.ahead_of(changed);
}

std::optional<Term> Corrector::corrected(FigureId id) {
  if (options_.only_in_trace && !ahead_.contains(id) && !given_.contains(id)) return std::nullopt;
  // Entering it first ends the search where figures are tied to each other in a cycle.
  if (const auto [known, is_new] = visits_.try_emplace(id); !is_new)
    return known->second ? std::optional(moved_[*known->second].value) : std::nullopt;
  std::optional<Correction> correction = correction_of(id);
  if (!correction) return std::nullopt;
  visits_[id] = moved_.size();
  correction->value = Term::from({.operation = Operation::step,
                                  .operands = {correction->value},
                                  .text = "Corrected " + workings_.figures[id].describe()});
  return moved_.emplace_back(std::move(*correction)).value;
}

std::optional<Correction> Corrector::correction_of(FigureId id) {
  if (const auto given = given_.find(id); given != given_.end()) {
    Correction correction = given->second;
    if (correction.base) return shifted(id, correction.value, *correction.base);
    correction.value = substitution_(correction.value);
    return correction;
  }
  const Edge* edge = workings_.graph.edge_of(id);
  if (edge == nullptr) return std::nullopt;
  const bool moves =
      edge->follows || (options_.moves_selections && edge->kind == Edge::Kind::selection);
  return moves ? shifted(id, edge->value, edge->value) : std::nullopt;
}

std::optional<Correction> Corrector::shifted(FigureId id, const Term& formula, const Term& base) {
  const Term anew = substitution_(formula);
  if (anew.node() == base.node() || std::isnan(base.value())) return std::nullopt;
  const Term& filed = workings_.figures[id].term;
  const bool is_exact = std::isnan(filed.value()) ||
                        (base.node() == formula.node() && filed.value() == base.value()) ||
                        (anew.value() != base.value() &&
                         std::ranges::count(options_.results, id) > 0 && is_as_exact(base, filed));
  return Correction{id, is_exact ? anew : filed + (anew - base)};
}

}  // namespace ratecheck
