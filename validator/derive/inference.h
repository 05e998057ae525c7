// Checks that come from what a table itself prints, rather than from a rule's expression. Each is
// made under the rule whose <inferred as="..."/> names its kind.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "derive/exhibit_index.h"
#include "derive/graph.h"
#include "derive/patterns.h"
#include "derive/series.h"
#include "recognise/facts.h"
#include "recognise/grid.h"
#include "rules/check.h"
#include "rules/inferred.h"

namespace ratecheck {

// What one figure should be, by any of some methods.
struct Claim {
  FigureId target{};
  std::vector<Term> methods;
  std::string item;  // In place of the figure's own description.
};

// How far the figures bear out some claims.
struct Support {
  std::size_t passed = 0;
  std::size_t failed = 0;
  // In decimal digits: the agreements would happen by chance once in ten to this power.
  double evidence = 0;
  double strongest = 0;     // That of the best single figure.
  std::size_t telling = 0;  // The figures that add to it.

  // Whether a relation found among `candidates` is believed, and would be with one figure wrong.
  // One that its headings name survives more rows that break it.
  bool convinces(double candidates, bool is_named = false) const;
  bool all_but_one_of(std::size_t fewest) const { return failed < 2 && passed + failed >= fewest; }
  bool is_majority() const { return passed > failed; }
  bool beats(const Support& other) const;
};

struct Proposal {
  std::vector<Claim> claims;
  std::string basis;  // "its printed formula, (1) x (2), gives"
  Support support;
  // As in Check.
  bool has_spare_source = false;
  bool is_found_by_value = false;
};

class Inference {
 public:
  Inference(const RuleBook& book, const Facts& facts, const Figures& figures, Checks& checks,
            Graph& graph)
      : book_(book), facts_(facts), figures_(figures), checks_(checks), graph_(graph) {}

  const Cookbook& cookbook() const { return book_.cookbook; }
  const Vocabulary& vocabulary() const { return facts_.vocabulary(); }
  const Facts& facts() const { return facts_; }
  const Figures& figures() const { return figures_; }
  Graph& graph() const { return graph_; }
  Patterns& patterns() { return patterns_; }
  const Term& term(FigureId id) const { return figures_[id].term; }
  bool is_number(FigureId id) const { return figures_[id].cell.kind == CellKind::number; }
  bool is_derived(FigureId id) const { return graph_.edge_of(id) != nullptr; }
  // It fails a condition, or a printed formula that nothing follows.
  bool is_in_dispute(FigureId id) const { return in_dispute_.contains(id); }
  // The figure's own formula, where that has more digits than it prints.
  Term sharpened(FigureId id) const;

  bool holds(FigureId target, const Term& expected) const;
  Support support_of(std::span<const Claim> claims) const;
  // Puts the claims in place of `best` if the figures bear them out better, and says so.
  bool keep_better(Proposal& best, std::vector<Claim> claims, std::string basis) const;

  // Failures are of `failure_kind`, if given. Those of one `group` are one finding.
  void adopt(const Proposal& proposal, const std::string& group, std::string_view kind,
             std::string_view failure_kind = {});
  // The same, for those of its figures that nothing has derived yet.
  void adopt_underived(Proposal proposal, const std::string& group, std::string_view kind);
  // Records whether something that is no equation holds of a figure. `basis` says what is wrong.
  void require(FigureId subject, bool holds, const std::string& group, std::string_view kind,
               std::string basis);
  // Records what could not be checked, of a figure or of a whole row or column.
  void note_gap(std::string_view kind, Gap gap);
  void note_gap(std::string_view kind, FigureId figure, std::string_view what);
  void note_gap(std::string_view kind, const GridSeries& series, std::string_view what);

 private:
  const RuleBook& book_;
  const Facts& facts_;
  const Figures& figures_;
  Checks& checks_;
  Graph& graph_;
  Patterns patterns_;
  std::set<FigureId> in_dispute_;
};

// Runs the steps below, the surest first, since a figure is derived only once.
void infer(std::span<const Grid> grids, Evaluator& evaluator, Inference& inference);

// Makes a note of each failure that rests on a figure which the reader had to guess at.
void set_aside_doubtful(const RuleBook& book, const Figures& figures, Checks& checks);

void apply_printed_formulas(std::span<const Grid> grids, const ExhibitIndex& exhibits,
                            Inference& inference);
void tie_citations(std::span<const Grid> grids, const ExhibitIndex& exhibits, Inference& inference);
void infer_triangles(std::span<const Grid> grids, Inference& inference);
void infer_trend_factors(std::span<const Grid> grids, Inference& inference);
void infer_on_level_factors(std::span<const Grid> grids, Inference& inference);
void infer_heading_weights(std::span<const Grid> grids, Inference& inference);
void infer_rolling_years(std::span<const Grid> grids, Inference& inference);
void infer_relations(std::span<const Grid> grids, Inference& inference);
void infer_comparisons(std::span<const Grid> grids, Inference& inference);
void infer_totals(std::span<const Grid> grids, Inference& inference);
void infer_trend_fits(std::span<const Grid> grids, Inference& inference);
void infer_ties(std::span<const Grid> grids, Inference& inference);
void check_credibility_bases(std::span<const Grid> grids, Inference& inference);
void check_applied_selections(std::span<const Grid> grids, Inference& inference);
void check_adjustments(std::span<const Grid> grids, Inference& inference);
void check_trend_periods(std::span<const Grid> grids, Inference& inference);
void check_amounts(std::span<const Grid> grids, Inference& inference);
void check_impact_tables(std::span<const Grid> grids, Inference& inference);
void check_factor_tables(std::span<const Grid> grids, Inference& inference);
void check_lookup_tables(std::span<const Grid> grids, Inference& inference);
void infer_credibility_tables(std::span<const Grid> grids, Inference& inference);

// As Inference::adopt, but a column that proves to be worked from the unrounded results before it
// is held to them.
void adopt_unrounded(const Proposal& proposal, const std::string& group, std::string_view kind,
                     std::string_view failure_kind, Inference& inference);

// Whether a claim fails by so little that rounding to a digit which is not shown would explain it.
bool misses_narrowly(const Claim& claim, const Inference& inference);

// Whether a row's label says that it comes from other data than its table's, as "Prior total" does.
bool is_from_elsewhere(const TableLine& line, const Grid& grid);

// Whether a filed figure is as near to a recomputed one as a slip would leave it.
bool is_within_a_slip(double filed, double recomputed);

// The name under which a series' failures are grouped.
std::string group_of(const GridView& view, std::size_t series);

// A series' figures by the end of each period, where the positions are periods.
std::map<Date, FigureId> by_period(const GridView& view, std::size_t series);

}  // namespace ratecheck
