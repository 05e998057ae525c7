// The ways in which a quantity that prints no formula may be explained. Each takes the figures of
// one quantity, and pools their evidence.
#pragma once

#include <functional>
#include <set>
#include <span>
#include <string>

#include "derive/fact_search.h"

namespace ratecheck {

using Siblings = std::span<const FigureId>;

struct Explanation {
  Proposal proposal;
  std::string kind;          // Of inference.
  std::string failure_kind;  // Where a figure departs from it.
  std::set<QuantityId> inputs;
  double chance = 1;  // That it would fit so well for no reason.
  std::vector<Claim> rivals;
  // Where nothing fits: what the likeliest explanation lacked.
  std::string missing;

  bool is_found() const { return !proposal.claims.empty(); }
  bool is_complete() const { return is_found() && proposal.support.failed == 0; }
};

// So many figures that follow a recipe leave no doubt that it is the filer's.
inline constexpr std::size_t kSiblingsForAnError = 3;

// How likely it is that the claims which hold would do so by chance, on one try.
double chance_of(std::span<const Claim> claims, const Inference& inference);
// Whether a value is near enough to a figure to count as a try at it.
bool is_a_try_at(FigureId id, double value, const Inference& inference);
// Whether to believe the best of so many tries.
bool is_believed(Explanation& explanation, std::size_t tries, const Inference& inference);

Explanation explain_by_recipe(Siblings figures, FactSearch& search, Evaluator& evaluator,
                              const Inference& inference);
// As a weighted mean over years, or over coverages.
Explanation explain_by_years(Siblings figures, FactSearch& search, const Inference& inference);
Explanation explain_by_coverages(Siblings figures, FactSearch& search, const Inference& inference);
// As the sum of its parts, as a loss ratio is of those for indemnity and for medical losses.
Explanation explain_by_parts(Siblings figures, FactSearch& search, const Inference& inference);
// `prepare` is given each likely source, so that it can be explained first.
Explanation explain_by_link(Siblings figures, FactSearch& search, const Inference& inference,
                            const std::function<void(FigureId)>& prepare);

// Adds an edge for each that its own table gives candidates for, or for all.
void add_selections(Siblings figures, bool all, const FactSearch& search, Inference& inference);

}  // namespace ratecheck
