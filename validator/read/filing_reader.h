// Reads the files of a filing, knowing each by its content.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "document/document.h"
#include "read/limits.h"

namespace ratecheck {

// Both throw InputError for anything missing, damaged or of a format that may hold exhibits but
// cannot be read.
Document read_document(std::string name, std::string_view bytes, const ReadLimits& limits = {});

// Folders are searched in depth. The result does not depend on the order of `paths`.
std::vector<Document> read_filing(const std::vector<std::filesystem::path>& paths,
                                  const ReadLimits& limits = {});

// The files that read_filing would open.
std::vector<std::filesystem::path> files_of(const std::vector<std::filesystem::path>& paths);

}  // namespace ratecheck
