// The table, or the row of one, that a step's name means.
#pragma once

#include <string>
#include <vector>

#include "rating/manual/manual.h"

namespace ratecheck {

struct TableChoice {
  const RateTable* table = nullptr;
  const RateRow* row = nullptr;  // Set where the step is one of several that a table lists.
  bool is_a_guess = false;       // It has only some of the step's words.

  bool operator==(const TableChoice&) const = default;
};

// Several where they fit equally well. `citation` is such as "Table 4" or "Rule 12", or empty.
std::vector<TableChoice> tables_for(const Name& step, const std::string& citation,
                                    const Name& coverage, const Manual& manual,
                                    const Vocabulary& vocabulary);

bool is_an_example(const RateTable& table);
bool is_cited(const RateTable& table, const std::string& citation);

// Whether it has a figure for the coverage.
bool serves(const TableChoice& choice, const Name& coverage, const Vocabulary& vocabulary);

}  // namespace ratecheck
