// The tree from each indication down to its inputs, and why each branch stops.
#pragma once

#include <string>
#include <string_view>

#include "assess/review.h"

namespace ratecheck {

// For every indication, or for those of one coverage. Throws InputError if it has none.
std::string trace_text(const Review& review, std::string_view coverage);

}  // namespace ratecheck
