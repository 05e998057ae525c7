// Text within the XML of a workbook.
#pragma once

#include <string>
#include <string_view>

namespace ratecheck {

void append_escaped(std::string& xml, std::string_view text);

}  // namespace ratecheck
