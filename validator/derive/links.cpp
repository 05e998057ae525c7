// Links an input that cites nothing to the exhibit that has the same concept, coverage and period.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "derive/explanation.h"
#include "derive/likeness.h"

namespace ratecheck {
namespace {

// Labels that only share a word need this many digits of agreement, and those that share none
// need a run of distinctive values.
constexpr double kDigitsForAWord = 1.5;
constexpr double kDigitsForNoWord = 6;
// How alike labels must be for one figure to differ, and for all to.
constexpr double kLikenessForASlip = 0.4;
constexpr double kLikenessWithoutACitation = 0.8;
constexpr std::size_t kFewestValuesInARun = 3;
constexpr std::size_t kMostFiguresLookedUp = 12;
constexpr std::size_t kMostNamesakes = 6;

struct Route {
  QuantityId source{};
  std::size_t form = 0;  // Among kFormsOfACopy.

  auto operator<=>(const Route&) const = default;
};

struct SourceLink {
  Explanation explanation;
  FigureId sample{};  // One of its sources.
  bool shares_concept = false;
  double likeness = 0;
  int authority = 0;

  auto rank() const {
    const Support& support = explanation.proposal.support;
    return std::tuple(static_cast<int>(support.passed) - static_cast<int>(support.failed),
                      authority > 0, shares_concept, authority, likeness);
  }
};

class LinkSearch {
 public:
  LinkSearch(Siblings figures, FactSearch& search, const Inference& inference)
      : figures_(figures), search_(search), inference_(inference), facts_(inference.facts()) {
    for (const InputConcept& input : inference.cookbook().inputs) add_concept({input.concept_id});
    add_concept(concepts::kIndication);
    add_concept(concepts::kExperience);
  }

  Explanation run(const std::function<void(FigureId)>& prepare) {
    std::optional<SourceLink> best;
    for (const Route& route : routes_by_value()) {
      SourceLink link = link_by(route);
      if (!is_borne_out(link)) continue;
      prepare(link.sample);
      if (!weigh(link) || (best && link.rank() <= best->rank())) continue;
      best = std::move(link);
    }
    if (!best) best = namesake(prepare);
    if (!best) return {};
    Explanation& found = best->explanation;
    // A slip in a lone figure would only have kept it from being found.
    found.proposal.is_found_by_value = found.proposal.claims.size() < kFewestValuesInARun &&
                                       (!best->shares_concept || best->authority == 0);
    found.proposal.has_spare_source = true;
    found.failure_kind = is_sure(*best) ? "carried" : "link";
    found.chance = 0;
    return std::move(found);
  }

 private:
  void add_concept(Concept wanted) {
    if (!concept_ && facts_.is(figures_[0], wanted)) concept_ = wanted;
  }

  std::vector<Route> routes_by_value() {
    // For each, one of its sources, and the values that found it.
    std::map<Route, std::pair<FigureId, std::set<double>>> found;
    for (const FigureId id : figures_.first(std::min(figures_.size(), kMostFiguresLookedUp))) {
      const PrintedNumber& copy = inference_.figures()[id].cell.number;
      for (std::size_t form = 0; form < kFormsOfACopy.size(); ++form) {
        const auto [scale, shift] = kFormsOfACopy[form];
        // The source may be the coarser of the two.
        const Interval near = Interval::around((copy.value - shift) / scale,
                                               (form == 0 ? 10 : 1) * copy.radius() / scale);
        for (const FigureId source : search_.valued(near)) {
          if (!kFormsOfACopy[form].suits(inference_.figures()[source].cell.number) ||
              !may_be_source(source, id))
            continue;
          auto& [sample, finders] = found[{search_.quantity_of(source), form}];
          sample = source;
          finders.insert(copy.value);
        }
      }
    }
    std::vector<Route> routes;
    for (const auto& [route, finding] : found) {
      const auto& [sample, finders] = finding;
      if (finders.size() >= kFewestValuesInARun || shares_concept(sample) ||
          likeness_to(sample) > 0)
        routes.push_back(route);
    }
    return routes;
  }

