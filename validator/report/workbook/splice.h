// Puts cells into a workbook that libxlsxwriter has written without them.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace ratecheck {

// `sheets` holds the <sheetData> of each, in order. Throws std::system_error.
void splice_cells(const std::filesystem::path& workbook, std::vector<std::string> sheets,
                  std::string shared_strings);

}  // namespace ratecheck
