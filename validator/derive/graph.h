// The derivation graph: for each figure, the formula, copy or selection that gives it.
#pragma once

#include <span>
#include <vector>

#include "figure/flat_hash.h"
#include "recognise/grid.h"
#include "rules/check.h"

namespace ratecheck {

struct Edge {
  enum class Kind { formula, copy, selection };
  // How sure it is that the filer worked this way. A surer edge takes the place of another.
  enum class Standing { disputed, inferred, in_workbook, prescribed };

  Kind kind = Kind::formula;
  // What the figure is worked from. A selection has its nearest candidate, or a constant if it
  // has none.
  Term value;
  bool follows = true;  // The figure moves when its inputs do.
  Standing standing = Standing::inferred;
  // Other formulas that give the figure as well. A correction is sure only where they agree.
  std::vector<Term> rivals;

  std::vector<FigureId> inputs() const { return figures_in(value); }
};

class Graph {
 public:
  // Takes an equation for one figure, and ignores any other check.
  void add(const Check& check);
  void add(std::span<const Check> checks);
  void add_selection(FigureId selected, const Term& candidate, bool follows);
  void add_repeat(FigureId repeat, const Term& first);
  void add_rival(FigureId figure, const Term& formula);

  // The figure is said to come from these tables, though it was not found how.
  void add_loose_end(FigureId figure, std::vector<const Grid*> tables);
  std::span<const Grid* const> loose_end_of(FigureId figure) const;

  // Null for a figure that nothing gives. It is valid until the next edge is added.
  const Edge* edge_of(FigureId id) const;
  // The figure at the end of a chain of copies.
  FigureId origin_of(FigureId id) const;

  // The figures that `results` rest on, and those themselves, each after its inputs.
  std::vector<FigureId> behind(std::span<const FigureId> results) const;
  bool rests_on(FigureId result, FigureId input) const;

 private:
  FlatMap<FigureId, Edge> edges_;
  FlatMap<FigureId, std::vector<const Grid*>> loose_ends_;
};

// The part of a graph that leads to some results, which can also be walked forwards.
class Trace {
 public:
  Trace() = default;
  Trace(const Graph& graph, std::span<const FigureId> results);

  // Each after its inputs.
  const std::vector<FigureId>& figures() const { return figures_; }
  bool contains(FigureId id) const { return users_.contains(id); }
  // The figures that rest on `changed`, and those themselves.
  FlatSet<FigureId> ahead_of(std::span<const FigureId> changed) const;

 private:
  std::vector<FigureId> figures_;
  FlatMap<FigureId, SmallVector<FigureId, 2>> users_;
};

}  // namespace ratecheck
