// The audit of the formulas in submitted workbooks.
#pragma once

#include <span>

#include "rules/check.h"

namespace ratecheck {

// Each check is made under the rule whose <inferred as="..."/> names its kind, and the cells that
// it cites join `figures`. Throws InputError for a formula that is nested past the limit.
void audit_formulas(const RuleBook& book, std::span<const Document> documents, Figures& figures,
                    Checks& checks);

}  // namespace ratecheck
