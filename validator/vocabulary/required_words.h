// Looking for a few words is far quicker than compiling and running the pattern that holds them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ratecheck {

// Every match of the RE2 pattern holds one of these. There are none where that is not certain.
// The pattern must be ASCII, with no flags, POSIX classes or escapes of more than one letter.
std::vector<std::string> required_words(std::string_view pattern);

}  // namespace ratecheck
