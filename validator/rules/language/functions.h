// The operators and functions of the rule language. docs/writing-rules.md describes each.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "rules/language/value.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

struct Arguments : std::span<const Value> {
  const Vocabulary& vocabulary;  // For a function that reads a label.
};

struct Function {
  std::string_view name;
  std::vector<Type> parameters;
  Type result;
  // No argument is missing.
  Value (*apply)(Arguments);
};

// Throws std::invalid_argument, listing the forms that the name has.
const Function& find_function(std::string_view name, const std::vector<Type>& arguments);

std::string_view name_of(Type type);
// Throws std::invalid_argument for a type that is a series already.
Type series_of(Type type);

const std::vector<Function>& all_functions();

// The parts of all_functions().
std::vector<Function> general_functions();
std::vector<Function> actuarial_functions();

}  // namespace ratecheck
