// The files that lie among a filing's and are no part of it.
#pragma once

#include <filesystem>
#include <string_view>

namespace ratecheck {

// What editors, archivers and file managers leave behind.
bool is_litter(const std::filesystem::path& path);

// Whether ratecheck wrote this, in any of its formats.
bool is_own_report(std::string_view bytes);

}  // namespace ratecheck
