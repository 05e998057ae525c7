// Finds the cell that breaks a run: of copies of one formula, or of the items of a sum.
#pragma once

#include <optional>

#include "derive/audit/audited_sheet.h"

namespace ratecheck::audit {

// The neighbour whose formula the constant at `at` stands in place of.
std::optional<Spot> run_pasted_over(const AuditedSheet& sheet, Spot at);

// The neighbour whose formula this cell would be expected to copy, if it does not.
std::optional<Spot> run_departed_from(const AuditedSheet& sheet, const SheetCell& cell);

// The item just outside the range that this cell sums, or null.
const SheetCell* left_out_of_sum(const AuditedSheet& sheet, const SheetCell& cell);

// An amount within the range that this cell sums, which the sum passes over as text. Or null.
const SheetCell* text_within_sum(const AuditedSheet& sheet, const SheetCell& cell);

}  // namespace ratecheck::audit
