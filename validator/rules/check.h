// One statement of a rule, applied to one figure.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "figure/bounds.h"
#include "recognise/gap.h"
#include "rules/language/evaluator.h"
#include "rules/rule.h"

namespace ratecheck {

struct Check {
  const Rule* rule = nullptr;
  const Statement* statement = nullptr;
  std::string coverage;
  std::string group;  // Its key of the rule's `per`.
  std::string item;   // "earned premium for 2018 Q2"

  std::string basis;  // Of an inferred check, in place of its statement's.

  SmallVector<FigureId, 4> subjects;  // The figures that make up the filed side; never empty.
  std::optional<FigureId> figure;     // Set where the filed side is one figure as printed.
  std::optional<FigureId> source;     // Set where the other side is too.
  // Another figure would serve as well, so a slip in the source would not show.
  bool has_spare_source = false;
  // Only their being equal paired the two, so a slip in either would leave a gap and no finding.
  bool is_found_by_value = false;
  Term filed;
  Term expected;
  Estimate recomputed;
  bool passed = false;

  bool is_equation() const { return statement->relation == Statement::Relation::equals; }
  bool is_condition() const { return statement->relation == Statement::Relation::holds; }
  // It rests on a figure that the reader had to guess at, so a failure would be only a note.
  bool is_doubtful(const Figures& figures) const;
  // Whether it passes with some figures changed. A condition cannot be tried again.
  bool passes_with(const Trial& trial) const;
};

// Those of both sides, some perhaps more than once.
void visit_figures(const Check& check, const std::function<void(FigureId)>& visit);

// A check that could not be made.
struct Omission {
  const Rule* rule = nullptr;
  std::string reason;
  std::optional<FigureId> figure;
  bool whole_statement = false;  // The filing has none of the figures that it would check.
  bool of_equation = false;
};

struct Checks {
  std::vector<Check> made;
  std::vector<Omission> omitted;
  std::vector<Gap> gaps;  // What inference could not make out.
};

void apply_statement(const Rule& rule, const Statement& statement, Evaluator& evaluator,
                     const Figures& figures, Checks& checks);

// Decides a check by the first of its methods that passes, or else the first that can be worked.
// Gives the reason if none can.
std::string judge(Check& check, std::size_t methods,
                  const std::function<Value(std::size_t)>& method, const Figures& figures);

// Whether `filed` can stand in this relation to `limit`, given how both are rounded.
bool can_hold(Statement::Relation relation, const Term& filed, const Term& limit,
              const Figures& figures);

}  // namespace ratecheck
