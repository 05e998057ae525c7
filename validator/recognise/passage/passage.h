// Templates that read line by line, for exhibits whose columns do not survive as cells: keys in
// page headings, single-spaced or stacked rows, redlines, and figures within footnotes.
#pragma once

#include <span>
#include <vector>

#include "recognise/form/section.h"
#include "recognise/recognition.h"

namespace ratecheck {

// Adds the template's fields to the schema. Throws InputError.
Template load_passages(const XmlElement& root, Schema& schema);

// Whether one says what the template needs. `documents` holds the lines of each.
bool has_passages(const Template& layout, std::span<const std::vector<Line>> documents);

void read_passages(const Template& layout, std::span<const std::vector<Line>> documents,
                   Recognition& result);

}  // namespace ratecheck
