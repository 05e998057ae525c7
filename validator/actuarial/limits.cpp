#include "actuarial/limits.h"

#include <vector>

namespace ratecheck {

Term limited_severity(std::span<const Exponential> mixture, const Term& limit) {
  std::vector<Term> parts;
  parts.reserve(mixture.size());
  for (const auto& [scale, weight] : mixture)
    parts.push_back(weight * scale * (1 - exp(0 - limit / scale)));
  return sum(parts);
}

Term limited_second_moment(std::span<const Exponential> mixture, const Term& limit) {
  std::vector<Term> parts;
  parts.reserve(mixture.size());
  for (const auto& [scale, weight] : mixture) {
    const Term ratio = limit / scale;
    parts.push_back(2 * weight * pow(scale, 2) * (1 - (1 + ratio) * exp(0 - ratio)));
  }
  return sum(parts);
}

}  // namespace ratecheck
