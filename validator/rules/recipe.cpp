#include "rules/recipe.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "figure/strings.h"
#include "rules/inferred.h"

namespace ratecheck {
namespace {

bool is_listed(const XmlElement& element, const char* attribute, std::string_view name) {
  const std::string list = element.optional(attribute);
  return std::ranges::count(split(list, ' '), name) > 0;
}

// "other_trend_factor" is a second operand with the concept trend-factor.
std::string concept_of_operand(std::string_view name) {
  constexpr std::string_view kOther = "other_";
  if (name.starts_with(kOther)) name.remove_prefix(kOther.size());
  return replaced(std::string(name), "_", "-");
}

Recipe recipe_of(const XmlElement& element, const Schema& schema,
                 std::deque<Definition>& definitions) {
  element.allow({"for", "sum", "product", "dates", "usual", "named-by", "as"});
  Recipe recipe{.concept_id = concept_named_by(element, "for", schema.vocabulary()),
                .kind = element.has("as") ? element.optional("as") : "recipe",
                .is_usual = element.flag("usual"),
                .named_by = element.has("named-by")
                                ? concept_named_by(element, "named-by", schema.vocabulary())
                                : "",
                .source = element.text()};
  if (std::ranges::count(inference_kinds(), recipe.kind) == 0)
    element.fail(fmt::format("\"{}\" is not a kind of inference", recipe.kind));
  const auto operand_named = [&](std::string_view name) -> const Definition* {
    using enum Recipe::Operand::Takes;
    for (const Recipe::Operand& known : recipe.operands) {
      if (known.definition->name == name) return known.definition;
    }
    std::string concept_id = concept_of_operand(name);
    if (!schema.vocabulary().has_concept(concept_id)) return nullptr;
    const Type type = is_listed(element, "dates", name) ? Type::date : Type::number;
    definitions.push_back({.name = std::string(name), .expression = {.type = type}});
    recipe.operands.push_back({std::move(concept_id),
                               is_listed(element, "sum", name)       ? sum
                               : is_listed(element, "product", name) ? product
                                                                     : one,
                               &definitions.back()});
    return &definitions.back();
  };
  try {
    // A template's field or key may have the name of a concept.
    static const Schema kNoFields;
    recipe.formula = parse_expression(recipe.source, kNoFields, operand_named);
  } catch (const std::invalid_argument& error) {
    element.fail(fmt::format("{} (in: {})", error.what(), recipe.source));
  }
  if (recipe.operands.empty() || recipe.formula.type != Type::number ||
      !recipe.formula.needs.empty())
    element.fail("a recipe works out a number from concepts alone");
  return recipe;
}

}  // namespace

std::string concept_named_by(const XmlElement& element, const char* attribute,
                             const Vocabulary& vocabulary) {
  std::string id = element.required(attribute);
  if (!vocabulary.has_concept(id)) element.fail(fmt::format("there is no concept \"{}\"", id));
  return id;
}

bool Cookbook::load(const XmlElement& element, const Schema& schema) {
  if (element.name() == "recipe") {
    recipes.push_back(recipe_of(element, schema, operands));
  } else if (element.name() == "input") {
    element.allow({"concept", "title"});
    inputs.push_back(
        {concept_named_by(element, "concept", schema.vocabulary()), element.required("title")});
  } else if (element.name() == "method") {
    element.allow({"name", "concept"});
    methods.push_back(
        {element.required("name"), concept_named_by(element, "concept", schema.vocabulary())});
  } else {
    return false;
  }
  return true;
}

}  // namespace ratecheck
