// The numbers of rating. Unlike a filed figure, a manual's factor is exact as printed.
#pragma once

#include <compare>
#include <cstdint>
#include <string>

#include "figure/printed_number.h"

namespace ratecheck {

// A product of fifty factors must still tell a half cent from what is just under it.
using Amount = long double;

// The decimal that was printed, and not the double nearest to it.
Amount amount_of(const PrintedNumber& number);

enum class Rounding { nearest, down, up };

// To a multiple of `unit`. Halves go away from zero, and down is towards it.
Amount rounded(Amount value, Amount unit, Rounding way = Rounding::nearest);

// With the digits that it has, up to six.
std::string amount_text(Amount value);

// Premiums are whole cents, so that their sums are exact.
struct Money {
  std::int64_t cents = 0;

  static Money of(Amount dollars);
  double dollars() const { return static_cast<double>(cents) / 100; }
  Amount amount() const { return static_cast<Amount>(cents) / 100; }
  std::string plain() const;    // 1234.50
  std::string grouped() const;  // 1,234.50

  Money& operator+=(Money other) {
    cents += other.cents;
    return *this;
  }
  auto operator<=>(const Money&) const = default;
};

}  // namespace ratecheck
