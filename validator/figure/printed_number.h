// A number as a filing prints it: its value, and how many digits it shows.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "figure/interval.h"

namespace ratecheck {

struct NumberStyle {
  int decimals = 0;  // Of the value, not of the text: 5.0% has three.
  bool percent = false;
  bool grouped = false;  // Has thousands separators.
  bool currency = false;
};

struct PrintedNumber {
  double value = 0;  // Percentages are fractions.
  NumberStyle style;

  // Half a unit in the last printed digit.
  double radius() const;
  // Every value that prints this way.
  Interval interval() const { return Interval::around(value, radius()); }
};

// Reads a whole text such as "1,234", "(16,703)", "-22.0%", "$10,489.56" or ".017".
std::optional<PrintedNumber> parse_number(std::string_view text);

std::string format_number(double value, NumberStyle style);
// "1 error", "2 errors"
std::string counted(std::size_t count, std::string_view noun);

// Only the sign, the digits and the point.
std::string fixed_point(double value, int decimals);

// Rounds half away from zero, as exhibits do: 80.5 gives 81, and 1.005 gives 1.01.
double round_to(double value, int decimals);

// Whether one could be a copy of the other: they are equal at the coarser precision.
bool same_when_printed(const PrintedNumber& a, const PrintedNumber& b);

}  // namespace ratecheck
