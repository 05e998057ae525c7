#include "assess/selected_figures.h"

#include <algorithm>
#include <map>

namespace ratecheck {
namespace {

// A smaller constant belongs to the formula itself, as a root or a cap does.
constexpr double kLeastChosenConstant = 20;

double largest_constant_in(const Term& term) {
  if (term.node() == nullptr) return term.value();
  double largest = 0;
  for (const Term& operand : term.node()->operands)
    largest = std::max(largest, largest_constant_in(operand));
  return largest;
}

Term with_constant_replaced(const Term& term, double constant, const Term& value) {
  if (term.node() == nullptr) return term.value() == constant ? value : term;
  if (term.node()->operands.empty()) return term;
  Term::Node copy = *term.node();
  for (Term& operand : copy.operands) operand = with_constant_replaced(operand, constant, value);
  return Term::from(std::move(copy));
}

bool is_worked_out(FigureId id, const Graph& graph) {
  const Edge* edge = graph.edge_of(id);
  return edge != nullptr && edge->kind != Edge::Kind::selection;
}

void keep_if_any(std::vector<SelectedFigure>& figures, const auto& test) {
  if (std::ranges::any_of(figures, test)) std::erase_if(figures, std::not_fn(test));
}

// Several triangles may be blended, and one factor does not suit them all.
void keep_one_factor(std::vector<SelectedFigure>& figures, std::optional<int> age,
                     const Workings& workings) {
  const Facts& facts = workings.facts;
  std::erase_if(figures, [&](const SelectedFigure& one) {
    return is_worked_out(one.figure, workings.graph);
  });
  if (figures.empty()) return;
  const Fact& first = facts[figures.front().figure];
  const auto is_meant = [&](const SelectedFigure& one) {
    const Fact& fact = facts[one.figure];
    if (fact.grid != first.grid || !age) return fact.grid == first.grid;
    return fact.grid != nullptr && fact.heading().meaning.age_span.value_or(AgeSpan{}).from == *age;
  };
  const auto meant = std::ranges::find_if(figures, is_meant);
  figures = meant == figures.end() ? std::vector<SelectedFigure>() : std::vector{*meant};
}

// Of two steps that their labels do not tell apart, the later is the prospective one.
void keep_the_last(std::vector<SelectedFigure>& figures, const Workings& workings) {
  const double last = workings.figures[figures.back().figure].term.value();
  std::erase_if(figures, [&](const SelectedFigure& one) {
    return !one.constant && workings.figures[one.figure].term.value() != last;
  });
}

}  // namespace

std::vector<FigureId> figures_applied(std::span<const FigureId> indications, const Graph& graph) {
  std::vector<FigureId> applied(indications.begin(), indications.end());
  FlatSet<FigureId> seen(applied.begin(), applied.end());
  for (std::size_t i = 0; i < applied.size(); ++i) {
    const Edge* edge = graph.edge_of(applied[i]);
    if (edge == nullptr || !edge->follows) continue;
    for (const FigureId input : edge->inputs()) {
      if (seen.insert(input).second) applied.push_back(input);
    }
  }
  std::ranges::sort(applied);
  return applied;
}

std::vector<SelectedFigure> figures_named_by(const Selection& selection,
                                             std::span<const FigureId> applied,
                                             const Workings& workings) {
  std::vector<SelectedFigure> found;
  for (const FigureId id : applied) {
    const Edge* edge = workings.graph.edge_of(id);
    if (workings.facts[id].is_in_a_triangle()) continue;
    if (workings.facts.is(id, {selection.concept_id})) {
      found.push_back({id});
    } else if (!selection.constant_of.empty() && edge != nullptr &&
               workings.facts.is(id, {selection.constant_of})) {
      if (const double constant = largest_constant_in(edge->value);
          constant >= kLeastChosenConstant)
        found.push_back({id, constant});
    }
  }
  // The fit that a selection equals is its candidate, and no selection itself.
  FlatSet<FigureId> candidates;
  for (const SelectedFigure& one : found) {
    const Edge* edge = workings.graph.edge_of(workings.graph.origin_of(one.figure));
    if (edge == nullptr || edge->kind == Edge::Kind::copy || one.constant) continue;
    for (const FigureId id : workings.graph.behind(edge->inputs())) candidates.insert(id);
  }
  if (!selection.by_age)
    std::erase_if(found,
                  [&](const SelectedFigure& one) { return candidates.contains(one.figure); });
  return found;
}

std::vector<SelectedFigure> figures_set_by(const Selection& selection, std::optional<int> age,
                                           std::span<const FigureId> applied,
                                           const Workings& workings) {
  std::map<std::string_view, std::vector<SelectedFigure>> by_coverage;
  for (const SelectedFigure& one : figures_named_by(selection, applied, workings))
    by_coverage[workings.facts[one.figure].coverage()].push_back(one);
  std::vector<SelectedFigure> all;
  for (auto& [coverage, figures] : by_coverage) {
    const auto is_preferred = [&](const SelectedFigure& one) {
      return workings.facts.is(one.figure, {selection.preferred}) ||
             workings.facts.is(workings.graph.origin_of(one.figure), {selection.preferred});
    };
    keep_if_any(figures, is_preferred);
    if (selection.by_age) {
      keep_one_factor(figures, age, workings);
    } else if (!selection.preferred.empty()) {
      keep_the_last(figures, workings);
    }
    all.insert(all.end(), figures.begin(), figures.end());
  }
  std::ranges::sort(all, {}, &SelectedFigure::figure);
  return all;
}

Term with_selection(const SelectedFigure& selected, const Selection& selection, const Term& value,
                    const Workings& workings) {
  if (selected.constant)
    return with_constant_replaced(workings.graph.edge_of(selected.figure)->value,
                                  *selected.constant, value);
  // An annual trend may be printed as a factor.
  const bool is_factor = workings.facts.is(selected.figure, concepts::kLikeAFactor);
  return selection.percent && is_factor &&
                 workings.figures[selected.figure].term.value() > 1 - selection.limits.high
             ? 1 + value
             : value;
}

}  // namespace ratecheck
