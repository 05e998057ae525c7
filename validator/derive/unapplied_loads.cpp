// An adjustment that a table prints, and that a later heading claims, but that the figures lack.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "derive/inference.h"

namespace ratecheck {
namespace {

struct Adjustment {
  Concept factor;
  Concept claim;  // What a result's label says once it is applied.
};

constexpr std::array<Adjustment, 4> kAdjustments{
    {{concepts::kLaeLoad, concepts::kSaysLae},
     {concepts::kTrendFactor, concepts::kSaysTrended},
     {concepts::kDevelopmentFactor, concepts::kSaysDeveloped},
     {concepts::kOnLevelFactor, concepts::kOnLevelWords}}};

// The year in which the factor is furthest from doing nothing.
std::optional<std::size_t> telling_year_of(const GridSeries& factors, const Inference& inference) {
  std::optional<std::size_t> found;
  double most = 0;
  for (const std::size_t position : factors.filled()) {
    const PrintedNumber& number = inference.figures()[*factors.at(position)].cell.number;
    const double size = std::abs(number.style.percent ? number.value : number.value - 1);
    if (factors.view.positions()[position].period && size > most)
      std::tie(found, most) = std::pair(position, size);
  }
  return found;
}

void check_applied(const GridSeries& factors, Concept claim, Inference& inference) {
  const auto year = telling_year_of(factors, inference);
  const auto factor = year ? factors.at(*year) : std::nullopt;
  if (!year || !factor) return;
  for (GridSeries later = factors; ++later.index < factors.view.series().size();) {
    const auto result = later.at(*year);
    if (!result || !later.line().is(claim) ||
        !inference.facts().is(*result, concepts::kLikeAnAmount))
      continue;
    const Edge* edge = inference.graph().edge_of(*result);
    if (edge == nullptr || edge->kind != Edge::Kind::formula ||
        !inference.holds(*result, edge->value))
      return;
    // It may come in through a combined factor, or with an amount that has it already.
    const bool is_applied =
        std::ranges::any_of(inference.graph().behind(edge->inputs()), [&](FigureId id) {
          const Fact& fact = inference.facts()[id];
          return id == *factor || fact.grid != &factors.grid() || inference.facts().is(id, claim) ||
                 inference.facts().is(id, concepts::kCombined);
        });
    return inference.require(
        *factor, is_applied, group_of(factors.view, factors.index), "unapplied-load",
        fmt::format("the {} is worked out without the {} of {}", later.line().label,
                    factors.line().label, inference.figures()[*factor].cell.text));
  }
}

}  // namespace

void check_loads_are_applied(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    for (const GridSeries& series : series_of(grid)) {
      for (const auto& [factor, claim] : kAdjustments) {
        if (series.line().is(factor)) check_applied(series, claim, inference);
      }
    }
  }
}

}  // namespace ratecheck
