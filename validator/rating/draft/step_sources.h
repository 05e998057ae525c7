// Gives each step that a reader found its table, its sentence or its column of the book.
#pragma once

#include <string>
#include <vector>

#include "rating/draft/draft.h"

namespace ratecheck {

// A step may become several, and be preceded by a gap. `coverages` are parted by commas.
std::vector<Step> with_sources(const std::vector<Step>& steps, const std::string& coverages,
                               const Manual& manual, const Vocabulary& vocabulary,
                               std::vector<StepUse>& uses);

}  // namespace ratecheck
