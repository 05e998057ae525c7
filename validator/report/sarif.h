// The review as SARIF 2.1.0, for code hosts.
#pragma once

#include <map>
#include <string>

#include "review/docket.h"

namespace ratecheck {

// From the name that findings give a file to its path under the working folder, if it has one.
using CheckoutPaths = std::map<std::string, std::string>;

std::string sarif_report(const Docket& docket, const CheckoutPaths& paths);

// The log of a run that reviewed nothing.
std::string sarif_failure(std::string_view cause);

}  // namespace ratecheck
