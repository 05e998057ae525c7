// A rating plan: the steps of a manual's algorithm, pointing at its tables. docs/rating.md has the
// XML.
#pragma once

#include <string>
#include <vector>

#include "document/location.h"
#include "document/xml_file.h"

namespace ratecheck {

// The attributes are carried as written, and a rater makes sense of them.
struct Step {
  enum class Action {
    premium,  // Its steps give the premium of each of its coverages.
    policy,   // Its steps go on from the sum of those.
    let,
    start,
    multiply,
    divide,
    add,
    subtract,
    at_least,
    at_most,
    round,
    gap,  // What a draft could not settle. `name` says what.
  };

  Action action = Action::multiply;
  std::string name;
  std::string coverages;
  std::string optional;
  std::string only;
  std::string when;
  std::string otherwise;

  // Its operand is one of `table`, `text`, `value` and its own steps.
  std::string table;
  std::string row;
  std::string keys;
  std::string column;
  std::string between;
  std::string beyond;
  std::string text;
  std::string value;
  std::string each;
  std::string as;
  std::string decimals;
  std::vector<Step> steps;

  std::string to;
  std::string way;

  std::string where;  // In the plan, or in the manual that it was drafted from.
  // Only in a draft.
  Place place;
  std::string number;  // The manual's own, by which its rules may speak of the step.
};

struct Plan {
  std::vector<Step> steps;

  std::vector<const Step*> gaps() const;
};

std::string_view name_of(Step::Action action);

// Throws InputError with the line of the first mistake.
Plan read_plan(const SourceFile& source);
std::string plan_xml(const Plan& plan);

}  // namespace ratecheck
