// The review as JUnit XML: a test for each finding, and for each rule that has none.
#pragma once

#include <string>

#include "review/docket.h"

namespace ratecheck {

std::string junit_report(const Docket& docket);

}  // namespace ratecheck
