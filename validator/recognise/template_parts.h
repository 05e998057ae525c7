// What the loaders of both kinds of template share. A mistake is reported at its element.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

#include "recognise/template.h"

namespace ratecheck {

template <typename Item>
auto& declare_in(Schema& schema, const XmlElement& element, Item item) {
  try {
    return schema.add(std::move(item));
  } catch (const std::invalid_argument& error) {
    element.fail(error.what());
  }
}

inline Pattern pattern_of(const XmlElement& element, const char* attribute, std::string source) {
  Pattern pattern(std::move(source));
  if (const std::string error = element.is_built_in() ? "" : pattern.error(); !error.empty())
    element.fail(fmt::format("the pattern in \"{}\" is not valid: {}", attribute, error));
  return pattern;
}

inline KeyType key_type_of(const XmlElement& element) {
  return static_cast<KeyType>(
      element.choice("type", {"text", "coverage", "period", "year", "date", "number"}));
}

inline FieldType field_type_of(const XmlElement& element) {
  return static_cast<FieldType>(
      element.choice("type", {"number", "percent", "count", "date", "period", "text"}));
}

inline void refuse_repeated_keys(const XmlElement& element,
                                 const std::vector<const Dimension*>& dimensions) {
  for (const Dimension* dimension : dimensions) {
    if (std::ranges::count(dimensions, dimension) > 1)
      element.fail(fmt::format("the key \"{}\" is given twice", dimension->name));
  }
}

}  // namespace ratecheck
