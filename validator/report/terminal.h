// Reports as text, with findings in the form that compilers use.
#pragma once

#include <span>
#include <string>

#include "report/text_table.h"
#include "review/difference.h"
#include "review/index.h"

namespace ratecheck {

std::string text_report(const Docket& docket, Terminal terminal);
std::string text_difference(const Difference& difference, Terminal terminal);
std::string text_index(std::span<const IndexEntry> entries, const RuleBook& book,
                       Terminal terminal);

}  // namespace ratecheck
