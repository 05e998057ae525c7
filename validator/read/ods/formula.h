// OpenDocument's formulas in Excel's notation, which the audit reads.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ratecheck::ods {

// "SUM(A1:B2,Data!C3)" for "of:=SUM([.A1:.B2];[$Data.C3])". Other workbooks are added to `links`.
// What Excel has no notation for is left as it is, and so is not audited.
std::string excel_formula(std::string_view formula, std::vector<std::string>& links);

}  // namespace ratecheck::ods
