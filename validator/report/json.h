// The JSON of each command. docs/usage.md lists the fields; none is ever removed.
#pragma once

#include <span>
#include <string>

#include "report/json_values.h"
#include "review/difference.h"
#include "review/index.h"

namespace ratecheck {

Json report_as_json(const Docket& docket);
std::string json_report(const Docket& docket);
std::string json_difference(const Difference& difference);
std::string json_index(std::span<const IndexEntry> entries, const RuleBook& book);
std::string json_inspection(std::span<const Document> documents, const Recognition& recognition);

}  // namespace ratecheck
