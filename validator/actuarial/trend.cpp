#include "actuarial/trend.h"

namespace ratecheck {

TrendFit::TrendFit(std::span<const Term> points, Curve curve)
    : curve_(curve), points_(points.begin(), points.end()) {
  std::vector<Term> moments;
  for (std::size_t i = 0; i < points_.size(); ++i) {
    scaled_.push_back(curve == Curve::exponential ? log(points_[i]) : points_[i]);
    moments.push_back(offset(i) * scaled_.back());
    spread_ += offset(i) * offset(i);
  }
  slope_ = spelled(
      curve == Curve::exponential ? "LN(INDEX(LOGEST({range}),1,1))" : "INDEX(LINEST({range}),1,1)",
      points_, sum(moments) / spread_);
}

double TrendFit::offset(std::size_t point) const {
  return static_cast<double>(point) - (static_cast<double>(points_.size()) - 1) / 2;
}

Term TrendFit::annual_change(double points_per_year) const {
  if (curve_ == Curve::exponential) return exp(points_per_year * slope_) - 1;
  return points_per_year * slope_ / fitted(points_.size() - 1);
}

Term TrendFit::fitted(std::size_t point) const {
  const Term on_line = mean(scaled_) + offset(point) * slope_;
  return curve_ == Curve::exponential ? exp(on_line) : on_line;
}

Term TrendFit::r_squared() const {
  const Term centre = step("Mean of the points", mean(scaled_));
  std::vector<Term> squares;
  squares.reserve(scaled_.size());
  for (const Term& point : scaled_) squares.push_back(pow(point - centre, 2));
  return spelled(curve_ == Curve::exponential ? "INDEX(LOGEST({range},,TRUE,TRUE),3,1)"
                                              : "INDEX(LINEST({range},,TRUE,TRUE),3,1)",
                 points_, spread_ * pow(slope_, 2) / sum(squares));
}

Term trend_factor(const Term& annual_change, const Term& years) {
  return pow(1 + annual_change, years);
}

Term compound(std::span<const Term> changes) {
  if (changes.size() == 1) return changes.front();
  Term factor = 1;
  for (const Term& change : changes) factor = factor * (1 + change);
  return factor - 1;
}

Term net_trend(const Term& loss_trend, const Term& premium_trend) {
  return (1 + loss_trend) / (1 + premium_trend) - 1;
}

}  // namespace ratecheck
