// OCR is least sure of a figure's smallest marks: its sign, its point and its commas. The size and
// place of each blot tell them better.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "read/ocr/ink_runs.h"

namespace ratecheck::ocr {

// Mostly digits, whether or not they make a number.
bool looks_like_a_figure(std::string_view text);

// A figure gets a minus sign if its ink starts with a dash, and loses one if not.
std::string with_sign_of_ink(std::string text, const InkRun& run);

// OCR may see a stop after a figure whose ink ends in a digit.
std::string without_invented_stop(std::string text, const InkRun& run);

// OCR may lose a figure's point, or put a space for it or after it.
std::string with_marks_of_ink(std::string text, const InkRun& run);

// A point that has three digits after it is a comma if it has a tail, or if no number has it there.
std::string with_commas_of_ink(std::string text, const InkRun& run,
                               const std::function<bool(const Blot&)>& has_tail);

// False for a figure that lacks a digit, a point or a comma that its ink has, or is no number.
bool fits_ink(std::string_view text, const InkRun& run);

}  // namespace ratecheck::ocr
