// The sheets about a manual and a book, in the workbooks of both `check` and `rate`.
#pragma once

#include <filesystem>

#include "rating/book/impact.h"
#include "rating/manual/changes.h"
#include "report/workbook/spreadsheet.h"

namespace ratecheck {

void add_manual_changes_sheet(Spreadsheet& book, const ManualChanges& changes,
                              const Editions& editions);
// Impact, and where there are any, Unrated, Steps and Risks.
void add_impact_sheets(Spreadsheet& book, const Impact& impact, const Editions& editions);

}  // namespace ratecheck
