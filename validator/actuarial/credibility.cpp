#include "actuarial/credibility.h"

#include <cmath>
#include <numbers>

namespace ratecheck {

Term square_root_credibility(const Term& claims, const Term& full_standard) {
  return min(1, sqrt(claims / full_standard));
}

Term normal_quantile(const Term& probability) {
  const auto by_bisection = [](double wanted) {
    double low = -10;
    double high = 10;
    while (high - low > 1e-12) {
      const double middle = (low + high) / 2;
      (std::erfc(-middle / std::numbers::sqrt2) / 2 < wanted ? low : high) = middle;
    }
    return low;
  };
  return rising(probability, by_bisection, "NORMSINV({0})");
}

Term full_credibility_standard(const Term& quantile, const Term& tolerance) {
  return pow(quantile / tolerance, 2);
}

Term buhlmann_credibility(const Term& volume, const Term& k) { return volume / (volume + k); }

Term credibility_weighted(const Term& credibility, const Term& experience, const Term& complement) {
  return credibility * experience + (1 - credibility) * complement;
}

}  // namespace ratecheck
