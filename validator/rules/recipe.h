// The textbook formulas of ratemaking, over concepts. docs/writing-rules.md has the XML.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "document/xml_file.h"
#include "rules/language/expression.h"

namespace ratecheck {

struct Recipe {
  struct Operand {
    // A sum or a product takes in any number of figures, or none.
    enum class Takes { one, sum, product };

    std::string concept_id;
    Takes takes = Takes::one;
    const Definition* definition = nullptr;  // Stands for it in the formula.
  };

  std::string concept_id;  // Of the figure that it works out.
  std::string kind;        // Of inference, which says under what rule it is checked.
  bool is_usual = false;   // Labels alone are enough to question a figure that departs from it.
  // A table whose wording has this concept has as good as printed the formula.
  std::string named_by;
  std::string source;  // For people to read.
  std::vector<Operand> operands;
  Expression formula;
};

// Something that an indication takes from a supporting exhibit.
struct InputConcept {
  std::string concept_id;
  std::string title;
};

// An indication is by the first method whose concept it rests on.
struct RatemakingMethod {
  std::string name;
  std::string concept_id;
};

struct Cookbook {
  std::vector<Recipe> recipes;
  std::vector<InputConcept> inputs;
  std::vector<RatemakingMethod> methods;
  std::deque<Definition> operands;

  // Gives false for an element that is none of its own. Throws InputError.
  bool load(const XmlElement& element, const Schema& schema);
};

// The concept that an attribute names. Throws InputError if the vocabulary lacks it.
std::string concept_named_by(const XmlElement& element, const char* attribute,
                             const Vocabulary& vocabulary);

}  // namespace ratecheck
