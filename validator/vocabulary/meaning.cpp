#include "vocabulary/meaning.h"

#include <algorithm>

namespace ratecheck {

bool Meaning::is(Concept wanted) const {
  return std::ranges::find(concepts, wanted.id) != concepts.end();
}

std::string_view Meaning::coverage() const {
  return coverages.empty() ? std::string_view() : coverages.front();
}

bool conflict(const Meaning& a, const Meaning& b) {
  // A label that says both, as "paid to incurred" does, rules out neither.
  const auto rules_out = [](const Meaning& one, const Meaning& other) {
    return std::ranges::any_of(
        one.contraries, [&](const std::string& id) { return other.is({id}) && !one.is({id}); });
  };
  return rules_out(a, b) && rules_out(b, a);
}

bool serves_coverage(const Meaning& source, const Meaning& user) {
  return source.coverages.empty() || user.coverages.empty() ||
         std::ranges::find(user.coverages, source.coverage()) != user.coverages.end();
}

}  // namespace ratecheck
