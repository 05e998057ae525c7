#include "assess/rate_range.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace ratecheck {
namespace {

// Less than this prints as 0.0 points.
constexpr double kLeastEffect = 0.0005;
constexpr double kLeastMove = 1e-9;

using ChecksByFigure = std::unordered_multimap<FigureId, const Check*>;

std::vector<FigureId> unverified_inputs(const RateRange& range, const ChecksByFigure& derivations,
                                        const Checks& checks) {
  std::vector<FigureId> pending = figures_in(range.filed_max + range.filed_min);
  FlatSet<FigureId> reached(pending.begin(), pending.end());
  while (!pending.empty()) {
    const auto [first, last] = derivations.equal_range(pending.back());
    pending.pop_back();
    for (auto derivation = first; derivation != last; ++derivation) {
      for (const FigureId input : figures_in(derivation->second->expected)) {
        if (reached.insert(input).second) pending.push_back(input);
      }
    }
  }
  std::vector<FigureId> unverified;
  for (const Omission& omission : checks.omitted) {
    if (omission.figure && omission.rule->corrects && !derivations.contains(*omission.figure) &&
        reached.erase(*omission.figure) > 0) {
      unverified.push_back(*omission.figure);
    }
  }
  return unverified;
}

void extend_bridge(RateRange& range, BridgeStep step, const Term& max) {
  step.move = max.value() - range.filed_max.value();
  for (const BridgeStep& earlier : range.bridge) step.move -= earlier.move;
  const bool is_assumed = step.assumption != nullptr && step.assumption->reaches(max);
  range.assumed = range.assumed || is_assumed;
  if (is_assumed || std::abs(step.move) > kLeastMove) range.bridge.push_back(step);
}

}  // namespace

std::vector<RateRange> rate_ranges(const RuleBook& book, Evaluator& evaluator, Corrector& corrector,
                                   const Figures& figures) {
  std::vector<RateRange> ranges;
  for (const RangeLayout& layout : book.ranges) {
    evaluator.for_each(layout.max, [&] {
      const Value proposed = evaluator.evaluate(layout.proposed);
      const Value min = evaluator.evaluate(layout.min);
      const Value max = evaluator.evaluate(layout.max);
      for (const Value* part : {&proposed, &min, &max}) {
        if (part->missing || figures_in(part->term).empty()) return;
      }
      ranges.push_back({figures[figures_in(max.term).front()].coverage(), proposed.term, min.term,
                        max.term, corrector(min.term), corrector(max.term)});
    });
  }
  // As the filing lists them, with the combined range last.
  std::ranges::stable_sort(ranges, {}, [&](const RateRange& range) {
    const Figure& max = figures[figures_in(range.filed_max).front()];
    return std::pair(max.field->combines_coverages, max.place);
  });
  return ranges;
}

void judge_ranges(std::span<RateRange> ranges, const Figures& figures) {
  for (RateRange& range : ranges) {
    range.in_range = can_hold(Statement::Relation::at_most, range.proposed, range.max, figures) &&
                     can_hold(Statement::Relation::at_least, range.proposed, range.min, figures);
  }
}

void find_unverified_inputs(std::span<RateRange> ranges, const Checks& checks) {
  if (ranges.empty()) return;
  ChecksByFigure derivations;
  for (const Check& check : checks.made) {
    if (check.figure && check.is_equation() && check.rule->corrects)
      derivations.emplace(*check.figure, &check);
  }
  for (RateRange& range : ranges) range.unverified = unverified_inputs(range, derivations, checks);
}

std::optional<Effect> effect_of(const Finding& finding, const std::vector<RateRange>& ranges,
                                const Derivations& derivations, const Figures& figures) {
  if (ranges.empty() || !finding.rule->corrects) return std::nullopt;
  const auto own = std::ranges::find(ranges, finding.coverage, &RateRange::coverage);
  const RateRange& range = own == ranges.end() ? ranges.back() : *own;
  Corrector corrector(finding.faults, derivations, figures);
  const double move = corrector(range.filed_max).value() - range.filed_max.value();
  if (std::isnan(move) || std::abs(move) < kLeastEffect) return std::nullopt;
  return Effect{range.coverage, move};
}

void add_bridges(std::vector<RateRange>& ranges, std::span<const Finding> findings,
                 std::span<const Fault> faults, std::span<const Assumption> assumptions,
                 const Derivations& derivations, const Figures& figures) {
  if (ranges.empty()) return;
  std::vector<BridgeStep> steps;
  std::map<const Check*, std::size_t> mended_at;
  for (const Finding& finding : findings) {
    if (!finding.rule->corrects) continue;
    for (const Fault& fault : finding.faults) mended_at.emplace(fault.check, steps.size());
    steps.push_back({.finding = &finding});
  }
  const std::size_t first_assumed = steps.size();
  for (const Assumption& assumption : assumptions) steps.push_back({.assumption = &assumption});

  for (std::size_t i = 0; i < steps.size(); ++i) {
    std::vector<Fault> so_far;
    std::ranges::copy_if(faults, std::back_inserter(so_far), [&](const Fault& fault) {
      const auto mended = mended_at.find(fault.check);
      return mended != mended_at.end() && mended->second <= i;
    });
    Corrector corrector(so_far, derivations, figures,
                        assumptions.first(i < first_assumed ? 0 : i - first_assumed + 1));
    for (RateRange& range : ranges) extend_bridge(range, steps[i], corrector(range.filed_max));
  }
}

}  // namespace ratecheck
