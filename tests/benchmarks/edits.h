// A file's bytes with one figure changed. Each gives nothing if it cannot find the figure.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "document/location.h"

namespace ratecheck::benchmarks {

std::optional<std::string> edited_text(const std::filesystem::path& file, const Place& place,
                                       const std::string& text);

// The cell keeps its number format.
std::optional<std::string> edited_workbook(const std::filesystem::path& file, const Place& place,
                                           const std::string& text);

}  // namespace ratecheck::benchmarks
