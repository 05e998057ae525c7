// The findings workbook.
#pragma once

#include <filesystem>

#include "engine/review.h"

namespace ratecheck {

// Replaces `file` whole or not at all. Throws InputError.
void write_workbook(const Review& review, const std::filesystem::path& file);

}  // namespace ratecheck
