// A ratio or a change that is the weighted mean of its years, or of its coverages. The weights
// may stand in another table.
#include <fmt/format.h>

#include <algorithm>

#include "derive/explanation.h"

namespace ratecheck {
namespace {

using Parts = std::vector<FigureId>;

constexpr std::size_t kMostColumnsOfYears = 3;
constexpr std::size_t kMostWeights = 10;

class MeanSearch {
 public:
  MeanSearch(Siblings figures, FactSearch& search, const Inference& inference)
      : figures_(figures), search_(search), inference_(inference) {}

  // `parts_of` gives what a figure would be the mean of.
  void try_parts(const std::function<Parts(FigureId)>& parts_of, std::string_view of_what) {
    const Parts sample = parts_of(figures_[0]);
    if (sample.size() < 2) return;
    for (const FigureId weight : search_.nearest(concepts::kVolume, sample.back(), kMostWeights)) {
      // A year's weight is no coverage's.
      if (search_.period_of(weight) && !search_.period_of(sample[0]) &&
          inference_.facts().is(weight, concepts::kYearWeight))
        continue;
      try_mean(parts_of, search_.quantity_of(weight),
               fmt::format("the mean of its {}, inferred to be weighted by [{}] of {}, is", of_what,
                           inference_.facts().name_of(weight),
                           place_of(weight, figures_[0], inference_.facts())));
    }
    if (search_.period_of(sample[0]))
      try_mean(parts_of, std::nullopt, "the plain mean inferred for it is");
  }

  Explanation result() { return std::move(best_); }

 private:
  std::optional<Term> mean_of(const Parts& parts, std::optional<QuantityId> weighting) const {
    std::vector<Term> terms;
    std::vector<Term> weights;
    std::set<FigureId> used;
    for (const FigureId part : parts) {
      terms.push_back(inference_.term(part));
      if (!weighting) continue;
      const auto weight = search_.nearest(*weighting, part);
      if (!weight || !used.insert(*weight).second) return std::nullopt;
      weights.push_back(inference_.term(*weight));
    }
    if (terms.size() < 2) return std::nullopt;
    return weighting ? weighted_mean(terms, weights) : mean(terms);
  }

  void try_mean(const std::function<Parts(FigureId)>& parts_of, std::optional<QuantityId> weighting,
                std::string basis) {
    if (best_.is_complete()) return;
    Explanation tried{.proposal = {.basis = std::move(basis)}, .kind = "recipe"};
    for (const FigureId id : figures_) {
      if (const auto term = mean_of(parts_of(id), weighting))
        tried.proposal.claims.push_back({id, {*term}});
    }
    if (!tried.is_found()) return;
    // Like weights give like means, so only those that differ count as tries.
    const Claim& first = tried.proposal.claims[0];
    tries_.insert(round_to(first.methods[0].value(),
                           inference_.figures()[first.target].cell.number.style.decimals));
    if (weighting) tried.inputs = {*weighting};
    if (!is_believed(tried, tries_.size(), inference_) ||
        !tried.proposal.support.beats(best_.proposal.support))
      return;
    if (tried.proposal.support.passed >= kSiblingsForAnError) tried.failure_kind = "shared-recipe";
    best_ = std::move(tried);
  }

  Siblings figures_;
  FactSearch& search_;
  const Inference& inference_;
  std::set<double> tries_;
  Explanation best_;
};

// The figures of a total's row or column that are for coverages: those since the total before it,
// or all of them.
Parts coverages_before(FigureId total, bool all, const FactSearch& search, const Facts& facts) {
  const Fact& fact = facts[total];
  const bool is_across =
      fact.heading().role == TableLine::Role::total && fact.stub().role != TableLine::Role::total;
  const GridView view{fact.grid, is_across};
  Parts parts;
  for (const FigureId id : view.figures_of(is_across ? fact.row : fact.column)) {
    if (id == total) break;
    if (facts.is_total_of_coverages(id)) {
      if (!all) parts.clear();
    } else if (!facts[id].coverage().empty()) {
      // Of a coverage's several rows, the last is its conclusion.
      if (!parts.empty() && facts[parts.back()].coverage() == facts[id].coverage() &&
          search.quantity_of(parts.back()) != search.quantity_of(id))
        parts.pop_back();
      parts.push_back(id);
    }
  }
  return parts;
}

}  // namespace

Explanation explain_by_years(Siblings figures, FactSearch& search, const Inference& inference) {
  const Facts& facts = inference.facts();
  if (search.period_of(figures[0]) || !facts.is(figures[0], concepts::kExperience)) return {};
  MeanSearch means(figures, search, inference);
  std::size_t columns = 0;
  for (const FigureId latest : search.nearest(concepts::kExperience, figures[0], kMostWeights)) {
    if (!search.period_of(latest) || ++columns > kMostColumnsOfYears) continue;
    const QuantityId quantity = search.quantity_of(latest);
    const auto years_of = [&](FigureId id) {
      Parts years;
      const auto own = search.nearest(quantity, id);
      for (const FigureId year : own ? search.figures_of(quantity) : Parts()) {
        if (facts[year].grid == facts[*own].grid &&
            facts[year].coverage() == facts[*own].coverage())
          years.push_back(year);
      }
      return years;
    };
    means.try_parts(years_of, "years");
  }
  return means.result();
}

Explanation explain_by_parts(Siblings figures, FactSearch& search, const Inference& inference) {
  const Facts& facts = inference.facts();
  const FigureId whole = figures[0];
  if (figures.size() > 1 || !facts[whole].coverage().empty() ||
      !facts.is(whole, concepts::kExperience))
    return {};
  std::size_t tries = 0;
  for (const FigureId part : search.nearest(concepts::kExperience, whole, kMostWeights)) {
    const Term parts = search.sum_over_coverages(search.quantity_of(part), search.period_of(whole));
    Explanation tried{
        .proposal = {{{whole, {parts}}},
                     fmt::format("the coverages' [{}] add up to", facts.name_of(part))},
        .kind = "recipe"};
    if (figures_in(parts).size() > 1 && is_believed(tried, ++tries, inference)) return tried;
  }
  return {};
}

Explanation explain_by_coverages(Siblings figures, FactSearch& search, const Inference& inference) {
  if (!inference.facts().is_total_of_coverages(figures[0])) return {};
  MeanSearch means(figures, search, inference);
  for (const bool all : {false, true}) {
    means.try_parts(
        [&](FigureId id) { return coverages_before(id, all, search, inference.facts()); },
        "coverages");
  }
  return means.result();
}

}  // namespace ratecheck
