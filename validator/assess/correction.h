// Carries corrected figures on through everything that was worked from them.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "assess/assumption.h"
#include "assess/blame.h"
#include "assess/workings.h"
#include "figure/substitution.h"

namespace ratecheck {

struct Correction {
  FigureId figure{};
  Term value;
  const Check* check = nullptr;            // Set where the figure is at fault.
  const Assumption* assumption = nullptr;  // Set where a reviewer chose it.
  // Set where the figure is not replaced, but moves by as much as `value` differs from this.
  std::optional<Term> base;
};

// Each error's right value. An assumption outranks a correction.
std::vector<Correction> corrections_for(std::span<const Fault> faults,
                                        std::span<const Assumption> assumptions = {});
// The same for faults that only raise a question, as if the answer were to change the figure.
std::vector<Correction> concessions_for(std::span<const Fault> faults, const Graph& graph);

// Whether a result that moves may take its formula's value, and shed its own rounding.
bool is_as_exact(const Term& formula, const Term& filed);

// A printed figure hides digits that the filer went on with. So it moves by as much as its formula
// does, and its rounding does not pass for a change.
class Corrector {
 public:
  struct Options {
    // Nothing is worked from these, so they may take their formula's value where that is as exact.
    std::span<const FigureId> results;
    bool only_in_trace = false;     // Much quicker, where only indications are asked for.
    bool moves_selections = false;  // Each moves as its nearest candidate does.
  };

  Corrector(std::span<const Correction> given, const Workings& workings, Options options);
  Corrector(const Corrector&) = delete;
  Corrector& operator=(const Corrector&) = delete;

  Term operator()(const Term& term) { return given_.empty() ? term : substitution_(term); }

  // The figures that have moved so far, each after those it is worked from.
  const std::vector<Correction>& moved() const { return moved_; }

 private:
  std::optional<Term> corrected(FigureId id);
  std::optional<Correction> correction_of(FigureId id);
  std::optional<Correction> shifted(FigureId id, const Term& formula, const Term& base);

  Workings workings_;
  Options options_;
  std::map<FigureId, Correction> given_;
  FlatSet<FigureId> ahead_;
  FlatMap<FigureId, std::optional<std::size_t>> visits_;  // Each one's place in `moved_`.
  std::vector<Correction> moved_;
  Substitution substitution_;
};

}  // namespace ratecheck