  bool shares_concept(FigureId source) const { return concept_ && facts_.is(source, *concept_); }

  double likeness_to(FigureId source) const {
    const Words own = subject_of(figures_[0], false);
    const double by_labels = likeness_of(own, subject_of(source, false));
    return by_labels > 0 ? by_labels : likeness_of(own, subject_of(source, true)) / 2;
  }

  bool may_be_source(FigureId source, FigureId user) const {
    const auto far = search_.remoteness(source, user);
    if (!far || search_.quantity_of(source) == search_.quantity_of(user) ||
        facts_.is_for_a_class(source) ||
        facts_.is(source, concepts::kPrior) != facts_.is(user, concepts::kPrior))
      return false;
    return facts_[source].grid != facts_[user].grid || !far->is_after;
  }

  SourceLink link_by(const Route& route) const {
    SourceLink link{{.kind = "link", .inputs = {route.source}}};
    Proposal& proposal = link.explanation.proposal;
    for (const FigureId id : figures_) {
      const auto source = search_.nearest(route.source, id);
      if (!source || !may_be_source(*source, id) || !inference_.is_number(*source)) continue;
      // Where the tables do not say whose they are, the nearest need not be the one that is meant.
      if (!inference_.holds(id, kFormsOfACopy[route.form].of(inference_.term(*source))) &&
          has_twin(*source, id))
        continue;
      if (proposal.claims.empty()) link.sample = *source;
      proposal.claims.push_back({id, {kFormsOfACopy[route.form].of(inference_.term(*source))}});
    }
    if (proposal.claims.empty()) return link;
    proposal.basis = fmt::format("{} of {}, which it is inferred to repeat, is",
                                 search_.is_on_a_diagonal(link.sample)
                                     ? "the diagonal"
                                     : fmt::format("[{}]", facts_.name_of(link.sample)),
                                 place_of(link.sample, figures_[0], facts_));
    link.shares_concept = shares_concept(link.sample);
    link.likeness = likeness_to(link.sample);
    proposal.support = inference_.support_of(proposal.claims);
    if (!link.shares_concept) keep_agreeing_coverages(link);
    return link;
  }

  // Two methods, or paid and incurred losses, agree for the old years and are still not the same
  // thing. So without a concept in common, only a lone difference is taken for a slip.
  void keep_agreeing_coverages(SourceLink& link) const {
    Proposal& proposal = link.explanation.proposal;
    const bool is_named =
        link.likeness >= kLikenessForASlip || search_.is_on_a_diagonal(link.sample);
    if (proposal.support.failed == 0 || (proposal.support.failed == 1 && is_named)) return;
    std::set<std::string_view> differing;
    for (const Claim& claim : proposal.claims) {
      if (!inference_.holds(claim.target, claim.methods[0]))
        differing.insert(facts_[claim.target].coverage());
    }
    std::erase_if(proposal.claims, [&](const Claim& claim) {
      return differing.contains(facts_[claim.target].coverage());
    });
    proposal.support = inference_.support_of(proposal.claims);
  }

  bool has_twin(FigureId source, FigureId user) const {
    const int gap = search_.remoteness(source, user).value_or(Remoteness()).coverage;
    return std::ranges::any_of(
        search_.figures_of(search_.quantity_of(source)), [&](FigureId other) {
          const auto far = search_.remoteness(other, user);
          return far && far->coverage == gap &&
                 inference_.term(other).value() != inference_.term(source).value();
        });
  }

  Words subject_of(FigureId id, bool with_title) const {
    const Fact& fact = facts_[id];
    Words words = with_title ? fact.grid->meaning.subject : Words();
    for (const Meaning* label : fact.labels) {
      if (label != nullptr && !label->is_coverage)
        words.insert(words.end(), label->subject.begin(), label->subject.end());
    }
    return words;
  }

