// Trend fits over evenly spaced points, oldest first, and the factors that follow from them.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "figure/term.h"

namespace ratecheck {

enum class Curve { exponential, linear };

// Least squares. An exponential curve is fitted, and its R² measured, on the log scale, so it is
// undefined where a point is zero or negative.
class TrendFit {
 public:
  TrendFit(std::span<const Term> points, Curve curve);

  // For a line, this is a year's rise over the latest fitted value.
  Term annual_change(double points_per_year) const;
  Term fitted(std::size_t point) const;
  Term r_squared() const;

 private:
  double offset(std::size_t point) const;

  Curve curve_;
  std::vector<Term> points_;
  std::vector<Term> scaled_;
  double spread_ = 0;
  Term slope_;
};

Term trend_factor(const Term& annual_change, const Term& years);

// Successive changes, such as those of frequency and severity, as one.
Term compound(std::span<const Term> changes);

// Loss trend net of premium trend.
Term net_trend(const Term& loss_trend, const Term& premium_trend);

}  // namespace ratecheck
