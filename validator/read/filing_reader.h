// Reads the files of a filing, knowing each by its content.
#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "document/document.h"
#include "document/xml_file.h"
#include "read/limits.h"
#include "read/progress.h"

namespace ratecheck {

struct ReadOptions {
  ReadLimits limits;
  std::optional<Date> submission;  // Review the versions that stood on this day, not the latest.
  ReadWatcher watcher;
};

// Both throw InputError for anything missing or damaged. A sound file of a kind that is not read
// comes back with Document::unread set.
// Of a zip, read_document gives the first file. With sheets to skip, it spares the digest too.
Document read_document(const std::string& name, std::string_view bytes,
                       const ReadLimits& limits = {},
                       std::span<const std::string_view> sheets_to_skip = {});

// Folders and zips are searched in depth. The result does not depend on the order of `paths`.
std::vector<Document> read_filing(const std::vector<std::filesystem::path>& paths,
                                  const ReadLimits& limits = {},
                                  std::optional<Date> submission = {},
                                  const ReadWatcher& watcher = {});

// The same for files that are in memory, each under its path, such as "filing/exhibits/a.pdf".
std::vector<Document> read_held_filing(std::span<const SourceFile> files,
                                       const ReadOptions& options);

// The files that read_filing would open, and those beside them that a manifest leaves out.
std::vector<std::filesystem::path> files_of(const std::vector<std::filesystem::path>& paths);

}  // namespace ratecheck
