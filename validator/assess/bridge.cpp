#include "assess/bridge.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "assess/tracing.h"

namespace ratecheck {
namespace {

constexpr double kLeastMove = 1e-9;

// An indicated rate moves by a share of itself, as a change does by points.
double move_of(const Indication& indication, const Term& moved) {
  const double move = moved.value() - indication.filed.value();
  return indication.unit == Indication::Unit::amount ? move / indication.filed.value() : move;
}

// Finds where a correction may have been lost on its way to an indication.
class Doubts {
 public:
  Doubts(std::span<const Correction> given, const Cookbook& cookbook, const Workings& workings)
      : given_(given), cookbook_(cookbook), workings_(workings), scratch_(given, workings, {}) {}

  std::string about(const Indication& indication) {
    if (given_.empty() || indication.unit == Indication::Unit::maximum_change) return "";
    for (const FigureId id : workings_.graph.behind({&indication.figure, 1})) {
      const std::string_view cause = cause_at(id);
      if (!cause.empty())
        return fmt::format("the {} in {} {}", workings_.facts.describe(id),
                           workings_.facts.exhibit_of(id), cause);
    }
    return "";
  }

 private:
  double shift_of(const Term& formula) { return scratch_(formula).value() - formula.value(); }

  std::string_view cause_at(FigureId id) {
    if (std::ranges::count(given_, id, &Correction::figure) > 0) return "";
    const Edge* edge = workings_.graph.edge_of(id);
    if (edge == nullptr && sums_up_what_moves(id))
      return "could not be worked from its years, which change";
    if (edge == nullptr)
      return may_hold_an_error(id) || cites_what_moves(id)
                 ? "was not linked to its exhibit, where figures change"
                 : "";
    const double radius = workings_.figures[id].cell.number.radius();
    if (edge->standing == Edge::Standing::disputed && std::abs(shift_of(edge->value)) > radius)
      return "does not follow its formula, so a change cannot be carried through it";
    for (const Term& rival : edge->rivals) {
      if (std::abs(shift_of(rival) - shift_of(edge->value)) > 2 * radius)
        return "fits two formulas, which give different results";
    }
    return "";
  }

  bool sums_up_what_moves(FigureId id) {
    const Fact& fact = workings_.facts[id];
    if (fact.grid == nullptr || fact.period || fact.is_lone ||
        workings_.facts.is(id, concepts::kPrior) ||
        !workings_.facts.is(id, concepts::kLikeAnAmount))
      return false;
    const auto is_a_year_that_moves = [&](FigureId other) {
      return workings_.facts[other].period && std::abs(shift_of(workings_.figures[other].term)) > 0;
    };
    return std::ranges::any_of(GridView{fact.grid, true}.figures_of(fact.row),
                               is_a_year_that_moves) ||
           std::ranges::any_of(GridView{fact.grid}.figures_of(fact.column), is_a_year_that_moves);
  }

  // Losses and premium as they were reported are data, which no correction changes.
  bool cites_what_moves(FigureId id) {
    const Facts& facts = workings_.facts;
    if (!facts.is(id, concepts::kDerived) || facts.is(id, concepts::kTakenAsGiven)) return false;
    for (const Grid* grid : workings_.graph.loose_end_of(id)) {
      for (std::size_t column = 0; column < grid->columns.size(); ++column) {
        for (const FigureId other : GridView{grid}.figures_of(column)) {
          if (serves_coverage(*facts[other].scope, *facts[id].scope) &&
              std::abs(shift_of(workings_.figures[other].term)) > 0)
            return true;
        }
      }
    }
    return false;
  }

  // An unsupported input, where an error that reaches no indication moves a figure of its kind.
  bool may_hold_an_error(FigureId id) {
    const InputConcept* kind = input_concept_of(id, cookbook_, workings_.facts);
    const Facts& facts = workings_.facts;
    return kind != nullptr && std::ranges::any_of(given_, [&](const Correction& correction) {
             return correction.check != nullptr && !workings_.trace.contains(correction.figure) &&
                    serves_coverage(*facts[correction.figure].scope, *facts[id].scope) &&
                    facts.is(correction.figure, {kind->concept_id});
           });
  }

