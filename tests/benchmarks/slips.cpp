#include "benchmarks/slips.h"

#include <algorithm>
#include <cmath>

#include "figure/characters.h"

namespace ratecheck::benchmarks {
namespace {

// Keeps the cell's own sign, currency mark and habit of dropping a leading zero.
std::string with_magnitude(const std::string& text, double magnitude, NumberStyle style) {
  constexpr std::string_view kDigits = "0123456789.";
  const std::size_t first = text.find_first_of(kDigits);
  const std::size_t last = text.find_last_of(kDigits);
  style.currency = false;
  std::string digits = format_number(magnitude, style);
  std::erase(digits, '%');
  if (text[first] == '.' && digits.starts_with("0.")) digits.erase(0, 1);
  return text.substr(0, first) + digits + text.substr(last + 1);
}

std::string with_digits_swapped(std::string text) {
  for (std::size_t at = text.size() - 1; at > 0; --at) {
    if (is_digit(text[at]) && is_digit(text[at - 1]) && text[at] != text[at - 1]) {
      std::swap(text[at], text[at - 1]);
      break;
    }
  }
  return text;
}

}  // namespace

std::optional<std::string> slipped(Slip slip, const Cell& cell, const Cell* neighbour,
                                   bool upward) {
  const auto number = parse_number(cell.text);
  if (!number) return std::nullopt;
  const double magnitude = std::abs(number->value);
  std::string text = cell.text;
  switch (slip) {
    case Slip::one_percent: {
      const double step = std::max(magnitude / 100, 3 * 2 * number->radius());
      text = with_magnitude(text, magnitude + (upward || step > magnitude ? step : -step),
                            number->style);
      break;
    }
    case Slip::swapped_digits:
      text = with_digits_swapped(text);
      break;
    case Slip::decimal_point:
      text = with_magnitude(text, upward ? magnitude * 10 : magnitude / 10, number->style);
      break;
    case Slip::lost_sign:
      text = format_number(magnitude, number->style);
      break;
    case Slip::neighbour:
      if (neighbour != nullptr) text = neighbour->text;
      break;
  }
  const auto result = parse_number(text);
  if (!result || result->value == number->value) return std::nullopt;
  return text;
}

}  // namespace ratecheck::benchmarks