  bool labels_conflict(FigureId source) const {
    return std::ranges::any_of(facts_[source].labels, [&](const Meaning* theirs) {
      return std::ranges::any_of(facts_[figures_[0]].labels, [&](const Meaning* own) {
        return theirs != nullptr && own != nullptr && conflict(*theirs, *own);
      });
    });
  }

  // Equal values alone never link a single number.
  bool is_borne_out(const SourceLink& link) const {
    const Support& support = link.explanation.proposal.support;
    if (support.passed == 0 || support.failed > support.passed ||
        (support.failed > 0 && labels_conflict(link.sample)))
      return false;
    if (link.shares_concept && support.failed == 0) return true;
    if (link.shares_concept || link.likeness > 0)
      return support.evidence >= kDigitsForAWord * static_cast<double>(1 + support.failed);
    return support.telling >= kFewestValuesInARun && support.evidence >= kDigitsForNoWord &&
           support.failed == 0;
  }

  // The source is the figure that is selected or derived. Gives false if it is the copy.
  bool weigh(SourceLink& link) const {
    const Graph& graph = inference_.graph();
    for (const Claim& claim : link.explanation.proposal.claims) {
      if (graph.rests_on(figures_in(claim.methods[0])[0], claim.target)) return false;
    }
    const FigureId origin = graph.origin_of(link.sample);
    const Edge* edge = graph.edge_of(origin);
    if (edge != nullptr || search_.is_on_a_diagonal(origin))
      link.authority = 1 + (origin == link.sample ? 1 : 0) +
                       (edge != nullptr && edge->kind == Edge::Kind::selection ? 1 : 0);
    // Two plain figures that agree say little of which is the source, so the one that is further
    // from the indication is taken for it.
    return link.authority > 0 || (link.likeness > 0 && !facts_[link.sample].grid->shares_page_with(
                                                           *facts_[figures_[0]].grid));
  }

  // The one quantity in another exhibit that derives or selects the same concept.
  std::optional<SourceLink> namesake(const std::function<void(FigureId)>& prepare) {
    std::optional<SourceLink> found;
    if (!concept_ || facts_.is(figures_[0], concepts::kExperience)) return found;
    const std::vector<const Grid*> cited = search_.tables_mentioned_by(figures_[0]);
    for (const FigureId source : search_.nearest(*concept_, figures_[0], kMostNamesakes)) {
      const bool is_cited = std::ranges::count(cited, facts_[source].grid) > 0;
      // A rule of its own compares permissible ratios, which may or may not include adjustment
      // expense.
      if (search_.remoteness(source, figures_[0])->is_on_the_page() ||
          (!is_cited && facts_.is(source, concepts::kPermissible)))
        continue;
      SourceLink link = link_by({search_.quantity_of(source)});
      const auto is_near = [&](const Claim& claim) {
        return is_a_try_at(claim.target, claim.methods[0].value(), inference_);
      };
      if (!link.explanation.is_found() ||
          (!is_cited && link.likeness < kLikenessWithoutACitation) || labels_conflict(source) ||
          !std::ranges::all_of(link.explanation.proposal.claims, is_near))
        continue;
      prepare(source);
      if (!weigh(link) || link.authority < 2) continue;
      if (found) return std::nullopt;
      found = std::move(link);
    }
    return found;
  }

  // Whether a figure that differs from its source can only be wrong.
  bool is_sure(const SourceLink& link) const {
    const Support& support = link.explanation.proposal.support;
    if (link.authority == 0) return false;
    if (support.passed >= 2) return link.shares_concept || support.is_majority();
    return link.shares_concept && support.passed == 1;
  }

  Siblings figures_;
  FactSearch& search_;
  const Inference& inference_;
  const Facts& facts_;
  std::optional<Concept> concept_;  // The narrowest that the figures have.
};

}  // namespace

Explanation explain_by_link(Siblings figures, FactSearch& search, const Inference& inference,
                            const std::function<void(FigureId)>& prepare) {
  return LinkSearch(figures, search, inference).run(prepare);
}

}  // namespace ratecheck
