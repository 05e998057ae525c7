#include "derive/inference.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "derive/work_back.h"
#include "figure/characters.h"
#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr double kMostDigitsOfOneFigure = 7;
constexpr double kLargestSlip = 0.25;
constexpr double kDigitsToSpare = 2;
constexpr std::size_t kRowsForEachException = 5;
constexpr std::size_t kRowsForEachExceptionIfNamed = 3;
constexpr std::size_t kMostInputsToResemble = 4;

// Agreement counts by how far the figure is from what it could equal for no reason: zero, one, or
// one of its own inputs.
double evidence_of(const Figure& target, const Term& expected, Interval bounds,
                   const Figures& figures) {
  const double value = target.term.value();
  double distance = std::min(std::abs(value), std::abs(value - 1));
  if (const auto inputs = expected.as_figure() ? std::vector<FigureId>{} : figures_in(expected);
      inputs.size() <= kMostInputsToResemble) {
    for (const FigureId input : inputs)
      distance = std::min(distance, std::abs(value - figures[input].term.value()));
  }
  const double tolerance =
      (expected.as_figure() ? 0 : bounds.width()) + 2 * target.cell.number.radius();
  return distance <= tolerance ? 0
                               : std::min(std::log10(distance / tolerance), kMostDigitsOfOneFigure);
}

// Where a column is only an age or a coverage, its row names the figure.
std::string item_for(const Figure& figure, const Facts& facts) {
  const Fact& fact = facts[figure.id];
  if (fact.grid == nullptr || fact.stub().label.empty()) return figure.describe();
  const TableLine& heading = fact.heading();
  if (fact.is_in_a_triangle() || heading.is(concepts::kBareValue)) return facts.describe(figure.id);

  if (heading.meaning.age_span)
    return fmt::format("{} factor for {}", fact.stub().label, heading.label);
  if (heading.meaning.is_coverage && fact.stub().tag.empty() && !facts.name_of(figure.id).empty())
    return fmt::format("{}{} {}", facts.describe(figure.id), fact.period ? "," : " for",
                       heading.label);
  return figure.describe();
}

}  // namespace

bool Support::convinces(double candidates, bool is_named) const {
  const std::size_t exceptions = std::max<std::size_t>(
      1, (passed + failed) / (is_named ? kRowsForEachExceptionIfNamed : kRowsForEachException));
  if (failed > exceptions || passed + failed < 3) return false;
  const double left = failed == 0 ? evidence - strongest : evidence;
  return left >= std::log10(candidates) +
                     kDigitsToSpare * static_cast<double>(std::max<std::size_t>(failed, 1));
}

bool Support::beats(const Support& other) const {
  if (passed == 0 || other.passed == 0)
    return passed > other.passed || (other.passed + other.failed == 0 && failed > 0);
  const auto net = [](const Support& s) {
    return static_cast<double>(s.passed) - 2 * static_cast<double>(s.failed);
  };
  // A tie goes to the one tried first, which is the simpler.
  return net(*this) != net(other) ? net(*this) > net(other) : evidence > other.evidence + 1;
}

Term Inference::sharpened(FigureId id) const {
  const Edge* edge = graph_.edge_of(id);
  return edge == nullptr || edge->kind == Edge::Kind::selection ||
                 !is_sharper(edge->value, term(id))
             ? term(id)
             : step(figures_[id].describe(), edge->value);
}

bool Inference::holds(FigureId target, const Term& expected) const {
  return !std::isnan(expected.value()) &&
         can_hold(Statement::Relation::equals, term(target), expected, figures_);
}

Support Inference::support_of(std::span<const Claim> claims) const {
  Support support;
  std::set<double> seen;
  for (const Claim& claim : claims) {
    std::optional<double> evidence;
    bool defined = false;
    for (const Term& method : claim.methods) {
      const Interval bounds =
          std::isnan(method.value()) ? Interval::unbounded() : estimate(method).bounds;
      if (!bounds.bounded()) continue;
      defined = true;
      if (method.as_figure() ? holds(claim.target, method)
                             : meet(estimate(term(claim.target)).bounds, bounds)) {
        evidence = evidence_of(figures_[claim.target], method, bounds, figures_);
        break;
      }
    }
    if (defined) ++(evidence ? support.passed : support.failed);
    if (!evidence || !seen.insert(term(claim.target).value()).second) continue;
    support.evidence += *evidence;
    support.telling += *evidence > 0 ? 1 : 0;
    support.strongest = std::max(support.strongest, *evidence);
  }
  return support;
}

bool Inference::keep_better(Proposal& best, std::vector<Claim> claims, std::string basis) const {
  const Support support = support_of(claims);
  if (!support.beats(best.support)) return false;
  best = {std::move(claims), std::move(basis), support};
  return true;
}

