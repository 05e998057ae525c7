// Values separated by commas, semicolons or tabs.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "document/document.h"
#include "read/limits.h"

namespace ratecheck {

// Both take text that decode_text has cleaned. Text that is not CSV has no delimiter.
std::optional<char> csv_delimiter(std::string_view text);
Page read_csv(const std::string& file, std::string_view text, char delimiter, ReadBudget& budget);

}  // namespace ratecheck
