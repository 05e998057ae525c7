// Figures that stand in text: sums that a sentence works out, and percentages that it restates.
#pragma once

#include <span>

#include "derive/inference.h"

namespace ratecheck {

// Adds the figures that it finds to `figures`, which are those of `inference`.
void check_sentences(std::span<const Document> documents, Figures& figures, Inference& inference);

}  // namespace ratecheck
