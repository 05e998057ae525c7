// Puts a workbook in place without losing what a person has put there.
#pragma once

#include <filesystem>
#include <functional>

#include "report/workbook/spreadsheet.h"

namespace ratecheck {

// An earlier file is first copied beside itself, unless it is just as ratecheck wrote it. Gives the
// path of that copy, or an empty one. Throws InputError.
std::filesystem::path replace_workbook(const std::filesystem::path& file,
                                       const std::function<void(Spreadsheet&)>& add_sheets);

std::string bytes_of_workbook(const std::function<void(Spreadsheet&)>& add_sheets);

}  // namespace ratecheck
