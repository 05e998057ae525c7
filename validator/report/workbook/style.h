// The workbook's house style.
#pragma once

#include <compare>
#include <map>
#include <string>

#include "figure/printed_number.h"

struct lxw_format;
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

  auto operator<=>(const Style&) const = default;
};

std::string number_format_of(NumberStyle style);
inline constexpr const char* kDateFormat = "m/d/yyyy";

// The library's format for each style that a workbook uses. The workbook owns them.
class CellFormats {
 public:
  explicit CellFormats(lxw_workbook* book) : book_(book) {}

  lxw_format* of(const Style& style);

 private:
  lxw_workbook* book_;
  std::map<Style, lxw_format*> formats_;
};

}  // namespace ratecheck
