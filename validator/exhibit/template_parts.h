// What the loaders of both kinds of template share. A mistake is reported at its element.
#pragma once

#include <fmt/format.h>

#include <stdexcept>
#include <string>
#include <utility>

#include "exhibit/template.h"

namespace ratecheck {

template <typename Item>
auto& declare_in(Schema& schema, const XmlElement& element, Item item) {
  try {
    return schema.add(std::move(item));
  } catch (const std::invalid_argument& error) {
    element.fail(error.what());
  }
}

inline Pattern pattern_of(const XmlElement& element, const char* attribute,
                          const std::string& source) {
  try {
    return Pattern(source);
  } catch (const std::invalid_argument& error) {
    element.fail(fmt::format("the pattern in \"{}\" is not valid: {}", attribute, error.what()));
  }
}

}  // namespace ratecheck
