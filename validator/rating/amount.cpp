#include "rating/amount.h"

#include <fmt/format.h>

#include <cmath>
#include <limits>

namespace ratecheck {
namespace {

// Each step is off by at most one epsilon, so this covers a thousand steps.
constexpr Amount kDrift = 1000 * std::numeric_limits<Amount>::epsilon();
constexpr Amount kLargestCount = 9e15L;  // A double holds every whole number up to it.

// Through a double, since an x87 processor changes its rounding mode to do this directly.
std::int64_t whole_part(Amount size) {
  const auto whole = static_cast<std::int64_t>(static_cast<double>(size));
  return static_cast<Amount>(whole) > size ? whole - 1 : whole;
}

}  // namespace

Amount amount_of(const PrintedNumber& number) {
  constexpr int kMostDecimals = 12;
  Amount scale = 1;
  for (int i = 0; i < std::min(number.style.decimals, kMostDecimals); ++i) scale *= 10;
  return std::round(number.value * scale) / scale;
}

Amount rounded(Amount value, Amount unit, Rounding way) {
  const Amount units = std::abs(value) / unit;
  if (!(units < kLargestCount)) return value;
  const Amount slack = kDrift * (units + 1);
  const Amount shift = way == Rounding::nearest ? 0.5L + slack
                       : way == Rounding::down  ? slack
                                                : 1 - slack;
  const Amount size = static_cast<Amount>(whole_part(units + shift)) * unit;
  return value < 0 ? -size : size;
}

std::string amount_text(Amount value) {
  std::string text = fixed_point(static_cast<double>(value), 6);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

Money Money::of(Amount dollars) {
  return {static_cast<std::int64_t>(static_cast<double>(rounded(dollars * 100, 1)))};
}

std::string Money::plain() const {
  return fmt::format("{}{}.{:02}", cents < 0 ? "-" : "", std::abs(cents) / 100,
                     std::abs(cents) % 100);
}

std::string Money::grouped() const {
  return format_number(dollars(), {.decimals = 2, .grouped = true});
}

}  // namespace ratecheck
