// What each figure is: its concepts, coverage and period, from its labels or its template's field.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <vector>

#include "recognise/recognition.h"

namespace ratecheck {

struct Fact {
  const Grid* grid = nullptr;  // Null for a figure that a template read.
  std::size_t row = 0;
  std::size_t column = 0;
  // What names its quantity: its row, column and group, or else its table's title.
  std::array<const Meaning*, 3> labels{};
  const Meaning* scope = nullptr;  // The label that gives its coverage.
  std::optional<Date> period;
  // It has a line to itself, and owes nothing to the column that it stands under.
  bool is_lone = false;

  const TableLine& stub() const { return grid->rows[row]; }
  const TableLine& heading() const { return grid->columns[column]; }
  std::string_view coverage() const { return scope->coverage(); }
  bool is_in_a_triangle() const {
    return grid != nullptr && stub().period &&
           (heading().meaning.age || heading().meaning.age_span);
  }
};

// It points into the recognition, which must outlive it.
class Facts {
 public:
  Facts(const Recognition& recognition, const Vocabulary& vocabulary);
  Facts(const Facts&) = delete;
  Facts& operator=(const Facts&) = delete;

  const Fact& operator[](FigureId id) const;
  const Vocabulary& vocabulary() const { return vocabulary_; }

  bool is(FigureId id, Concept wanted) const { return is(id, wanted, 0); }
  // Whether it takes in several coverages.
  bool is_total_of_coverages(FigureId id) const;
  // Whether its row is a territory, a class or the like.
  bool is_for_a_class(FigureId id) const;

  // The words of its row and column that say what it is, without its coverage and year.
  std::string name_of(FigureId id) const;
  // That, with its year.
  std::string describe(FigureId id) const;
  // As a person would name it.
  std::string exhibit_of(FigureId id) const;
  // Its coverage as the filing prints it, or the name of its total.
  std::string coverage_of(FigureId id) const;

 private:
  bool is(FigureId id, Concept wanted, int depth) const;
  bool is_by_its_look(FigureId id, Concept wanted) const;
  const TableLine* total_line_of(FigureId id) const;
  const Meaning* quantity_before(FigureId id) const;
  void add_row(const Grid& grid, std::size_t row);

  const Figures& figures_;
  const Vocabulary& vocabulary_;
  Meaning nothing_;
  Fact unknown_{.scope = &nothing_};
  std::vector<Fact> facts_;                  // By figure.
  std::map<std::string, Meaning> meanings_;  // Of the titles and coverages of templates' fields.
};

}  // namespace ratecheck
