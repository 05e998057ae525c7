// The workbooks of `check`, `diff` and `batch`.
#pragma once

#include <filesystem>
#include <span>
#include <string>

#include "review/difference.h"
#include "review/index.h"

namespace ratecheck {

// Each replaces `file` whole or not at all. Throws InputError.
std::filesystem::path write_workbook(const Docket& docket, const std::filesystem::path& file);
std::filesystem::path write_workbook(const Difference& difference,
                                     const std::filesystem::path& file);
std::filesystem::path write_workbook(std::span<const IndexEntry> entries, const RuleBook& rules,
                                     const std::filesystem::path& file);

// The same, for a download.
std::string workbook_bytes(const Docket& docket);
std::string workbook_bytes(const Difference& difference);

}  // namespace ratecheck
