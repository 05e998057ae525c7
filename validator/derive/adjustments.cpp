// Adjustments that a table prints: each is applied, just once, and to a figure of its own kind.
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

bool repeats_an_unadjusted_amount(const GridSeries& results, const GridSeries& factors,
                                  Concept claim, const Inference& inference) {
  const std::vector<std::size_t> years = results.filled();
  for (GridSeries earlier{factors.view, 0}; years.size() > 1 && earlier.index < factors.index;
       ++earlier.index) {
    const auto is_the_same = [&](std::size_t year) {
      const auto before = earlier.at(year);
      const auto after = results.at(year);
      return before && after && inference.term(*before).value() == inference.term(*after).value();
    };
    if (!earlier.line().is(claim) && std::ranges::all_of(years, is_the_same)) return true;
  }
  return false;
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
    const Term load =
        inference.term(*factor) - (inference.facts().is(*factor, concepts::kPercentage) ? 0 : 1);
    // A small count may round back to itself.
    const bool would_show = !inference.holds(*result, inference.term(*result) * (1 + load));
    if ((edge == nullptr || edge->kind == Edge::Kind::copy) && would_show &&
        repeats_an_unadjusted_amount(later, factors, claim, inference)) {
      return inference.require(
          *factor, false, group_of(factors.view, factors.index), "unapplied-load",
          fmt::format("the {} only repeats an earlier column, without the {} of {}",
                      later.line().label, factors.line().label,
                      inference.figures()[*factor].cell.text));
    }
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

// How many times over a result takes in a factor: 1 if it is applied once, and 2 if twice.
double power_of(FigureId factor, FigureId result, const Inference& inference) {
  constexpr double kNudge = 1.01;
  const Graph& graph = inference.graph();
  const FigureId origin = graph.origin_of(factor);
  const double base = inference.facts().is(origin, concepts::kPercentage) ? 1 : 0;
  Trial moved{{origin, {(inference.term(origin).value() + base) * kNudge - base}}};
  for (const FigureId id : graph.behind({&result, 1})) {
    const Edge* edge = graph.edge_of(id);
    if (edge == nullptr || id == origin ||
        std::ranges::none_of(edge->inputs(), [&](FigureId input) { return moved.contains(input); }))
      continue;
    moved[id] = {inference.term(id).value() + Calculation(edge->value).value(moved) -
                 edge->value.value()};
  }
  return moved.contains(result)
             ? std::log(moved[result].value / inference.term(result).value()) / std::log(kNudge)
             : 0;
}

// With no formula found, an earlier amount times the factors after it, and this one again.
bool fits_with_factor_twice(const GridSeries& factors, const GridSeries& results,
                            const Inference& inference) {
  const auto as_factor = [&](FigureId id) {
    return inference.term(id) + (inference.facts().is(id, concepts::kPercentage) ? 1 : 0);
  };
  std::vector<Claim> claims;
  for (const std::size_t position : results.view.data()) {
    const auto result = results.at(position);
    const auto factor = factors.view.figure_for(factors.index, position);
    if (!result || !factor) continue;
    Term worked = as_factor(*factor);
    for (std::size_t series = results.index; series-- > 0;) {
      const auto id = results.view.figure_for(series, position);
      if (!id || !inference.is_number(*id)) continue;
      if (!inference.facts().is(*id, concepts::kLikeAnAmount)) {
        worked = worked * as_factor(*id);
        continue;
      }
      if (series < factors.index) claims.push_back({*result, {inference.term(*id) * worked}});
      break;
    }
  }
  const Support support = inference.support_of(claims);
  return support.failed == 0 && support.convinces(1);
}

void check_applied_once(const GridSeries& factors, Inference& inference) {
  constexpr double kNearlyTwice = 1.9;
  const auto year = telling_year_of(factors, inference);
  const auto factor = year ? factors.at(*year) : std::nullopt;
  if (!year || !factor) return;
  for (GridSeries later = factors; ++later.index < factors.view.series().size();) {
    const auto result = later.at(*year);
    if (!result || !inference.facts().is(*result, concepts::kLikeAnAmount) ||
        inference.is_in_dispute(*result))
      continue;
    const bool is_derived = inference.is_derived(*result);
    const bool is_twice = is_derived ? power_of(*factor, *result, inference) > kNearlyTwice
                                     : fits_with_factor_twice(factors, later, inference);
    if (!is_derived && !is_twice) continue;
    inference.require(*factor, !is_twice, group_of(factors.view, factors.index), "doubled-load",
                      fmt::format("the {} takes in the {} of {} twice", later.line().label,
                                  factors.line().label, inference.figures()[*factor].cell.text));
    if (is_twice) return;
  }
}

// Looks through a formula's sums for a percentage beside money.
void check_units(FigureId result, const Term& formula, Inference& inference, int depth = 0) {
  constexpr int kDeepest = 6;
  const Term::Node* node = formula.node();
  if (node == nullptr || depth > kDeepest) return;
  for (const Term& operand : node->operands) check_units(result, operand, inference, depth + 1);
  if (node->operation != Operation::add && node->operation != Operation::subtract) return;
  auto ratio = node->operands[0].as_figure();
  auto amount = node->operands[1].as_figure();
  const Facts& facts = inference.facts();
  const auto is_a_ratio = [&](FigureId id) {
    return facts.is(id, concepts::kPercentage) ||
           (facts.is(id, concepts::kLikeARatio) && facts.is(id, concepts::kSaysRatio));
  };
  if (!ratio || !amount) return;
  if (is_a_ratio(*amount)) std::swap(ratio, amount);
  if (is_a_ratio(*amount) || !facts.is(*amount, concepts::kLikeAnAmount) ||
      inference.term(*ratio).value() == 0)
    return;
  const Cell& money = inference.figures()[*amount].cell;
  if (!money.number.style.currency && !facts.is(*amount, concepts::kMoney)) return;
  inference.require(
      *ratio, !is_a_ratio(*ratio), facts[result].grid->name, "ratio-added-to-amount",
      fmt::format("the {} adds the {}, a ratio of {}, to the {}, an amount of {}",
                  facts.name_of(result), facts.name_of(*ratio),
                  inference.figures()[*ratio].cell.text, facts.name_of(*amount), money.text));
}

// A loss ratio that has all the adjustment expense, over a permissible ratio that has lost it too.
void check_adjustment_expense(const Term& formula, Inference& inference) {
  const Facts& facts = inference.facts();
  const std::vector<FigureId> inputs = figures_in(formula);
  const auto permissible = std::ranges::find_if(
      inputs, [&](FigureId id) { return facts.is(id, concepts::kPermissible); });
  const auto experience = std::ranges::find_if(inputs, [&](FigureId id) {
    return facts.is(id, concepts::kLossRatio) && facts.is(id, concepts::kWholeLae) &&
           !facts.is(id, concepts::kPermissible);
  });
  if (permissible == inputs.end() || experience == inputs.end()) return;
  for (const FigureId id : inference.graph().behind({&*permissible, 1})) {
    if (!facts.is(id, concepts::kWholeLae) || facts.is(id, concepts::kPermissible) ||
        facts.is(id, concepts::kLossRatio) || !facts.is(id, concepts::kLikeARatio) ||
        inference.term(id).value() == 0)
      continue;
    return inference.require(
        id, false, "adjustment expense", "doubled-load",
        fmt::format(
            "the {} of {} comes off the permissible ratio, though the {} has that expense already",
            facts.name_of(id), inference.figures()[id].cell.text, facts.name_of(*experience)));
  }
}

// One figure of a row or a column stands for the rest.
void check_formula_of(const GridSeries& series, Inference& inference) {
  const std::vector<std::size_t> filled = series.filled();
  const auto id = filled.empty() ? std::nullopt : series.at(filled[0]);
  const Edge* edge = id ? inference.graph().edge_of(*id) : nullptr;
  if (!id || edge == nullptr || inference.facts()[*id].grid == nullptr || series.line().period)
    return;
  const Term formula = edge->value;
  if (std::ranges::any_of(
          figures_in(formula),
          [&](FigureId input) { return inference.facts().is(input, concepts::kLikeARatio); }) &&
      inference.holds(*id, formula)) {
    check_units(*id, formula, inference);
    check_adjustment_expense(formula, inference);
  }
}

}  // namespace

void check_adjustments(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    for (const GridSeries& series : series_of(grid)) {
      for (const auto& [factor, claim] : kAdjustments) {
        if (series.line().is(factor)) check_applied(series, claim, inference);
      }
      const auto names_it = [&](const Adjustment& one) { return series.line().is(one.factor); };
      if (series.line().is(concepts::kCatastropheLoad) ||
          std::ranges::any_of(kAdjustments, names_it))
        check_applied_once(series, inference);
      check_formula_of(series, inference);
    }
  }
}

}  // namespace ratecheck
