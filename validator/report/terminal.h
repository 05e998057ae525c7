// Reports as text, with findings in the form that compilers use.
#pragma once

#include <span>
#include <string>

#include "review/difference.h"
#include "review/index.h"

namespace ratecheck {

struct Terminal {
  bool colour = false;
  bool lists_all = false;  // Immaterial findings too.
};

std::string text_report(const Docket& docket, Terminal terminal);
std::string text_difference(const Difference& difference, Terminal terminal);
std::string text_index(std::span<const IndexEntry> entries, const RuleBook& book,
                       Terminal terminal);

}  // namespace ratecheck
