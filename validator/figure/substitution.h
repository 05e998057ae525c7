// Rewrites calculations with some of their figures replaced.
#pragma once

#include <functional>
#include <optional>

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
  struct Rewritten {
    Term original;  // Keeps the key's address from being reused.
    Term result;
  };

  Replacement replacement_;
  FlatMap<const Term::Node*, Rewritten> done_;
};

}  // namespace ratecheck
