// From the bytes of a text file, however it was saved, to clean UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace ratecheck {

// Whether the bytes are text in an encoding that decode_text knows.
bool is_text(std::string_view bytes);

// Reads UTF-8, UTF-16 or Windows-1252, and then does what clean_text does.
std::string decode_text(const std::string& file, std::string_view bytes);

// Gives valid UTF-8 in which lines end in "\n", every kind of space is " ", and nothing is
// invisible but tabs and form feeds. A line that is not UTF-8 is taken for Windows-1252.
std::string clean_text(std::string_view bytes);

}  // namespace ratecheck
