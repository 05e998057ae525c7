#include "actuarial/credibility.h"

namespace ratecheck {

Term square_root_credibility(const Term& claims, const Term& full_standard) {
  return min(1, sqrt(claims / full_standard));
}

Term buhlmann_credibility(const Term& volume, const Term& k) { return volume / (volume + k); }

Term credibility_weighted(const Term& credibility, const Term& experience, const Term& complement) {
  return credibility * experience + (1 - credibility) * complement;
}

}  // namespace ratecheck
