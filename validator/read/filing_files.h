// Which files make up a filing, and what findings call each.
#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "document/xml_file.h"
#include "read/limits.h"

namespace ratecheck {

struct FilingFile {
  std::filesystem::path path;
  std::string name;
  bool left_out = false;              // It lies in a folder whose manifest lists other files.
  const std::string* held = nullptr;  // Its bytes, if it is in memory and not on disk.
};

// Each file once, in order of name, with those that a manifest among them lists. Throws InputError
// for a path that is missing, and if there is no file at all.
std::vector<FilingFile> find_files(const std::vector<std::filesystem::path>& paths,
                                   const ReadLimits& limits = {});

// The same among files that are in memory, which must outlive the result.
std::vector<FilingFile> find_held_files(std::span<const SourceFile> files);

std::string read_bytes(const FilingFile& file, const ReadBudget& budget);

}  // namespace ratecheck
