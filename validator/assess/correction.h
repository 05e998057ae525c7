// Carries corrected figures on through everything that was worked from them.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "assess/assumption.h"
#include "assess/blame.h"
#include "figure/substitution.h"

namespace ratecheck {

// For each derived figure, the passed check that says how it is derived.
using Derivations = FlatMap<FigureId, const Check*>;

Derivations derivations_in(std::span<const Check> checks);

struct Correction {
  FigureId figure{};
  Term value;
  const Check* check = nullptr;
  bool is_fault = false;                   // Otherwise it only follows one.
  const Assumption* assumption = nullptr;  // Set, and `check` is not, where a reviewer chose it.
};

class Corrector {
 public:
  // Only faults of rules that correct have an effect. An assumption outranks a correction.
  Corrector(std::span<const Fault> faults, const Derivations& derivations, const Figures& figures,
            std::span<const Assumption> assumptions = {});
  Corrector(const Corrector&) = delete;
  Corrector& operator=(const Corrector&) = delete;

  Term operator()(const Term& term) { return substitution_(term); }

  // The figures that have moved so far, each after those it is worked from.
  const std::vector<Correction>& moved() const { return moved_; }

  // Drops the derivations of figures that it met and did not move. Fewer corrections cannot move
  // them either, so a corrector of some of the same faults need not follow them.
  void drop_unmoved(Derivations& derivations) const;

 private:
  struct Visit {
    bool ended = false;
    std::optional<std::size_t> moved;  // Its place in `moved_`.
  };

  std::optional<Term> corrected(FigureId id);
  std::optional<Correction> correction_of(FigureId id);

  const Derivations& derivations_;
  const Figures& figures_;
  FlatMap<FigureId, Correction> replaced_;
  FlatMap<FigureId, Visit> visits_;
  bool met_ring_ = false;
  std::vector<Correction> moved_;
  Substitution substitution_;
};

}  // namespace ratecheck
