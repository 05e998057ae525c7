// Replaces an output whole or not at all.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace ratecheck {

// `write` fills a temporary file beside `target`, which then takes its place. If anything fails,
// an earlier file stays as it was. Throws InputError.
void replace_file(const std::filesystem::path& target,
                  const std::function<void(const std::filesystem::path&)>& write);

// For a library that writes only to files. No other user can read the file, and it is then removed.
std::string bytes_written_by(const std::function<void(const std::filesystem::path&)>& write);

std::string bytes_in(const std::filesystem::path& file);

// For `write` to fill its file with. Throws std::system_error.
void write_file(const std::filesystem::path& file, std::string_view bytes);

// Removes the temporary files that are being filled. A signal handler may call it.
void remove_temporary_files();

}  // namespace ratecheck