  std::span<const Correction> given_;
  const Cookbook& cookbook_;
  Workings workings_;
  Corrector scratch_;
};

void extend_bridge(Indication& indication, BridgeStep step, const Term& moved) {
  step.move = moved.value() - indication.filed.value();
  for (const BridgeStep& earlier : indication.bridge) step.move -= earlier.move;
  const bool is_assumed = step.assumption != nullptr && step.assumption->reaches(moved);
  indication.assumed = indication.assumed || is_assumed;
  if (is_assumed || std::abs(step.move) > kLeastMove) indication.bridge.push_back(step);
}

}  // namespace

void correct_indications(std::span<Indication> indications, std::span<const Correction> given,
                         Corrector& corrector, const Cookbook& cookbook, const Workings& workings) {
  const std::vector<FigureId> results = figures_of(indications);
  Corrector unheld(given, workings,
                   {.results = results, .only_in_trace = true, .moves_selections = true});
  Doubts doubts(given, cookbook, workings);
  for (Indication& indication : indications) {
    if (!can_be_corrected(indication)) continue;
    indication.doubt = doubts.about(indication);
    const Term corrected = corrector(indication.filed);
    if (std::isnan(corrected.value())) indication.doubt = "its formula has no result";
    if (!indication.doubt.empty()) continue;
    indication.corrected = corrected;
    const Term moved = unheld(indication.filed);
    if (std::abs(move_of(indication, moved) - move_of(indication, corrected)) >= kLeastEffect)
      indication.with_selections_moved = moved.value();
  }
}

std::optional<Effect> effect_of(const Finding& finding, std::span<const Indication> indications,
                                const Workings& workings) {
  const std::vector<FigureId> results = figures_of(indications);
  Corrector corrector(finding.rule->corrects ? corrections_for(finding.faults)
                                             : concessions_for(finding.faults, workings.graph),
                      workings, {.results = results, .only_in_trace = true});
  std::vector<std::pair<const Indication*, Term>> moved;
  std::size_t coverages = 0;
  for (const Indication& indication : indications) {
    const Term anew = corrector(indication.filed);
    if (!can_be_corrected(indication) || anew.node() == indication.filed.node()) continue;
    moved.emplace_back(&indication, anew);
    coverages += indication.is_total ? 0U : 1U;
  }
  if (moved.empty()) return std::nullopt;
  auto shown = std::ranges::find(moved, finding.coverage,
                                 [](const auto& one) { return one.first->coverage; });
  if (shown == moved.end()) shown = coverages == 1 ? moved.begin() : std::prev(moved.end());
  const auto& [indication, anew] = *shown;
  if (std::isnan(anew.value())) return std::nullopt;
  return Effect{indication->coverage, anew.value() - indication->filed.value(), indication->unit,
                std::abs(move_of(*indication, anew))};
}

void add_bridges(std::span<Indication> indications, std::span<const Finding> findings,
                 std::span<const Fault> faults, std::span<const Assumption> assumptions,
                 const Workings& workings) {
  std::vector<BridgeStep> steps;
  std::map<const Check*, std::size_t> mended_at;
  for (const Finding& finding : findings) {
    if (!finding.rule->corrects || std::ranges::none_of(finding.faults, [&](const Fault& fault) {
          return workings.trace.contains(fault.suspect);
        }))
      continue;
    for (const Fault& fault : finding.faults) mended_at.emplace(fault.check, steps.size());
    steps.push_back({.finding = &finding});
  }
  const std::size_t first_assumed = steps.size();
  for (const Assumption& assumption : assumptions) steps.push_back({.assumption = &assumption});

  const std::vector<FigureId> results = figures_of(indications);
  for (std::size_t i = 0; i < steps.size(); ++i) {
    std::vector<Fault> so_far;
    std::ranges::copy_if(faults, std::back_inserter(so_far), [&](const Fault& fault) {
      const auto mended = mended_at.find(fault.check);
      return mended == mended_at.end() || mended->second <= i;
    });
    const auto assumed = assumptions.first(i < first_assumed ? 0 : i - first_assumed + 1);
    // What an assumption sets may rest on figures that the filed indication does not.
    Corrector corrector(corrections_for(so_far, assumed), workings,
                        {.results = results, .only_in_trace = assumed.empty()});
    for (Indication& indication : indications) {
      if (indication.corrected) extend_bridge(indication, steps[i], corrector(indication.filed));
    }
  }
}

}  // namespace ratecheck
