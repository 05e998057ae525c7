// Reads the figures that stand beside a label or within a sentence.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "recognise/form/reading.h"
#include "recognise/form/section.h"

namespace ratecheck {

struct FoundValue {
  Place place;
  Cell cell;
  bool in_prose = false;
  const ValueLayout* layout = nullptr;
  std::string_view sentence;  // That of its label, where its key is.
};

std::vector<FoundValue> values_in(const Section& section);
void read_value(const FoundValue& value, const Reading& reading);

// The text after the first such label.
std::optional<std::string> text_beside(const Pattern& label, const Section& section);

}  // namespace ratecheck
