// Picks a filing's indications from among all the figures that are labelled as one.
#include "assess/indications.h"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>

#include "assess/tracing.h"
#include "figure/strings.h"

namespace ratecheck {
namespace {

std::string name_by_keys(const Figure& figure, bool is_total) {
  std::string name = figure.coverage();
  for (std::size_t i = 0; figure.coverage().empty() && i < figure.keys.size(); ++i) {
    const Dimension& dimension = *figure.field->dimensions[i];
    if (dimension.goes_without_saying(figure.keys[i])) continue;
    name += (name.empty() ? "" : ", ") + format_key(dimension, figure.keys[i]);
  }
  if (name.empty()) return "Total";
  return is_total && figure.coverage().empty() ? "Total, " + name : capitalized(name);
}

class IndicationFinder {
 public:
  IndicationFinder(const RuleBook& book, Evaluator& evaluator, const Figures& figures,
                   const Facts& facts, const Graph& graph)
      : book_(book), evaluator_(evaluator), figures_(figures), facts_(facts), graph_(graph) {}

  std::vector<Indication> run() {
    for (const RangeLayout& range : book_.ranges)
      add_stated({range.max, range.proposed}, Indication::Unit::maximum_change);
    const bool has_range = !found_.empty();
    if (found_.empty()) add_stated(false);
    if (found_.empty()) add_labelled();
    if (found_.empty()) add_stated(true);
    // As the filing first lists them, but with a combined range last.
    std::ranges::stable_sort(found_, {}, [&](const Indication& one) {
      const auto restated = first_listed_.find(one.figure);
      return std::pair(
          has_range && one.is_total,
          figures_[restated == first_listed_.end() ? one.figure : restated->second].place);
    });
    trace_indications(found_, book_.cookbook, figures_, facts_, graph_);
    return std::move(found_);
  }

 private:
  void add_stated(bool fallback) {
    for (const IndicationLayout& layout : book_.indications) {
      if (layout.fallback == fallback) add_stated(layout, Indication::Unit::change);
    }
  }

  void add_stated(const IndicationLayout& layout, Indication::Unit unit) {
    evaluator_.for_each(layout.figure, [&] {
      const Value filed = evaluator_.evaluate(layout.figure);
      if (filed.missing || figures_in(filed.term).empty()) return;
      const Figure& figure = figures_[figures_in(filed.term).front()];
      Indication& added = found_.emplace_back(
          Indication{figure.id, name_by_keys(figure, layout.is_total), unit,
                     layout.is_total || figure.field->combines_coverages, filed.term});
      const Value proposed =
          layout.proposed ? evaluator_.evaluate(*layout.proposed) : Value::absent("");
      if (!proposed.missing) added.proposed = proposed.term;
    });
  }

  bool is_for_the_whole_period(const Figure& figure) const {
    const Fact& fact = facts_[figure.id];
    return fact.grid != nullptr && figure.cell.kind == CellKind::number && !fact.period &&
           !facts_.is(figure.id, concepts::kPrior) && !facts_.is_for_a_class(figure.id) &&
           !is_of_another_quantity(fact);
  }

  // Under the headings "Indicated" and "Proposed" stand ratios and factors as well as changes.
  static bool is_of_another_quantity(const Fact& fact) {
    const auto says = [&](Concept wanted) {
      return std::ranges::any_of(std::span(fact.labels).first(2), [&](const Meaning* label) {
        return label != nullptr && label->is(wanted);
      });
    };
    const auto is_bare = [](const Meaning* label) {
      return label != nullptr && label->subject.size() == 1 && !label->is(concepts::kQuantity) &&
             (label->is(concepts::kIndication) || label->is(concepts::kProposal));
    };
    const bool is_total =
        fact.stub().role == TableLine::Role::total || fact.heading().role == TableLine::Role::total;
    return (is_bare(fact.labels[0]) || is_bare(fact.labels[1])) && says(concepts::kQuantity) &&
           !says(concepts::kRateChange) && !is_total;
  }

  void add_labelled() {
    std::vector<FigureId> proposals;
    for (const Figure& figure : figures_.all()) {
      if (facts_.is(figure.id, concepts::kIndication)) {
        if (is_for_the_whole_period(figure)) add_labelled(figure);
      } else if (figure.cell.number.style.percent && facts_.is(figure.id, concepts::kProposal) &&
                 is_for_the_whole_period(figure)) {
        proposals.push_back(figure.id);
      }
    }
    trace_indications(found_, book_.cookbook, figures_, facts_, graph_);
    const std::vector<Indication> all = found_;
    std::erase_if(found_, [&](const Indication& one) {
      return std::ranges::any_of(all, [&](const Indication& other) {
        return other.figure != one.figure && supersedes(other, one);
      });
    });
    for (const Indication& one : found_) {
      first_listed_[one.figure] = std::ranges::find_if(all, [&](const Indication& other) {
                                    return have_one_scope(one.figure, other.figure);
                                  })->figure;
    }
    const Indication* last = acted_on();
    for (Indication& indication : found_)
      indication.proposed = proposal_for(indication, &indication == last, proposals);
    name_the_unnamed();
  }

