// The JSON of `check` and `inspect`. docs/usage.md lists the fields; none is ever removed.
#pragma once

#include <span>
#include <string>

#include "engine/review.h"

namespace ratecheck {

std::string json_report(const Review& review);
std::string json_inspection(std::span<const Document> documents, const Recognition& recognition);

}  // namespace ratecheck
