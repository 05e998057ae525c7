#include "derive/work_back.h"

#include <fmt/format.h>

#include <algorithm>

namespace ratecheck {
namespace {

// Away from the indication, a longer row or column is a table of rates, and no calculation.
constexpr std::size_t kMostFiguresToStartFrom = 12;
// What would excuse a figure from the formula of its siblings must be surer than they need be.
constexpr double kMostChanceOfAnException = 0.01;

std::string group_of_figure(FigureId id, const Facts& facts) {
  return facts[id].grid->name + "\n" + facts.name_of(id);
}

}  // namespace

WorkBack::WorkBack(std::span<const Grid> grids, const ExhibitIndex& exhibits, Evaluator& evaluator,
                   Inference& inference)
    : evaluator_(evaluator),
      inference_(inference),
      facts_(inference.facts()),
      search_(grids, exhibits, inference) {}

void WorkBack::roll_up() {
  const auto is_from_a_formula = [&](const Explanation& link) {
    return inference_.is_derived(figures_in(link.proposal.claims[0].methods[0])[0]);
  };
  for (const Concept wanted : {concepts::kIndication, concepts::kProposal, concepts::kExperience}) {
    for (const FigureId id : search_.all(wanted)) {
      if (inference_.is_derived(id) || !inference_.is_number(id) || facts_[id].period) continue;
      Explanation found = explain_by_coverages({&id, 1}, search_, inference_);
      if (!found.is_complete() && facts_[id].stub().role == TableLine::Role::total)
        found = explain_by_link({&id, 1}, search_, inference_, [](FigureId) {});
      if (found.is_complete() && (found.kind != "link" || is_from_a_formula(found))) adopt(found);
    }
  }
}

std::vector<FigureId> WorkBack::starting_points() {
  std::vector<FigureId> found = search_.all(concepts::kIndication);
  std::erase_if(found, [&](FigureId id) { return facts_.is_for_a_class(id); });
  for (const Recipe& recipe : inference_.cookbook().recipes) {
    if (!recipe.is_usual) continue;
    std::ranges::copy_if(
        search_.all({recipe.concept_id}), std::back_inserter(found), [&](FigureId id) {
          return !facts_[id].period &&
                 search_.figures_of(search_.quantity_of(id)).size() <= kMostFiguresToStartFrom;
        });
  }
  return found;
}

void WorkBack::run() {
  FlatSet<FigureId> seen;
  std::vector<FigureId> pending = starting_points();
  // The nearest to the indication come first, so that they are the copies and not the sources.
  for (std::size_t next = 0; next < pending.size(); ++next) {
    const FigureId id = pending[next];
    if (!seen.insert(id).second) continue;
    explain(id);
    const Edge* edge = inference_.graph().edge_of(id);
    if (edge == nullptr) continue;
    std::ranges::copy(edge->inputs(), std::back_inserter(pending));
    for (const Term& rival : edge->rivals)
      std::ranges::copy(figures_in(rival), std::back_inserter(pending));
  }
}

std::vector<FigureId> WorkBack::open_siblings_of(FigureId id) const {
  std::vector<FigureId> figures = search_.figures_of(search_.quantity_of(id));
  std::erase_if(figures, [&](FigureId other) {
    return inference_.is_derived(other) || !inference_.is_number(other);
  });
  return figures;
}

void WorkBack::explain(FigureId id) {
  if (!search_.has(id) || inference_.is_derived(id) || !inference_.is_number(id) ||
      search_.is_on_a_diagonal(id) || !tried_.insert(search_.quantity_of(id)).second)
    return;
  const bool is_selected = facts_.is(id, concepts::kSelected);
  if (is_selected) add_selections(open_siblings_of(id), false, search_, inference_);

  std::vector<FigureId> figures = open_siblings_of(id);
  std::string missing;
  // One explanation may reach only some of the coverages.
  for (std::size_t before = 0; !figures.empty() && figures.size() != before;
       figures = open_siblings_of(id)) {
    before = figures.size();
    Explanation found = best_for(figures);
    missing = found.missing;
    if (is_selected) keep_selections_free(found);
    explain_apart(found);
    adopt(found);
    if (found.proposal.support.passed == 0) break;
  }
  figures = open_siblings_of(id);
  if (is_selected) {
    add_selections(figures, true, search_, inference_);
  } else {
    note_unexplained(figures, missing);
  }
}

// A selection that repeats another must agree with it. Any other is free to differ, and what it
// equals is only its candidate.
void WorkBack::keep_selections_free(Explanation& found) {
  std::erase_if(found.proposal.claims, [&](const Claim& claim) {
    const auto source = claim.methods[0].as_figure();
    if (source && facts_.is(*source, concepts::kSelected)) return false;
    const bool holds = inference_.holds(claim.target, claim.methods[0]);
    if (source && holds) inference_.graph().add_selection(claim.target, claim.methods[0], true);
    return source || !holds;
  });
}

Explanation WorkBack::best_for(Siblings figures) {
  const auto explains_all = [&](const Explanation& one) {
    return one.is_complete() && one.proposal.claims.size() == figures.size();
  };
  const auto is_on_the_page = [&](const Explanation& one) {
    const Claim& first = one.proposal.claims[0];
    return std::ranges::any_of(figures_in(first.methods[0]), [&](FigureId input) {
      return facts_[input].grid->shares_page_with(*facts_[first.target].grid);
    });
  };
  Explanation best = explain_by_recipe(figures, search_, evaluator_, inference_);
  const auto score = [](const Explanation& one) {
    const Support& support = one.proposal.support;
    return std::tuple(support.passed, one.is_found(), -static_cast<int>(support.failed));
  };
  for (const auto explain_by : {explain_by_years, explain_by_parts}) {
    Explanation other =
        explains_all(best) ? Explanation() : explain_by(figures, search_, inference_);
    if (score(other) > score(best)) best = std::move(other);
  }
  // A figure that another exhibit works out is that exhibit's, whatever else would give it.
  if (explains_all(best) && is_on_the_page(best)) return best;
  Explanation link =
      explain_by_link(figures, search_, inference_, [&](FigureId source) { explain(source); });
  return link.is_found() && score(link) >= score(best) ? link : best;
}

// A whole coverage may come another way, as one with a weather load does. Leaving out a step of
// its siblings' formula is no other way, but the fault itself.
void WorkBack::explain_apart(Explanation& first) {
  if (first.proposal.support.passed == 0) return;
  std::map<std::string_view, std::vector<FigureId>> failing;
  std::set<std::string_view> passing;
  for (const Claim& claim : first.proposal.claims) {
    const std::string_view coverage = facts_[claim.target].coverage();
    if (inference_.holds(claim.target, claim.methods[0])) {
      passing.insert(coverage);
    } else {
      failing[coverage].push_back(claim.target);
    }
  }
  for (const auto& [coverage, figures] : failing) {
    const Explanation other = passing.contains(coverage) ? Explanation() : best_for(figures);
    if (other.is_complete() && other.chance <= kMostChanceOfAnException &&
        !std::ranges::includes(first.inputs, other.inputs))
      adopt(other);
  }
}

void WorkBack::adopt(const Explanation& explanation) {
  // A finding is about one table.
  std::map<const Grid*, Proposal> by_table;
  for (const Claim& claim : explanation.proposal.claims) {
    if (inference_.is_derived(claim.target)) continue;
    const auto [part, is_new] =
        by_table.try_emplace(facts_[claim.target].grid, explanation.proposal);
    if (is_new) part->second.claims.clear();
    part->second.claims.push_back(claim);
  }
  for (const auto& [grid, proposal] : by_table)
    inference_.adopt(proposal, group_of_figure(proposal.claims[0].target, facts_), explanation.kind,
                     explanation.failure_kind);
  for (const Claim& rival : explanation.rivals)
    inference_.graph().add_rival(rival.target, rival.methods[0]);
}

void WorkBack::note_unexplained(Siblings figures, const std::string& missing) {
  for (const FigureId id : figures)
    inference_.graph().add_loose_end(id, search_.tables_mentioned_by(id));
  if (figures.empty() ||
      (!facts_.is(figures[0], concepts::kIndication) &&
       !facts_.is(figures[0], concepts::kExperience)) ||
      !facts_.is(figures[0], concepts::kDerived) || facts_.is(figures[0], concepts::kTakenAsGiven))
    return;
  const std::string cause = missing.empty()
                                ? "no usual formula gives it, and no other exhibit has it"
                                : fmt::format("no {} was found to work it from", missing);
  inference_.note_gap("recipe", {inference_.figures()[figures[0]].location(),
                                 "",
                                 fmt::format("{}: {}", facts_.name_of(figures[0]), cause),
                                 {figures.begin(), figures.end()}});
}

}  // namespace ratecheck
