#include "assess/correction.h"

#include <cmath>

namespace ratecheck {
namespace {

bool derives(const Check& check) {
  return check.is_equation() && check.figure && check.rule->corrects &&
         !std::isnan(check.expected.value());
}

}  // namespace

Derivations derivations_in(std::span<const Check> checks) {
  Derivations derivations;
  derivations.reserve(checks.size());
  for (const Check& check : checks) {
    if (check.passed && derives(check)) derivations.try_emplace(*check.figure, &check);
  }
  return derivations;
}

Corrector::Corrector(std::span<const Fault> faults, const Derivations& derivations,
                     const Figures& figures, std::span<const Assumption> assumptions)
    : derivations_(derivations),
      figures_(figures),
      substitution_([this](FigureId id) { return corrected(id); }) {
  for (const Assumption& assumption : assumptions) {
    for (const auto& [id, value] : assumption.replacements)
      replaced_[id] = {.figure = id, .value = value, .assumption = &assumption};
  }
  for (const Fault& fault : faults) {
    if (!derives(*fault.check)) continue;
    const Term value = fault.implied ? Term::uncertain(fault.implied->value, fault.implied->bounds)
                                     : fault.check->expected;
    replaced_.try_emplace(fault.suspect, Correction{fault.suspect, value, fault.check, true});
  }
  // A figure that failed only because of a slip upstream must still follow other corrections.
  for (const Fault& fault : faults) {
    if (!derives(*fault.check)) continue;
    std::vector<const Check*> broken = fault.consequences;
    broken.push_back(fault.check);
    for (const Check* check : broken) {
      if (derives(*check))
        replaced_.try_emplace(*check->figure, Correction{*check->figure, check->expected, check});
    }
  }
}

void Corrector::drop_unmoved(Derivations& derivations) const {
  if (met_ring_) return;  // What moves in a ring depends on where it is entered.
  for (const auto& [id, visit] : visits_) {
    if (!visit.moved) derivations.erase(id);
  }
}

std::optional<Term> Corrector::corrected(FigureId id) {
  // Entering it first ends the search where figures are tied to each other in a ring.
  if (const auto [known, is_new] = visits_.try_emplace(id); !is_new) {
    const auto& [ended, moved] = known->second;
    met_ring_ = met_ring_ || !ended;
    return moved ? std::optional(moved_[*moved].value) : std::nullopt;
  }
  std::optional<Correction> correction = correction_of(id);
  visits_[id] = {true, correction ? std::optional(moved_.size()) : std::nullopt};
  if (!correction) return std::nullopt;
  correction->value = Term::from({.operation = Operation::step,
                                  .operands = {correction->value},
                                  .text = "Corrected " + figures_[id].describe()});
  return moved_.emplace_back(std::move(*correction)).value;
}

std::optional<Correction> Corrector::correction_of(FigureId id) {
  if (const auto replaced = replaced_.find(id); replaced != replaced_.end()) {
    Correction correction = replaced->second;
    correction.value = substitution_(correction.value);
    return correction;
  }
  const auto derived = derivations_.find(id);
  if (derived == derivations_.end()) return std::nullopt;
  const Check& check = *derived->second;
  const Term anew = substitution_(check.expected);
  if (anew.node() == check.expected.node()) return std::nullopt;
  // A filed figure that holds digits which its printed inputs lack is moved, not replaced.
  const Term& filed = figures_[id].term;
  const bool sharper =
      !check.source && estimate(filed).bounds.width() < check.recomputed.bounds.width();
  return Correction{id, sharper ? filed + (anew - check.expected) : anew, &check};
}

}  // namespace ratecheck
