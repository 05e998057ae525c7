// A column worked from rounded figures has bounds too loose to show a slip. Where those figures are
// themselves worked out, the rest of the column shows whether the filer went on with all the
// digits.
#include <algorithm>
#include <cmath>

#include "derive/inference.h"
#include "figure/substitution.h"

namespace ratecheck {
namespace {

constexpr double kLooseShare = 0.004;
constexpr double kUnitsInAClearMiss = 1.5;

double unit_of(const Claim& claim, const Inference& inference) {
  return 2 * inference.figures()[claim.target].cell.number.radius();
}

bool is_loose(const Claim& claim, const Inference& inference) {
  const Estimate worked = estimate(claim.methods[0]);
  return worked.bounds.width() >
         std::max(2 * unit_of(claim, inference), kLooseShare * std::abs(worked.value));
}

}  // namespace

bool misses_narrowly(const Claim& claim, const Inference& inference) {
  const Interval near = Interval::around(inference.term(claim.target).value(),
                                         kUnitsInAClearMiss * unit_of(claim, inference));
  return inference.support_of({&claim, 1}).failed > 0 &&
         meet(near, estimate(claim.methods[0]).bounds);
}

void adopt_unrounded(const Proposal& proposal, const std::string& group, std::string_view kind,
                     std::string_view failure_kind, Inference& inference) {
  const auto& claims = proposal.claims;
  if (claims.size() < 3 || (!is_loose(claims[1], inference) && !is_loose(claims.back(), inference)))
    return inference.adopt(proposal, group, kind, failure_kind);

  Substitution unrounded([&](FigureId id) {
    const Term term = inference.sharpened(id);
    return term.as_figure() ? std::nullopt : std::optional(term);
  });
  Proposal close{.basis = "with the unrounded figures, which the rest follow, " + proposal.basis};
  Proposal rest{.basis = proposal.basis, .support = proposal.support};
  for (const Claim& claim : claims) {
    const Term term = unrounded(claim.methods[0]);
    if (term.node() == claim.methods[0].node() ||
        !inference.holds(claim.target, claim.methods[0])) {
      rest.claims.push_back(claim);
    } else {
      close.claims.push_back({claim.target, {term}});
    }
  }
  close.support = inference.support_of(close.claims);
  if (close.support.failed > 1 || !close.support.convinces(1) ||
      std::ranges::any_of(close.claims,
                          [&](const Claim& claim) { return misses_narrowly(claim, inference); }))
    return inference.adopt(proposal, group, kind, failure_kind);
  inference.adopt(rest, group, kind, failure_kind);
  inference.adopt(close, group, kind, "apparent-relation");
}

}  // namespace ratecheck
