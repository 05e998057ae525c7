// Markdown, as PDF converters write it: prose, pipe tables and tab-separated lines.
#pragma once

#include <string>
#include <string_view>

#include "document/document.h"
#include "read/limits.h"

namespace ratecheck {

// All three take text that decode_text has cleaned.
bool has_pipe_table(std::string_view text);
// Whether a line has a heading, emphasis, a tag or an escape.
bool has_markup(std::string_view line);
Page read_markdown(const std::string& file, std::string_view text, ReadBudget& budget);

}  // namespace ratecheck
