#include "actuarial/development.h"

#include <algorithm>
#include <functional>

#include "figure/bounds.h"

namespace ratecheck {
namespace {

bool has_ratio(const Link& link) { return link.earlier.value() != 0; }

// Each choice of links to drop is worked, so the choices at one end are limited.
constexpr std::size_t kMostRivals = 12;

// The link with the highest ratio, or the lowest if `direction` is -1, followed by those that
// rounding may have kept from that place.
std::vector<std::size_t> extremes(const std::vector<Link>& links, double direction) {
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < links.size(); ++i) {
    if (has_ratio(links[i])) order.push_back(i);
  }
  std::ranges::stable_sort(order, std::greater{}, [&](std::size_t i) {
    return direction * links[i].later.value() / links[i].earlier.value();
  });
  const auto ratio = [&](std::size_t i) {
    return estimate(links[i].later).bounds / estimate(links[i].earlier).bounds;
  };
  const Interval first = ratio(order.front());
  std::erase_if(order, [&](std::size_t i) { return !meet(ratio(i), first); });
  order.resize(std::min(order.size(), kMostRivals));
  return order;
}

// Each list that may be left, the one that the printed figures leave coming first.
std::vector<std::vector<Link>> without_extreme(const std::vector<std::vector<Link>>& lists,
                                               double direction) {
  std::vector<std::vector<Link>> shorter;
  for (const std::vector<Link>& links : lists) {
    for (const std::size_t dropped : extremes(links, direction)) {
      std::vector<Link>& rest = shorter.emplace_back(links);
      rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(dropped));
    }
  }
  return shorter;
}

Term average_of(const std::vector<Link>& links, Average kind) {
  std::vector<Term> earlier;
  std::vector<Term> later;
  std::vector<Term> ratios;
  for (const Link& link : links) {
    earlier.push_back(link.earlier);
    later.push_back(link.later);
    if (kind != Average::volume_weighted) ratios.push_back(link.later / link.earlier);
  }
  if (kind == Average::volume_weighted) return sum(later) / sum(earlier);
  if (kind == Average::simple) return mean(ratios);
  return pow(product(ratios), 1.0 / static_cast<double>(ratios.size()));
}

}  // namespace

Term average_link(std::span<const Link> all, const AverageMethod& method) {
  if (method.latest > 0 && all.size() > method.latest) all = all.last(method.latest);
  std::vector<Link> links(all.begin(), all.end());
  const bool weighted = method.kind == Average::volume_weighted;
  if (!weighted || !method.keep_zero_start) std::erase_if(links, std::not_fn(has_ratio));
  if (links.empty()) return undefined();

  std::vector<std::vector<Link>> choices{links};
  if (std::ranges::count_if(links, has_ratio) > int{method.drop_high} + int{method.drop_low}) {
    if (method.drop_high) choices = without_extreme(choices, 1);
    if (method.drop_low) choices = without_extreme(choices, -1);
  }
  Term average = average_of(choices.front(), method.kind);
  if (choices.size() == 1) return average;

  const Interval own = estimate(average).bounds;
  Interval any = own;
  for (const auto& choice : choices)
    any = hull(any, estimate(average_of(choice, method.kind)).bounds);
  if (!own.bounded() || any.width() == own.width()) return average;
  return average + Term::uncertain(0, {any.low - own.low, any.high - own.high});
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
