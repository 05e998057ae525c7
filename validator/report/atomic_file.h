// Replaces an output whole or not at all.
#pragma once

#include <filesystem>
#include <functional>

namespace ratecheck {

// `write` fills a temporary file beside `target`, which then takes its place. If anything fails,
// an earlier file stays as it was. Throws InputError.
void replace_file(const std::filesystem::path& target,
                  const std::function<void(const std::filesystem::path&)>& write);

}  // namespace ratecheck
