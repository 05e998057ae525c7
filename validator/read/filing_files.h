// Which files make up a filing, and what findings call each.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "read/limits.h"

namespace ratecheck {

struct FilingFile {
  std::filesystem::path path;
  std::string name;
};

// Each file once, in order of name. Throws InputError for a path that is missing, and if there is
// no file at all.
std::vector<FilingFile> find_files(const std::vector<std::filesystem::path>& paths);

std::string read_bytes(const FilingFile& file, const ReadBudget& budget);

}  // namespace ratecheck