  void add_labelled(const Figure& figure) {
    const bool is_change = figure.cell.number.style.percent;
    if (!is_change && !facts_.is(figure.id, concepts::kIndicatedRate)) return;
    found_.push_back({figure.id, facts_.coverage_of(figure.id),
                      is_change ? Indication::Unit::change : Indication::Unit::amount,
                      facts_.is_total_of_coverages(figure.id), figure.term});
  }

  bool have_one_scope(FigureId a, FigureId b) const {
    if (facts_.is_total_of_coverages(a) && facts_.is_total_of_coverages(b))
      return facts_.vocabulary().read(facts_.coverage_of(a)).words ==
             facts_.vocabulary().read(facts_.coverage_of(b)).words;
    return facts_.is_total_of_coverages(a) == facts_.is_total_of_coverages(b) &&
           facts_[a].coverage() == facts_[b].coverage();
  }

  bool has_credibility(const Indication& indication) const {
    return facts_.is(indication.figure, concepts::kCredibilityWeighted) ||
           std::ranges::any_of(graph_.behind({&indication.figure, 1}),
                               [&](FigureId id) { return facts_.is(id, concepts::kCredibility); });
  }

  // Whether `one` is only a step on the way to `other`, or restates it.
  bool supersedes(const Indication& other, const Indication& one) const {
    if (one.unit != other.unit) return one.unit == Indication::Unit::amount;
    const bool is_equal =
        same_when_printed(figures_[one.figure].cell.number, figures_[other.figure].cell.number);
    const bool is_same_scope = have_one_scope(one.figure, other.figure);
    // A memorandum or a cover page may give one without saying what it is for.
    const bool is_restated =
        is_equal &&
        (one.coverage.empty() ||
         (one.is_total && other.is_total && facts_[one.figure].grid != facts_[other.figure].grid));
    if (!is_same_scope && !is_restated) return false;
    if (const bool theirs = has_credibility(other); is_same_scope && theirs != has_credibility(one))
      return theirs && (other.is_traced || !one.is_traced || !is_equal);
    if (one.is_traced != other.is_traced) return other.is_traced;
    const auto rank = [&](const Indication& any) {
      return std::tuple(graph_.origin_of(any.figure) == any.figure, !any.coverage.empty(),
                        graph_.behind({&any.figure, 1}).size(), any.figure);
    };
    const bool is_copy = graph_.origin_of(one.figure) == graph_.origin_of(other.figure);
    return (is_equal || is_copy) && rank(other) > rank(one);
  }

  // Of several for the whole filing, the last that leads to no other is the one that is acted on.
  const Indication* acted_on() const {
    const auto last =
        std::ranges::find_if(found_.rbegin(), found_.rend(), [&](const Indication& one) {
          return std::ranges::none_of(found_, [&](const Indication& other) {
            return &other != &one && graph_.rests_on(other.figure, one.figure);
          });
        });
    return last == found_.rend() ? nullptr : &*last;
  }

  std::optional<Term> proposal_for(const Indication& indication, bool is_last,
                                   std::vector<FigureId> proposals) const {
    if (indication.unit == Indication::Unit::amount) return std::nullopt;
    std::ranges::stable_partition(
        proposals, [&](FigureId id) { return facts_[id].grid == facts_[indication.figure].grid; });
    if (indication.coverage.empty() && !is_last) return std::nullopt;
    for (const FigureId id : proposals) {
      if (have_one_scope(id, indication.figure)) return figures_[id].term;
    }
    for (const FigureId id : std::views::reverse(proposals)) {
      if (is_last && (indication.is_total || found_.size() == 1) && facts_[id].coverage().empty())
        return figures_[id].term;
    }
    return std::nullopt;
  }

  // Two for one coverage, as an industry's and a company's, are told apart by their labels.
  void name_the_unnamed() {
    const std::vector<Indication> all = found_;
    for (Indication& one : found_) {
      const std::string label = facts_.name_of(one.figure);
      if (std::ranges::count(all, one.coverage, &Indication::coverage) > 1) {
        one.coverage = one.coverage.empty() ? label : fmt::format("{}: {}", one.coverage, label);
      } else if (one.coverage.empty()) {
        one.coverage = "Total";
      }
    }
  }

  const RuleBook& book_;
  Evaluator& evaluator_;
  const Figures& figures_;
  const Facts& facts_;
  const Graph& graph_;
  std::vector<Indication> found_;
  FlatMap<FigureId, FigureId> first_listed_;  // A summary may restate each.
};

}  // namespace

std::vector<Indication> find_indications(const RuleBook& book, Evaluator& evaluator,
                                         const Figures& figures, const Facts& facts,
                                         const Graph& graph) {
  return IndicationFinder(book, evaluator, figures, facts, graph).run();
}

std::vector<FigureId> figures_of(std::span<const Indication> indications) {
  std::vector<FigureId> figures;
  std::ranges::transform(indications, std::back_inserter(figures), &Indication::figure);
  return figures;
}

}  // namespace ratecheck
