#include "derive/explanation.h"

#include <algorithm>
#include <cmath>

namespace ratecheck {
namespace {

// A wrong formula over the right kind of figures lands about this near: in points for a ratio or
// a factor, and as a share of an amount.
constexpr double kReachOfARatio = 0.15;
constexpr double kReachOfAnAmount = 0.25;
constexpr double kMostChance = 0.1;

double reach_of(FigureId id, const Inference& inference) {
  const double value = std::abs(inference.term(id).value());
  const bool is_ratio = inference.facts().is(id, concepts::kPercentage) ||
                        inference.facts().is(id, concepts::kLikeAFactor);
  return is_ratio ? kReachOfARatio * std::max(1.0, value) : kReachOfAnAmount * value;
}

// A slip is made in one coverage or in one year. Differences all over mean another formula.
bool fails_in_one_place(std::span<const Claim> claims, const Inference& inference) {
  std::set<std::string_view> coverages;
  std::set<std::optional<Date>> periods;
  for (const Claim& claim : claims) {
    if (inference.holds(claim.target, claim.methods[0])) continue;
    coverages.insert(inference.facts()[claim.target].coverage());
    periods.insert(inference.facts()[claim.target].period);
  }
  return coverages.size() < 2 || (periods.size() == 1 && periods.begin()->has_value());
}

}  // namespace

double chance_of(std::span<const Claim> claims, const Inference& inference) {
  double chance = 1;
  std::set<double> seen;
  for (const Claim& claim : claims) {
    const Term& filed = inference.term(claim.target);
    if (!inference.holds(claim.target, claim.methods[0]) || !seen.insert(filed.value()).second)
      continue;
    const double tolerance =
        estimate(claim.methods[0]).bounds.width() + estimate(filed).bounds.width();
    const double window = 2 * reach_of(claim.target, inference);
    if (tolerance < window) chance *= tolerance / window;
  }
  return chance;
}

bool is_a_try_at(FigureId id, double value, const Inference& inference) {
  return std::abs(value - inference.term(id).value()) <= reach_of(id, inference);
}

bool is_believed(Explanation& explanation, std::size_t tries, const Inference& inference) {
  Proposal& proposal = explanation.proposal;
  const Support& support = proposal.support = inference.support_of(proposal.claims);
  // A figure that only equals one of its inputs would fit many formulas, and vouches for none.
  if (support.passed == 0 || support.failed > support.telling ||
      !fails_in_one_place(proposal.claims, inference))
    return false;
  // Any of the figures could have been the exceptions.
  const double exceptions = std::pow(static_cast<double>(support.passed + support.failed),
                                     static_cast<double>(support.failed));
  explanation.chance = chance_of(proposal.claims, inference) *
                       static_cast<double>(std::max<std::size_t>(tries, 1)) * exceptions;
  return explanation.chance <= kMostChance;
}

}  // namespace ratecheck
