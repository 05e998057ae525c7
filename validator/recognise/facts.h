// What each figure is: its concepts, from its row and column or from its template's field.
#pragma once

#include <array>
#include <map>
#include <vector>

#include "recognise/recognition.h"

namespace ratecheck {

// It points into the recognition, which must outlive it.
class Facts {
 public:
  Facts(const Recognition& recognition, const Vocabulary& vocabulary);
  Facts(const Facts&) = delete;
  Facts& operator=(const Facts&) = delete;

  bool is(FigureId id, Concept wanted) const;

  // Null for a figure that a template read.
  const Grid* grid_of(FigureId id) const { return fact(id).grid; }
  // As a person would name it.
  std::string exhibit_of(FigureId id) const;

 private:
  struct Fact {
    const Grid* grid = nullptr;
    std::array<const Meaning*, 2> labels{};
  };

  const Fact& fact(FigureId id) const;

  const Figures& figures_;
  std::vector<Fact> facts_;  // By figure.
  std::map<const Field*, Meaning> field_meanings_;
};

}  // namespace ratecheck
