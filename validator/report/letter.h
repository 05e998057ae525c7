// A draft objection letter in Markdown, for a reviewer to edit and sign.
#pragma once

#include <string>

#include "review/docket.h"

namespace ratecheck {

std::string objection_letter(const Docket& docket);

}  // namespace ratecheck
