// Reads the figures that stand beside a label or within a sentence.
#pragma once

#include <optional>

#include "exhibit/reading.h"
#include "exhibit/section.h"

namespace ratecheck {

void read_value(const ValueLayout& layout, const Section& section, const Reading& reading);

// The text after the first such label.
std::optional<std::string> text_beside(const Pattern& label, const Section& section);

}  // namespace ratecheck
