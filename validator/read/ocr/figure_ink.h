// OCR is least sure of a figure's smallest marks: its sign, its point and its commas. The size and
// place of each blot tell them better.
#pragma once

#include <string>
#include <string_view>

#include "read/ocr/ink_runs.h"

namespace ratecheck::ocr {

// Mostly digits, whether or not they make a number.
bool looks_like_a_figure(std::string_view text);

// A figure gets a minus sign if its ink starts with a dash, and loses one if not.
std::string with_sign_of_ink(std::string text, const InkRun& run);

// False for a figure that lacks a digit, a point or a comma that its ink has, or is no number.
bool fits_ink(std::string_view text, const InkRun& run);

}  // namespace ratecheck::ocr
