#include "figure/printed_number.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

#include "figure/characters.h"

namespace ratecheck {
namespace {

constexpr std::size_t kLongestNumber = 64;
constexpr std::array kPowersOfTen{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

inline bool take(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix[0]) || !text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

void skip_spaces(std::string_view& text) {
  while (take(text, " ") || take(text, "\u00A0")) {
  }
}

// Typesetters and PDF converters use any of the short dashes for a minus sign.
bool take_minus(std::string_view& text) {
  if (!text.starts_with('\xE2')) return take(text, "-");
  return take(text, "\u2212") || take(text, "\u2013") || take(text, "\u2010") ||
         take(text, "\u2011") || take(text, "\u2012");
}

std::string_view take_digits(std::string_view& text) {
  std::size_t length = 0;
  while (length < text.size() && is_digit(text[length])) ++length;
  const std::string_view digits = text.substr(0, length);
  text.remove_prefix(length);
  return digits;
}

// What stands before and after the digits. Each mark may appear once.
struct Marks {
  bool sign = false;
  bool negative = false;
  bool open_bracket = false;
  bool currency = false;
  bool percent = false;
};

Marks take_leading_marks(std::string_view& text) {
  Marks marks;
  skip_spaces(text);
  for (;;) {
    if (!marks.currency && take(text, "$")) {
      marks.currency = true;
      skip_spaces(text);
    } else if (!marks.sign && take(text, "(")) {
      marks.sign = marks.negative = marks.open_bracket = true;
      skip_spaces(text);
    } else if (!marks.sign && take_minus(text)) {
      // No space may follow: "- 5" is an item of a list, or a blank beside a figure.
      marks.sign = marks.negative = true;
    } else if (!marks.sign && take(text, "+")) {
      marks.sign = true;
    } else {
      return marks;
    }
  }
}

void take_trailing_marks(std::string_view& text, Marks& marks) {
  for (;;) {
    if (!marks.sign && take_minus(text)) marks.sign = marks.negative = true;
    skip_spaces(text);
    if (!marks.percent && !marks.currency && take(text, "%")) {
      marks.percent = true;
    } else if (marks.open_bracket && take(text, ")")) {
      marks.open_bracket = false;
    } else {
      return;
    }
  }
}

// A number's digits as a whole number, and the power of ten of the last one.
struct Digits {
  std::array<char, kLongestNumber + 8> text;
  std::size_t size = 0;
  int exponent = 0;
  bool grouped = false;

  void append(std::string_view digits) { size += digits.copy(text.data() + size, digits.size()); }

  // One conversion from decimal, so that 5.1% is the very double that 0.051 is.
  double value() {
    // Both operands are then exact, so the quotient is that double too, and comes much sooner.
    if (size < kPowersOfTen.size() && exponent <= 0 && -exponent < std::ssize(kPowersOfTen)) {
      double whole = 0;
      for (std::size_t i = 0; i < size; ++i) whole = whole * 10 + (text[i] - '0');
      return whole / kPowersOfTen[static_cast<std::size_t>(-exponent)];
    }
    char* const first = text.data();
    text[size] = 'e';
    const char* last = std::to_chars(first + size + 1, first + text.size(), exponent).ptr;
    double result = 0;
    std::from_chars(first, last, result);
    return result;
  }
};

bool take_mantissa(std::string_view& text, Digits& digits) {
  const std::string_view leading = take_digits(text);
  digits.append(leading);
  while (take(text, ",")) {
    const std::string_view group = take_digits(text);
    if (leading.empty() || leading.size() > 3 || leading[0] == '0' || group.size() != 3) {
      return false;
    }
    digits.append(group);
    digits.grouped = true;
  }
  if (take(text, ".")) {
    const std::string_view fraction = take_digits(text);
    if (fraction.empty()) return false;  // "3." numbers a paragraph.
    digits.append(fraction);
    digits.exponent = -static_cast<int>(fraction.size());
  }
  return digits.size > 0;
}

// Spreadsheets always sign an exponent, and "12E3" is more likely a class code.
bool take_exponent(std::string_view& text, Digits& digits) {
  if (!take(text, "E") && !take(text, "e")) return true;
  const bool negative = take(text, "-");
  if (!negative && !take(text, "+")) return false;
  const std::string_view power = take_digits(text);
  if (power.empty() || power.size() > 2) return false;
  int value = 0;
  std::from_chars(power.data(), power.data() + power.size(), value);
  digits.exponent += negative ? -value : value;
  return true;
}

void group_thousands(std::string& digits) {
  for (std::size_t end = std::min(digits.find('.'), digits.size()); end > 3; end -= 3) {
    digits.insert(end - 3, 1, ',');
  }
}

}  // namespace

double PrintedNumber::radius() const { return 0.5 * std::pow(10.0, -style.decimals); }

std::optional<PrintedNumber> parse_number(std::string_view text) {
  if (text.empty() || is_letter(text[0]) || text.size() > kLongestNumber) return std::nullopt;
  // It says that amounts are in thousands.
  if (text == "($000)" || text == "(000)" || text == "$000") return std::nullopt;
  Marks marks = take_leading_marks(text);
  Digits digits;
  if (!take_mantissa(text, digits) || !take_exponent(text, digits)) return std::nullopt;
  take_trailing_marks(text, marks);
  if (!text.empty() || marks.open_bracket) return std::nullopt;

  if (marks.percent) digits.exponent -= 2;
  const double size = digits.value();
  return PrintedNumber{marks.negative && size != 0 ? -size : size,
                       {-digits.exponent, marks.percent, digits.grouped, marks.currency}};
}

std::string fixed_point(double value, int decimals) {
  std::array<char, kLongestNumber> text;
  const auto [end, error] =
      std::to_chars(text.begin(), text.end(), value, std::chars_format::fixed, decimals);
  return error == std::errc{} ? std::string(text.begin(), end)
                              : fmt::format("{:.{}f}", value, decimals);
}

std::string format_number(double value, NumberStyle style) {
  if (!std::isfinite(value)) return "n/a";
  const double rounded = round_to(value, style.decimals);
  const int shown_decimals = std::max(0, style.decimals - (style.percent ? 2 : 0));
  std::string digits = fixed_point(std::abs(rounded) * (style.percent ? 100 : 1), shown_decimals);
  if (style.grouped) group_thousands(digits);
  return fmt::format("{}{}{}{}", rounded < 0 ? "-" : "", style.currency ? "$" : "", digits,
                     style.percent ? "%" : "");
}

double round_to(double value, int decimals) {
  const auto places = static_cast<std::size_t>(std::abs(decimals));
  const double power =
      places < kPowersOfTen.size() ? kPowersOfTen[places] : std::pow(10.0, std::abs(decimals));
  const double scaled = std::abs(decimals < 0 ? value / power : value * power);
  if (!(scaled < 1e15)) return value;  // A double has no digit left to drop.
  // The double nearest to a decimal half, such as 1.005, may lie just under it.
  const double whole = std::round(scaled + std::min(scaled * 1e-14, 1e-3));
  if (whole == 0) return 0;
  return std::copysign(decimals < 0 ? whole * power : whole / power, value);
}

bool same_when_printed(const PrintedNumber& a, const PrintedNumber& b) {
  // 80.5 goes with both 80 and 81, since it may itself have been rounded from 80.46.
  const double noise =
      4 * std::numeric_limits<double>::epsilon() * std::max(std::abs(a.value), std::abs(b.value));
  return std::abs(a.value - b.value) <= std::max(a.radius(), b.radius()) + noise;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", format_number(static_cast<double>(count), {.grouped = true}), noun,
                     count == 1 ? "" : "s");
}

}  // namespace ratecheck
