// The rules' own documentation, for `rules`, `explain` and docs/rules.md.
#pragma once

#include <string>

#include "rules/rule.h"

namespace ratecheck {

std::string rule_list(const RuleBook& book);
std::string selection_list(const RuleBook& book);
std::string rule_explanation(const Rule& rule);
std::string rule_manual(const RuleBook& book);

}  // namespace ratecheck
