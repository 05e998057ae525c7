// Which headings stand over each column of a manual's table.
#pragma once

#include <string>
#include <vector>

#include "table/outline.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

// By line and then column. A heading that spans columns is repeated in each.
std::vector<std::vector<std::string>> headings_over(const Outline& outline,
                                                    const std::vector<int>& columns, bool is_text,
                                                    const Vocabulary& vocabulary);

}  // namespace ratecheck
