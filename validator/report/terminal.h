// The review as text, with findings in the form that compilers use.
#pragma once

#include <string>

#include "engine/review.h"

namespace ratecheck {

std::string text_report(const Review& review);

}  // namespace ratecheck
