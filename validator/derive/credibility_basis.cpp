// A standard for full credibility, against the probability and the tolerance that it is said to
// have.
#include <algorithm>

#include "actuarial/credibility.h"
#include "derive/inference.h"

namespace ratecheck {
namespace {

// The probability, the tolerance, the quantile and the standard.
constexpr std::size_t kFiguresOfAPlainStandard = 4;

void check_basis(const Grid& grid, Inference& inference) {
  std::vector<FigureId> figures;
  for (std::size_t column = 0; column < grid.columns.size(); ++column) {
    if (!grid.columns[column].is_label)
      std::ranges::copy(GridView{&grid}.figures_of(column), std::back_inserter(figures));
  }
  const auto only = [&](Concept wanted) -> std::optional<FigureId> {
    const auto is_it = [&](FigureId id) {
      return inference.is_number(id) && inference.facts().is(id, wanted);
    };
    if (std::ranges::count_if(figures, is_it) != 1) return std::nullopt;
    return *std::ranges::find_if(figures, is_it);
  };
  const auto probability = only(concepts::kProbability);
  const auto tolerance = only(concepts::kTolerance);
  if (!probability || !tolerance) return;
  // Both are chosen, so neither hides a digit.
  const double chance = inference.term(*probability).value();
  const double within = inference.term(*tolerance).value();
  if (chance <= 0.5 || chance >= 1 || within <= 0 || within >= 1) return;

  std::vector<Term> quantiles{normal_quantile((1 + chance) / 2), normal_quantile(chance)};
  if (const auto quantile = only(concepts::kQuantile)) {
    inference.adopt_underived(
        {{{*quantile, quantiles}}, "the stated probability, on both sides, gives"}, grid.name,
        "quantile");
    quantiles = {inference.term(*quantile)};
  } else {
    quantiles.push_back(round(quantiles[0], 3));
  }
  const auto standard = only(concepts::kCredibilityStandard);
  if (!standard) return;
  Claim claim{*standard};
  for (const Term& quantile : quantiles)
    claim.methods.push_back(full_credibility_standard(quantile, within));
  if (figures.size() <= kFiguresOfAPlainStandard || inference.support_of({&claim, 1}).passed > 0)
    inference.adopt_underived({{claim}, "the stated probability and tolerance give"}, grid.name,
                              "quantile");
}

}  // namespace

void check_credibility_bases(std::span<const Grid> grids, Inference& inference) {
  const auto is_probability = [](const TableLine& line) { return line.is(concepts::kProbability); };
  for (const Grid& grid : grids) {
    if (std::ranges::any_of(grid.rows, is_probability) ||
        std::ranges::any_of(grid.columns, is_probability))
      check_basis(grid, inference);
  }
}

}  // namespace ratecheck
