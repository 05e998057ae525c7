// The syntax of number format codes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ratecheck::xlsx {

struct FormatToken {
  enum class Kind {
    literal,
    digit,     // "0", "#" or "?".
    point,     // The decimal point.
    exponent,  // "E+" or "E-".
    general,   // "General" or "@".
    calendar,  // A run of "y", "m" or "d".
    clock,     // A run of "h", "n" for minutes or "s", or "am/pm".
    elapsed,   // "h", "m" or "s" in brackets.
  };
  Kind kind = Kind::literal;
  std::string text;
};

// One of the parts between semicolons.
struct FormatSection {
  std::vector<FormatToken> tokens;
  std::string comparison;  // With `threshold`, a condition such as [>=1000].
  double threshold = 0;
  int decimals = 0;   // Digits after the point.
  int thousands = 0;  // Commas after the digits, each of which divides by 1,000.
  bool grouped = false;
  bool percent = false;
  bool currency = false;
  bool fraction = false;

  bool has(FormatToken::Kind kind) const;
};

// Gives at least one section. The section for text is left out.
std::vector<FormatSection> parse_format_code(std::string_view code);

// The code of a format that workbooks name only by number, in its American form.
std::string_view built_in_format(int id);

}  // namespace ratecheck::xlsx
