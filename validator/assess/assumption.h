// A reviewer's own selection in place of the filer's, such as a trend or the effective date.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "assess/workings.h"
#include "recognise/recognition.h"
#include "rules/language/evaluator.h"
#include "rules/rule.h"

namespace ratecheck {

// As the user wrote it.
struct AssumptionRequest {
  std::string name;
  std::string coverage;  // Empty for every coverage.
  std::string value;
  std::string origin;  // The place that an error names.
};

// Reads "NAME=VALUE" or "COVERAGE:NAME=VALUE". A name may end in an age, as in "@24".
// Throws InputError.
AssumptionRequest parse_assumption(std::string_view text);

struct Assumption {
  const Selection* selection = nullptr;
  std::string coverage;
  Term value;
  std::string value_text;
  std::optional<int> age;  // Of a development factor, where the user gave one.
  std::vector<std::string> filed_texts;
  std::vector<std::pair<FigureId, Term>> replacements;

  // "selected development factor at 24 months"
  std::string title() const;
  // "annual loss trend of 7% for Collision, in place of the filed 5.0%"
  std::string text() const;
  bool reaches(const Term& term) const;
};

// In the order in which they apply: where two replace one figure, the later holds.
// Throws InputError, which lists what could have been written.
std::vector<Assumption> resolve_assumptions(std::span<const AssumptionRequest> requests,
                                            const RuleBook& book, const Recognition& recognition,
                                            std::span<const FigureId> indications,
                                            const Workings& workings, Evaluator& evaluator);

// Something that a reviewer can assume in this filing.
struct AssumptionChoice {
  std::string name;  // As a request gives it.
  std::string title;
  std::string coverage;  // Empty for every coverage.
  std::vector<std::string> filed_texts;
};

std::vector<AssumptionChoice> assumption_choices(const RuleBook& book,
                                                 const Recognition& recognition,
                                                 std::span<const FigureId> indications,
                                                 const Workings& workings, Evaluator& evaluator);

}  // namespace ratecheck
