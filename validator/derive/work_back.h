// Works back from the indication, and explains each figure that it meets and that nothing has
// derived: as a selection, by a recipe, as a mean, or as a copy from another exhibit.
#pragma once

#include <set>
#include <span>
#include <vector>

#include "derive/explanation.h"

namespace ratecheck {

class WorkBack {
 public:
  WorkBack(std::span<const Grid> grids, const ExhibitIndex& exhibits, Evaluator& evaluator,
           Inference& inference);

  // Totals of ratios come before other totals, since their weights may stand in another table.
  void roll_up();
  // It may be run again when the graph has grown.
  void run();

 private:
  std::vector<FigureId> starting_points();
  std::vector<FigureId> open_siblings_of(FigureId id) const;
  void explain(FigureId id);
  Explanation best_for(Siblings figures);
  void keep_selections_free(Explanation& found);
  void explain_apart(Explanation& first);
  void adopt(const Explanation& explanation);
  void note_unexplained(Siblings figures, const std::string& missing);

  Evaluator& evaluator_;
  Inference& inference_;
  const Facts& facts_;
  FactSearch search_;
  std::set<QuantityId> tried_;
};

}  // namespace ratecheck
