// A triangle that is the sum, difference or ratio of two others.
#include <fmt/format.h>

#include <array>
#include <cstdint>

#include "derive/triangle.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kFewestCellsOfADifference = 15;

using Operator = Term (*)(const Term&, const Term&);

std::vector<Claim> cell_claims(const Triangle& triangle, const Triangle& a, const Triangle& b,
                               Operator apply, std::size_t most, const Inference& inference) {
  std::vector<Claim> claims;
  for (const auto& [age, amounts] : triangle.by_age) {
    const auto* left = entry(a.by_age, age);
    const auto* right = entry(b.by_age, age);
    for (const auto& [period, id] : amounts) {
      if (claims.size() == most) return claims;
      if (left == nullptr || right == nullptr || !left->contains(period) ||
          !right->contains(period))
        continue;
      claims.push_back(
          {id, {apply(inference.term(left->at(period)), inference.term(right->at(period)))}});
    }
  }
  return claims;
}

// Counts mature early, so their triangle may stop at an age that stands for all later ones.
std::vector<Claim> claims_past_last_age(const Triangle& triangle, const Triangle& a,
                                        const Triangle& b, Operator apply,
                                        const Inference& inference) {
  const auto& [last, amounts] = *b.by_age.rbegin();
  Triangle later{b.grid};
  for (auto age = triangle.by_age.upper_bound(last); age != triangle.by_age.end(); ++age)
    later.by_age[age->first] = amounts;
  return cell_claims(triangle, a, later, apply, SIZE_MAX, inference);
}

}  // namespace

void derive_from_others(const Triangle& triangle, std::span<const Triangle> earlier,
                        Inference& inference) {
  const bool is_open = triangle.grid->meaning.is(concepts::kOpenClaims);
  std::vector<const Triangle*> others;
  for (const Triangle& other : earlier) {
    if (other.grid->coverage == triangle.grid->coverage) others.push_back(&other);
  }
  if (others.size() > kMostTrianglesBack)
    others.erase(others.begin(), others.end() - kMostTrianglesBack);
  const std::array<std::pair<const char*, Operator>, 3> operators{
      {{"less", operator- }, {"plus", operator+ }, {"over", operator/ } } };
  for (const Triangle* a : others) {
    for (const Triangle* b : others) {
      for (const auto& [word, apply] : operators) {
        if (a == b ||
            inference.support_of(cell_claims(triangle, *a, *b, apply, 3, inference)).passed < 2)
          continue;
        Proposal proposal{
            cell_claims(triangle, *a, *b, apply, SIZE_MAX, inference),
            fmt::format("the relation inferred from the other cells, \"{}\" {} \"{}\", gives",
                        a->grid->name, word, b->grid->name)};
        proposal.support = inference.support_of(proposal.claims);
        const Support& support = proposal.support;
        const bool sure = support.convinces(static_cast<double>(others.size() * others.size()));
        // Small counts are weak evidence, but the title says that this is a difference.
        const bool named = is_open && word == std::string_view("less") &&
                           support.all_but_one_of(kFewestCellsOfADifference);
        if (!sure && !named) continue;
        inference.adopt(proposal, triangle.grid->name, "relation",
                        sure && support.failed <= 2 ? "" : "apparent-relation");
        proposal.claims = claims_past_last_age(triangle, *a, *b, apply, inference);
        if (inference.support_of(proposal.claims).convinces(1))
          inference.adopt(proposal, triangle.grid->name, "relation", "apparent-relation");
        return;
      }
    }
  }
}

}  // namespace ratecheck
