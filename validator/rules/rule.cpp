#include "rules/rule.h"

#include <algorithm>
#include <array>

namespace ratecheck {

std::string_view name_of(Severity severity) {
  return std::array{"note", "warning", "error"}[static_cast<std::size_t>(severity)];
}

bool Statement::uses_corrections() const {
  return figure.uses_corrections || (when && when->uses_corrections) ||
         std::ranges::any_of(methods, &Expression::uses_corrections);
}

const Rule* RuleBook::find(std::string_view id) const {
  const auto found =
      std::ranges::find_if(rules, [&](const Rule& rule) { return rule.goes_by(id); });
  return found == rules.end() ? nullptr : &*found;
}

}  // namespace ratecheck
