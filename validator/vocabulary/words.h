// The words of a label, in one form however they were typed.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ratecheck {

using Words = std::vector<std::string>;

// Runs of letters and runs of digits, in small letters: "5yr Avg." gives "5", "yr" and "avg".
// "&" and "%" are spelt out.
Words words_in(std::string_view text);

// "loss" for "losses", and "policy" for "policies".
std::string singular(std::string word);

// Whether every word of `part` is among those of `whole`.
bool includes(const Words& whole, const Words& part);

}  // namespace ratecheck
