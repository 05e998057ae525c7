// Words and figures that every output shares.
#pragma once

#include <string>
#include <string_view>

#include "engine/review.h"

namespace ratecheck {

std::string percent(double fraction);

// "in range", "above the maximum" or "below the minimum"
std::string_view standing_of(const RateRange& range);

// "2 errors, 1 warning, 0 notes"
std::string tally_of(const Review& review);

// "2,988 of 4,977 figures"
std::string checked_of(const Review& review);

// "42 passed, 22 failed, 9 skipped; 4 ran only in part"
std::string rule_tally_of(const Review& review);

// What a range takes on trust, or nothing.
std::string caveat_of(const RateRange& range, const Figures& figures);

// With control characters made visible, so that a filing cannot drive the terminal.
std::string printable(std::string_view text);

// Lines of at most `width` characters where the words allow, each after the first indented.
std::string wrapped(std::string_view text, std::size_t width, std::string_view indent);

}  // namespace ratecheck
