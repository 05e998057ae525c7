// Where a figure comes from, in words.
#pragma once

#include <string>

#include "assess/review.h"

namespace ratecheck {

class Provenance {
 public:
  // What to call a check that has no words of its own. A rule's id serves those who write rules.
  enum class Naming { by_rule, plain };

  Provenance(const Review& review, Naming naming);

  // Takes the inputs of the indication that an exhibit of their own states to need no other source.
  void accept_inputs_of(const Indication& indication);

  // "its printed formula, (1) x (2), gives 1.639", "carried from" and so on.
  std::string how(FigureId id, const Edge& edge) const;
  // Whether the figure fails the check that gave it its edge.
  bool differs(FigureId id) const;
  // For a figure with no edge. Nothing for data, which is where a branch should stop.
  std::string why_it_stops(FigureId id) const;

 private:
  const Review& review_;
  Naming naming_;
  FlatMap<FigureId, const Check*> checks_;
  FlatMap<FigureId, std::string> gaps_;
  FlatSet<FigureId> supported_;
};

}  // namespace ratecheck