void Inference::adopt(const Proposal& proposal, const std::string& group, std::string_view kind,
                      std::string_view failure_kind) {
  if (proposal.claims.empty()) return;
  const auto [rule, statement] = statement_of(book_, kind);
  const auto failure = statement_of(book_, failure_kind.empty() ? kind : failure_kind);
  for (const Claim& claim : rule == nullptr ? std::span<const Claim>() : proposal.claims) {
    const Figure& figure = figures_[claim.target];
    Check check{.rule = rule,
                .statement = statement,
                .coverage = figure.coverage(),
                .group = group,
                .item = claim.item.empty() ? item_for(figure, facts_) : claim.item,
                .basis = proposal.basis,
                .subjects = {claim.target},
                .figure = claim.target,
                .has_spare_source = proposal.has_spare_source,
                .is_found_by_value = proposal.is_found_by_value,
                .filed = figure.term};
    const auto method = [&](std::size_t i) { return Value(claim.methods[i]); };
    if (!judge(check, claim.methods.size(), method, figures_).empty()) continue;
    if (!check.passed) std::tie(check.rule, check.statement) = failure;
    // Its footnote may say why it is an exception.
    if (!check.passed && figure.cell.footnoted &&
        statement->relation == Statement::Relation::equals)
      std::tie(check.rule, check.statement) = statement_of(book_, "apparent-relation");
    if (check.rule == nullptr) continue;
    // A formula that nothing follows leaves the true one still to be found.
    const bool discredited = proposal.support.passed == 0 && proposal.support.failed > 2;
    if (discredited) {
      in_dispute_.insert(claim.target);
    } else {
      graph_.add(check);
    }
    checks_.made.push_back(std::move(check));
  }
}

void Inference::adopt_underived(Proposal proposal, const std::string& group,
                                std::string_view kind) {
  std::erase_if(proposal.claims, [&](const Claim& claim) { return is_derived(claim.target); });
  adopt(proposal, group, kind);
}

void Inference::require(FigureId subject, bool holds, const std::string& group,
                        std::string_view kind, std::string basis) {
  const auto [rule, statement] = statement_of(book_, kind);
  if (rule == nullptr) return;
  if (!holds) in_dispute_.insert(subject);
  const Figure& figure = figures_[subject];
  checks_.made.push_back({.rule = rule,
                          .statement = statement,
                          .coverage = figure.coverage(),
                          .group = group,
                          .item = std::move(basis),
                          .subjects = {subject},
                          .figure = subject,
                          .filed = figure.term,
                          .passed = holds});
}

void Inference::note_gap(std::string_view kind, Gap gap) {
  const Rule* rule = statement_of(book_, kind).first;
  if (rule == nullptr) return;
  checks_.omitted.push_back({rule, fmt::format("{}: {}", gap.location.where(), gap.what)});
  checks_.gaps.push_back(std::move(gap));
}

void Inference::note_gap(std::string_view kind, FigureId figure, std::string_view what) {
  const Figure& subject = figures_[figure];
  note_gap(kind,
           {subject.location(), "", fmt::format("{}: {}", subject.describe(), what), {figure}});
}

void Inference::note_gap(std::string_view kind, const GridSeries& series, std::string_view what) {
  const TableLine& line = series.line();
  const std::string name =
      line.tag.empty() ? line.label : fmt::format("({}) {}", line.tag, line.label);
  Gap gap{locate(line.place, ""), series.grid().short_name, fmt::format("{}: {}", trim(name), what),
          series.view.figures_of(series.index)};
  std::erase_if(gap.figures, [&](FigureId id) { return is_derived(id) || !is_number(id); });
  if (!gap.figures.empty()) note_gap(kind, std::move(gap));
}

void infer(std::span<const Grid> grids, Evaluator& evaluator, Inference& inference) {
  // What runs over the years needs one coverage at a time.
  const std::vector<Grid> by_coverage = split_by_group(grids);
  const ExhibitIndex exhibits(grids);
  apply_printed_formulas(grids, exhibits, inference);
  tie_citations(grids, exhibits, inference);
  infer_triangles(by_coverage, inference);
  infer_trend_factors(grids, inference);
  infer_on_level_factors(by_coverage, inference);
  infer_heading_weights(grids, inference);
  infer_rolling_years(by_coverage, inference);
  infer_relations(grids, inference);
  infer_comparisons(by_coverage, inference);
  infer_trend_fits(by_coverage, inference);
  WorkBack work_back(grids, exhibits, evaluator, inference);
  work_back.roll_up();
  infer_totals(grids, inference);
  work_back.run();
  infer_ties(grids, inference);
  // A tie may lead on to more that needs explaining.
  work_back.run();
  check_lookup_tables(grids, inference);
  infer_credibility_tables(grids, inference);
  check_credibility_bases(grids, inference);
  check_applied_selections(grids, inference);
  check_adjustments(grids, inference);
  check_trend_periods(grids, inference);
  check_amounts(grids, inference);
  check_impact_tables(grids, inference);
  check_factor_tables(grids, inference);
}

void set_aside_doubtful(const RuleBook& book, const Figures& figures, Checks& checks) {
  const Rule* note = statement_of(book, "doubtful-reading").first;
  for (Check& check : checks.made) {
    if (!check.passed && note != nullptr && check.is_doubtful(figures)) check.rule = note;
  }
}

bool is_from_elsewhere(const TableLine& line, const Grid& grid) {
  return std::ranges::any_of(
      std::array{concepts::kPrior, concepts::kIndustry, concepts::kCountrywide},
      [&](Concept source) { return line.is(source) && !grid.meaning.is(source); });
}

bool is_within_a_slip(double filed, double recomputed) {
  return std::abs(filed - recomputed) <= kLargestSlip * std::abs(recomputed);
}

std::string group_of(const GridView& view, std::size_t series) {
  return view.grid->name + "\n" + view.name_of(series);
}

std::map<Date, FigureId> by_period(const GridView& view, std::size_t series) {
  std::map<Date, FigureId> figures;
  for (const std::size_t position : view.data()) {
    const auto end = view.positions()[position].period;
    const auto id = view.at(series, position);
    if (end && id && !figures.emplace(*end, *id).second) return {};
  }
  return figures;
}

}  // namespace ratecheck
