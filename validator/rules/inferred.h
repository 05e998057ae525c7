// Rules whose checks derive/ makes. Each names the kinds of inference that it reports.
#pragma once

#include <span>
#include <string_view>
#include <utility>

#include "rules/rule.h"

namespace ratecheck {

// The kinds that <inferred as="..."/> may name.
std::span<const std::string_view> inference_kinds();

// Nulls if no rule names that kind.
std::pair<const Rule*, const Statement*> statement_of(const RuleBook& book, std::string_view kind);

}  // namespace ratecheck
