#include "report/provenance.h"

#include <fmt/format.h>

#include "assess/tracing.h"

namespace ratecheck {

Provenance::Provenance(const Review& review, Naming naming) : review_(review), naming_(naming) {
  for (const Check& check : review.checks.made) {
    const Edge* edge = check.figure ? review.graph.edge_of(*check.figure) : nullptr;
    if (edge != nullptr && check.is_equation() && edge->value.node() == check.expected.node())
      checks_.try_emplace(*check.figure, &check);
  }
  for (const Gap& gap : review.checks.gaps) {
    for (const FigureId id : gap.figures) gaps_.try_emplace(id, gap.what);
  }
  for (const Omission& omission : review.checks.omitted) {
    if (omission.figure && omission.of_equation)
      gaps_.try_emplace(*omission.figure, omission.reason);
  }
}

void Provenance::accept_inputs_of(const Indication& indication) {
  for (const IndicationInput& input : indication.inputs) {
    if (input.is_supported) supported_.insert(review_.graph.origin_of(input.figure));
  }
}

std::string Provenance::how(FigureId id, const Edge& edge) const {
  if (edge.kind == Edge::Kind::selection) {
    return edge.follows            ? "selected, and equal to"
           : edge.inputs().empty() ? "selected, by the filer's judgement"
                                   : "selected, by the filer's judgement; nearest to";
  }
  const auto found = checks_.find(id);
  if (found == checks_.end()) return "the same as";
  const Check& check = *found->second;
  if (edge.kind == Edge::Kind::copy && check.passed) return "carried from";
  std::string basis = check.basis.empty() ? check.statement->basis : check.basis;
  if (basis.empty())
    basis = naming_ == Naming::by_rule ? check.rule->id + " gives" : "recomputing it gives";
  const Cell& cell = review_.figures()[id].cell;
  return fmt::format("{} {}", basis,
                     cell.kind == CellKind::number
                         ? format_number(check.expected.value(), shown_style(cell))
                         : "it");
}

bool Provenance::differs(FigureId id) const {
  const auto found = checks_.find(id);
  return found != checks_.end() && !found->second->passed &&
         review_.graph.edge_of(id)->kind != Edge::Kind::selection;
}

std::string Provenance::why_it_stops(FigureId id) const {
  if (const auto gap = gaps_.find(id); gap != gaps_.end()) return gap->second;
  if (supported_.contains(id)) return "";
  const Facts& facts = review_.facts;
  if (const auto* kind = input_concept_of(id, review_.packs.book().cookbook, facts))
    return fmt::format("no exhibit was found that derives or selects this {}", kind->title);
  return !facts[id].is_in_a_triangle() && facts.is(id, concepts::kDerived) &&
                 !facts.is(id, concepts::kTakenAsGiven)
             ? "no formula or source was found for it"
             : "";
}

}  // namespace ratecheck
