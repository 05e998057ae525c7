// Rows and columns whose concept the manifest gives, where their words do not.
#pragma once

#include <span>

#include "document/manifest.h"
#include "table/table.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

// Throws InputError for a concept that does not exist, or a label that no table has.
void apply_named_lines(const Manifest& manifest, const Vocabulary& vocabulary,
                       std::span<Table> tables);

}  // namespace ratecheck
