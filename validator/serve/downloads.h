// The outputs of `check` and `diff`, as the page downloads them.
#pragma once

#include <string>

#include "serve/open_filing.h"

namespace ratecheck {

// One of findings.xlsx, changes.xlsx, letter.md, report.json and report.html. Throws InputError.
std::string download_of(OpenFiling& filing, const std::string& name);

}  // namespace ratecheck
