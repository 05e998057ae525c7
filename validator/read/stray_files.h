// The files that lie among a filing's and are no part of it.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "read/zip_archive.h"

namespace ratecheck {

// What editors, archivers and file managers leave behind.
bool is_litter(const std::filesystem::path& path);

// Whether a text is what a download or a checkout leaves in place of a file: a Git LFS pointer,
// say, or a page that asks for a password.
bool stands_in_for_a_file(const std::string& name, std::string_view text);

// Nothing of a workbook that ratecheck did not write.
std::vector<std::string> sheets_added_to_own_workbook(ZipArchive& archive);

// Whether ratecheck wrote this, in any of its formats, and no sheet has been added since.
bool is_own_report(std::string_view bytes);

}  // namespace ratecheck
