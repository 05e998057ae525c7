// The expressions of the rule language, with their names resolved and their types checked.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "rules/language/dimensions.h"
#include "rules/language/functions.h"

namespace ratecheck {

struct Definition;

struct Expression {
  enum class Kind {
    constant,
    field,
    key,  // The current key of `dimensions[0]`.
    definition,
    call,      // Operators are calls too.
    keyed,     // operands[0], with each of `dimensions` set to the operand that follows.
    series,    // operands[0] over `dimensions[0]`; `clauses` names the other operands.
    choice,    // if
    fallback,  // else
    all,       // and
    any,       // or
    exists,
    corrected,
  };
  enum class Clause { from, to, where, last };

  Kind kind = Kind::constant;
  Type type = Type::number;
  Value constant;
  const Field* field = nullptr;
  const Definition* definition = nullptr;
  const Function* function = nullptr;
  std::vector<const Dimension*> dimensions;
  std::vector<Clause> clauses;
  std::vector<Expression> operands;

  Dimensions needs;  // The keys that must be set for it to have one value.
  bool uses_corrections = false;
};

struct Definition {
  std::string name;
  std::string title;  // With one, it shows as a row of working.
  std::string source;
  Expression expression;
};

using DefinitionLookup = std::function<const Definition*(std::string_view)>;

inline constexpr int kDeepestNesting = 200;

// Throws std::invalid_argument, naming the mistake.
Expression parse_expression(std::string_view text, const Schema& schema,
                            const DefinitionLookup& definitions, int deepest = kDeepestNesting);

}  // namespace ratecheck
