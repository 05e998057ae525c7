// Markdown that strikes its old text as ~~this~~, and may underline the new.
#pragma once

#include <string>
#include <string_view>

#include "document/document.h"

namespace ratecheck {

bool has_struck_markdown(std::string_view text);

// Every line keeps its number.
std::string with_revisions(std::string_view markdown, Revisions revisions);

}  // namespace ratecheck
