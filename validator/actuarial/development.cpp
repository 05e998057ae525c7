#include "actuarial/development.h"

#include <algorithm>

namespace ratecheck {
namespace {

bool has_ratio(const Link& link) { return link.earlier.value() != 0; }

void drop_extreme(std::vector<Link>& links, double direction) {
  const auto rank = [direction](const Link& link) {
    return std::pair{has_ratio(link),
                     has_ratio(link) ? direction * link.later.value() / link.earlier.value() : 0};
  };
  links.erase(std::ranges::max_element(links, {}, rank));
}

}  // namespace

Term average_link(std::span<const Link> all, const AverageMethod& method) {
  if (method.latest > 0 && all.size() > method.latest) all = all.last(method.latest);
  std::vector<Link> links(all.begin(), all.end());
  const bool weighted = method.kind == Average::volume_weighted;
  if (!weighted || !method.keep_zero_start) std::erase_if(links, std::not_fn(has_ratio));

  if (std::ranges::count_if(links, has_ratio) > int{method.drop_high} + int{method.drop_low}) {
    if (method.drop_high) drop_extreme(links, 1);
    if (method.drop_low) drop_extreme(links, -1);
  }
  if (links.empty()) return undefined();

  std::vector<Term> earlier;
  std::vector<Term> later;
  std::vector<Term> ratios;
  for (const Link& link : links) {
    earlier.push_back(link.earlier);
    later.push_back(link.later);
    ratios.push_back(link.later / link.earlier);
  }
  if (weighted) return sum(later) / sum(earlier);
  if (method.kind == Average::simple) return mean(ratios);
  return pow(product(ratios), 1.0 / static_cast<double>(ratios.size()));
}

std::vector<Term> cumulative_factors(std::span<const Term> age_to_age, const Term& tail) {
  std::vector<Term> factors;
  factors.reserve(age_to_age.size());
  for (std::size_t age = 0; age < age_to_age.size(); ++age) {
    factors.push_back(product(age_to_age.subspan(age)) * tail);
  }
  return factors;
}

}  // namespace ratecheck
