#include "figure/interval.h"

#include <algorithm>
#include <cmath>

namespace ratecheck {
namespace {

// Far above what a chain of double operations loses, far below any printed digit.
constexpr double kRelativeNoise = 1e-11;
constexpr double kAbsoluteNoise = 1e-12;

// Zero times an unbounded end is zero here, since the end itself is never reached.
double times(double a, double b) { return a == 0 || b == 0 ? 0 : a * b; }

Interval or_unbounded(Interval x) {
  return std::isnan(x.low) || std::isnan(x.high) ? Interval::unbounded() : x;
}

}  // namespace

bool Interval::bounded() const { return std::isfinite(low) && std::isfinite(high); }

bool lies_above(Interval a, Interval b) {
  const double scale = std::min(std::abs(a.low), std::abs(b.high));
  return a.low > b.high + kAbsoluteNoise + kRelativeNoise * scale;
}

bool lies_below(Interval a, Interval b) { return lies_above(b, a); }

bool meet(Interval a, Interval b) { return !lies_above(a, b) && !lies_below(a, b); }

Interval hull(Interval a, Interval b) { return {std::min(a.low, b.low), std::max(a.high, b.high)}; }

Interval overlap(Interval a, Interval b) {
  const double low = std::max(a.low, b.low);
  const double high = std::min(a.high, b.high);
  return {std::min(low, high), std::max(low, high)};
}

Interval operator+(Interval a, Interval b) {
  return or_unbounded({a.low + b.low, a.high + b.high});
}

Interval operator-(Interval a, Interval b) {
  return or_unbounded({a.low - b.high, a.high - b.low});
}

Interval operator*(Interval a, Interval b) {
  const auto [low, high] = std::minmax(
      {times(a.low, b.low), times(a.low, b.high), times(a.high, b.low), times(a.high, b.high)});
  return {low, high};
}

Interval operator/(Interval a, Interval b) {
  if (b.contains(0)) return Interval::unbounded();
  return a * Interval{1 / b.high, 1 / b.low};
}

Interval exp(Interval x) { return {std::exp(x.low), std::exp(x.high)}; }

Interval log(Interval x) {
  if (x.high <= 0) return Interval::unbounded();
  return {std::log(std::max(x.low, 0.0)), std::log(x.high)};
}

Interval pow(Interval base, Interval exponent) {
  const bool whole = exponent.width() == 0 && exponent.low == std::floor(exponent.low);
  if (!whole) return base.high == 0 ? Interval::point(0) : exp(exponent * log(base));
  const double n = exponent.low;
  if (n < 0) return Interval::point(1) / pow(base, Interval::point(-n));
  const Interval ends =
      hull(Interval::point(std::pow(base.low, n)), Interval::point(std::pow(base.high, n)));
  return n > 0 && base.contains(0) ? hull(ends, Interval::point(0)) : ends;
}

}  // namespace ratecheck
