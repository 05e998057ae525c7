// Makes any text fit to show.
#pragma once

#include <string>
#include <string_view>

#include "figure/small_vector.h"

namespace ratecheck {

// With control characters made visible, so that a filing cannot drive the terminal.
std::string printable(std::string_view text);

// Lines of at most `width` characters where the words allow, each after the first indented.
SmallVector<std::string_view, 4> wrapped_lines(std::string_view text, std::size_t width,
                                               std::size_t indent);
std::string wrapped(std::string_view text, std::size_t width, std::string_view indent);

}  // namespace ratecheck
