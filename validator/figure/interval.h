// Closed intervals and their arithmetic.
#pragma once

#include <limits>

namespace ratecheck {

struct Interval {
  double low = 0;
  double high = 0;

  static Interval point(double value) { return {value, value}; }
  static Interval around(double value, double radius) { return {value - radius, value + radius}; }
  static Interval unbounded() {
    return {-std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
  }

  double width() const { return high - low; }
  double middle() const { return low + (high - low) / 2; }
  bool bounded() const;
  bool contains(double value) const { return low <= value && value <= high; }
};

// These three forgive floating-point noise, so intervals that only touch do meet.
bool lies_above(Interval a, Interval b);
bool lies_below(Interval a, Interval b);
bool meet(Interval a, Interval b);

Interval hull(Interval a, Interval b);
// Where the two do not meet, this is the gap between them.
Interval overlap(Interval a, Interval b);

Interval operator+(Interval a, Interval b);
Interval operator-(Interval a, Interval b);
Interval operator*(Interval a, Interval b);
Interval operator/(Interval a, Interval b);
Interval exp(Interval x);
// The part of `x` below zero is outside the domain, and is left out.
Interval log(Interval x);
Interval pow(Interval base, Interval exponent);

}  // namespace ratecheck
