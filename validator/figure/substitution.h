// Rewrites calculations with some of their figures replaced.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "figure/flat_hash.h"
#include "figure/term.h"

namespace ratecheck {

class Substitution {
 public:
  using Replacement = std::function<std::optional<Term>(FigureId)>;

  explicit Substitution(Replacement replacement) : replacement_(std::move(replacement)) {}

  // What terms share, their results share. A term with nothing to replace comes back itself.
  Term operator()(const Term& term);

 private:
  std::optional<Term> changed(const Term& term);

  Replacement replacement_;
  FlatMap<const Term::Node*, std::optional<Term>> done_;
  std::vector<Term> originals_;  // They keep the addresses in `done_` from being reused.
};

}  // namespace ratecheck
