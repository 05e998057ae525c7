#include "assess/tracing.h"

#include <algorithm>
#include <set>

namespace ratecheck {
namespace {

class Tracer {
 public:
  Tracer(const Cookbook& cookbook, const Figures& figures, const Facts& facts, const Graph& graph)
      : cookbook_(cookbook), figures_(figures), facts_(facts), graph_(graph) {}

  void trace(Indication& indication) {
    const std::vector<FigureId> experience = experience_behind(indication.figure);
    const auto rests_on = [&](Concept wanted) {
      return std::ranges::any_of(experience, [&](FigureId id) { return facts_.is(id, wanted); });
    };
    indication.is_traced = (has_amount(experience, concepts::kPremium) ||
                            has_amount(experience, concepts::kExposure)) &&
                           has_amount(experience, concepts::kLosses);
    const auto method = std::ranges::find_if(
        cookbook_.methods, [&](const RatemakingMethod& one) { return rests_on({one.concept_id}); });
    indication.method =
        indication.is_traced && method != cookbook_.methods.end() ? method->name : "";
    indication.inputs.clear();
    listed_.clear();
    FlatSet<FigureId> seen;
    add_inputs(indication, indication.figure, {}, seen);
  }

 private:
  // The coverages and their totals meet the same figures again and again.
  const InputConcept* kind_of(FigureId id) {
    const auto [known, is_new] = kinds_.try_emplace(id);
    if (is_new) known.value() = input_concept_of(id, cookbook_, facts_);
    return known->second;
  }

  // A trend exhibit or the complement has losses too, and they are not the experience.
  std::vector<FigureId> experience_behind(FigureId indication) {
    std::vector<FigureId> found{indication};
    FlatSet<FigureId> seen{indication};
    for (std::size_t i = 0; i < found.size(); ++i) {
      const FigureId id = found[i];
      const Edge* edge = graph_.edge_of(id);
      const bool is_experience = facts_.is(id, concepts::kPremium) ||
                                 facts_.is(id, concepts::kLosses) ||
                                 facts_.is(id, concepts::kExperience);
      if (edge == nullptr || (i > 0 && !is_experience && kind_of(id) != nullptr)) continue;
      for (const FigureId input : edge->inputs()) {
        if (seen.insert(input).second) found.push_back(input);
      }
    }
    return found;
  }

  // What an input is worked from may be inputs of other kinds, but not of its own again.
  void add_inputs(Indication& indication, FigureId id, std::set<const InputConcept*> within,
                  FlatSet<FigureId>& seen) {
    const InputConcept* kind = id == indication.figure ? nullptr : kind_of(id);
    // The current and prior figures were supported in their own day.
    const auto is_past = [&] {
      return facts_.is(id, concepts::kPrior) ||
             (facts_[id].labels[1] != nullptr && facts_[id].labels[1]->subject.size() == 1 &&
              facts_[id].labels[1]->is(concepts::kCurrent));
    };
    if (kind != nullptr && !is_past() && !is_a_ratio_of_losses(id) && within.insert(kind).second) {
      const FigureId origin = graph_.origin_of(id);
      if (listed_.emplace(kind, origin).second)
        indication.inputs.push_back({kind, id, is_supported(id, indication)});
    }
    const Edge* edge = graph_.edge_of(id);
    if (edge == nullptr || (edge->kind == Edge::Kind::selection && !within.empty())) return;
    for (const FigureId input : edge->inputs()) {
      if (seen.insert(input).second) add_inputs(indication, input, within, seen);
    }
  }

  // An "expected loss ratio" may be the permissible one, or the one that the losses give.
  bool is_a_ratio_of_losses(FigureId id) {
    return facts_.is(id, concepts::kExperience) && facts_.is(id, concepts::kPercentage) &&
           has_amount(experience_behind(id), concepts::kLosses);
  }

  bool has_amount(std::span<const FigureId> figures, Concept wanted) const {
    return std::ranges::any_of(figures, [&](FigureId id) {
      return !figures_[id].cell.number.style.percent && facts_.is(id, wanted);
    });
  }

  bool is_supported(FigureId input, const Indication& indication) const {
    const FigureId origin = graph_.origin_of(input);
    const Edge* edge = graph_.edge_of(origin);
    const Grid* there = facts_[origin].grid;
    const Grid* here = facts_[indication.figure].grid;
    const bool is_elsewhere =
        there != nullptr && here != nullptr
            ? !there->shares_page_with(*here)
            : facts_.exhibit_of(origin) != facts_.exhibit_of(indication.figure);
    // An expense exhibit may simply state a provision, but a factor has to be worked out.
    if (edge == nullptr) return is_elsewhere && !facts_.is(origin, concepts::kWorkedOut);
    return is_elsewhere || !edge->inputs().empty() || edge->kind == Edge::Kind::formula;
  }

  const Cookbook& cookbook_;
  const Figures& figures_;
  const Facts& facts_;
  const Graph& graph_;
  FlatMap<FigureId, const InputConcept*> kinds_;
  std::set<std::pair<const InputConcept*, FigureId>> listed_;  // With each input's origin.
};

}  // namespace

const InputConcept* input_concept_of(FigureId id, const Cookbook& cookbook, const Facts& facts) {
  if (facts[id].is_in_a_triangle()) return nullptr;
  const auto found = std::ranges::find_if(
      cookbook.inputs, [&](const InputConcept& one) { return facts.is(id, {one.concept_id}); });
  return found == cookbook.inputs.end() ? nullptr : &*found;
}

void trace_indications(std::span<Indication> indications, const Cookbook& cookbook,
                       const Figures& figures, const Facts& facts, const Graph& graph) {
  Tracer tracer(cookbook, figures, facts, graph);
  for (Indication& indication : indications) tracer.trace(indication);
  // The inputs of a total are its coverages' indications, which list their own.
  static const InputConcept kPart{std::string(concepts::kIndication.id), "indication"};
  for (Indication& total : indications) {
    if (!total.is_total) continue;
    const std::vector<FigureId> behind = graph.behind({&total.figure, 1});
    std::vector<IndicationInput> parts;
    for (const Indication& part : indications) {
      if (!part.is_total && std::ranges::count(behind, graph.origin_of(part.figure)) > 0)
        parts.push_back({&kPart, part.figure, part.is_traced});
    }
    if (parts.empty()) continue;
    total.is_traced = std::ranges::all_of(parts, &IndicationInput::is_supported);
    if (!total.is_traced) total.method.clear();
    total.inputs = std::move(parts);
  }
}

}  // namespace ratecheck
