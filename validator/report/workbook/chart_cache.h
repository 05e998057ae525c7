// The copy that a chart keeps of the cells it plots, for viewers that do not look them up.
#pragma once

#include <string>
#include <string_view>

#include "report/workbook/cell_table.h"

namespace ratecheck {

// `chart` is the XML of one whose references are all to columns of `cells`.
std::string with_cached_values(std::string_view chart, const CellTable& cells);

}  // namespace ratecheck
