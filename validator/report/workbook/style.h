// The workbook's house style.
#pragma once

#include <string>

#include "figure/printed_number.h"

struct lxw_workbook;

namespace ratecheck {

enum class Tone { plain, muted, title, section, heading, link, good, caution, bad, entry };

struct Style {
  Tone tone = Tone::plain;
  std::string number_format;
  bool wrap = false;
  bool ruled = false;
  bool right = false;
  bool bold = false;

  bool operator==(const Style&) const = default;
};

std::string number_format_of(NumberStyle style);
inline constexpr const char* kDateFormat = "m/d/yyyy";

struct StyleHash {
  std::size_t operator()(const Style& style) const;
};

// Gives the style's place among the workbook's cell formats.
int add_format(lxw_workbook* book, const Style& style);

}  // namespace ratecheck
