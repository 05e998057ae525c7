// Plain text, whose tables are set out with tabs or with spaces.
#pragma once

#include <string>
#include <string_view>

#include "document/document.h"
#include "read/limits.h"

namespace ratecheck {

// Takes text that decode_text has cleaned.
Page read_plain_text(const std::string& file, std::string_view text, ReadBudget& budget);

}  // namespace ratecheck
