// Which risks and coverages a manual's rules say that a table is for.
#pragma once

#include <string>
#include <vector>

#include "rating/manual/manual.h"

namespace ratecheck {

// A gap's text for each sentence beside a table that says which risks it is for.
std::vector<std::string> provisos_on(const RateTable& table, const Vocabulary& vocabulary);
// Its notes, and what any rule says it applies to.
std::vector<std::string> sentences_about(const RateTable& table, const Manual& manual,
                                         const Vocabulary& vocabulary);
// False if one of them is such as "The factor applies to Fire only", and leaves the coverage out.
bool is_said_to_apply(const std::vector<std::string>& sentences, const Name& coverage,
                      const Vocabulary& vocabulary);

// Those of the coverages that a rule calls optional.
std::string optional_coverages(const std::string& coverages, const Manual& manual,
                               const Vocabulary& vocabulary);

}  // namespace ratecheck
