// What the library and the commands both make of a request. It is not installed.
#pragma once

#include <optional>

#include "api/ratecheck.h"
#include "rating/checks/manual_review.h"
#include "read/filing_reader.h"
#include "rules/packs.h"

namespace ratecheck {

Packs packs_for(const Request& request);
ReadOptions reading_for(const Request& request);
ManualRequest manual_request_for(const Request& request);
std::optional<Severity> least_failing(FailOn fail_on);

// Throws InputError if `output` is a file that the request reads.
void refuse_to_overwrite(const std::filesystem::path& output, const Request& request,
                         std::string_view flag = "-o");

// What to tell the user of a failure.
std::string cause_of(const std::exception& error);

}  // namespace ratecheck
