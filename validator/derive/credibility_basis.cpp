// A standard for full credibility, against the probability and the tolerance that it is said to
// have.
#include <algorithm>

#include "actuarial/credibility.h"
#include "derive/inference.h"
#include "derive/sentences.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

// The probability, the tolerance, the quantile and the standard.
constexpr std::size_t kFiguresOfAPlainStandard = 4;

void check_basis(const Grid& grid, std::span<const FigureId> figures, bool is_a_row,
                 Inference& inference) {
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
  if ((is_a_row && !grid.mentions(concepts::kSeverity, inference.vocabulary())) ||
      figures.size() <= kFiguresOfAPlainStandard || inference.support_of({&claim, 1}).passed > 0)
    inference.adopt_underived({{claim}, "the stated probability and tolerance give"}, grid.name,
                              "quantile");
}

}  // namespace

void check_credibility_bases(std::span<const Grid> grids, Inference& inference) {
  const auto is_probability = [](const TableLine& line) { return line.is(concepts::kProbability); };
  for (const Grid& grid : grids) {
    for (const GridView view : views_of(grid)) {
      if (std::ranges::none_of(view.series(), is_probability)) continue;
      // Each coverage may have a basis of its own.
      const GridView across{&grid, !view.transposed};
      std::vector<FigureId> all;
      for (const std::size_t position : view.data()) {
        const std::vector<FigureId> own = across.figures_of(position);
        check_basis(grid, own, view.data().size() > 1, inference);
        all.insert(all.end(), own.begin(), own.end());
      }
      check_basis(grid, all, false, inference);
    }
  }
}

void check_stated_standards(std::span<const Sentence> sentences, Figures& figures,
                            Inference& inference) {
  // Tables of standards are worked from rounded quantiles, and so differ by a few claims.
  const Term rounding = Term::uncertain(1, {0.995, 1.005});
  static const Pattern kStandard(R"(\b(\d{1,2},\d{3}|\d{3,4}) claims\b)");
  static const Pattern kProbability(
      R"((\d\d(?:\.\d)?%) (?:probability|confidence|chance|of the time)|\b(?:p ?=|probability of|confidence level of) ?(\d\d(?:\.\d)?%))");
  static const Pattern kTolerance(
      R"(\b(?:within|k ?=|tolerance of) ?(?:±|\+/-)? ?(\d\d?(?:\.\d)?%))");
  static const Pattern kOtherVariance(
      "severity|variation|variance|pure premium|aggregate|rounded|adjust|multipl");
  for (const Sentence& sentence : sentences) {
    const auto standard = kStandard.find(sentence.text);
    const auto probability = standard ? kProbability.find(sentence.text) : std::nullopt;
    const auto tolerance = probability ? kTolerance.find(sentence.text) : std::nullopt;
    if (!standard || !probability || !tolerance || kStandard.matches(standard->rest) ||
        kOtherVariance.matches(sentence.text))
      continue;
    const double chance = parse_number(*probability->capture).value_or(PrintedNumber()).value;
    const double within = parse_number(*tolerance->capture).value_or(PrintedNumber()).value;
    const auto id =
        sentence.figure_at(*standard->capture, "standard for full credibility", figures);
    if (!id || chance <= 0.5 || within <= 0) continue;
    inference.adopt(
        {{{*id, {full_credibility_standard(normal_quantile((1 + chance) / 2), within) * rounding}}},
         "the stated probability and tolerance give"},
        "", "quantile");
  }
}

}  // namespace ratecheck
