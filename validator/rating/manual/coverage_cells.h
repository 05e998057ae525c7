// The rows and columns of a table that are for one coverage.
#pragma once

#include <optional>
#include <vector>

#include "rating/manual/rate_table.h"

namespace ratecheck {

// The key whose values are coverages, if there is one.
std::optional<std::size_t> coverage_key_of(const RateTable& table, const Name& coverage,
                                           const Vocabulary& vocabulary);

// Each gives all where the table is not by coverage, and none where it leaves this one out.
std::vector<const RateRow*> rows_for(const RateTable& table, const Name& coverage,
                                     const Vocabulary& vocabulary);
std::vector<std::size_t> columns_for(const RateTable& table, std::vector<std::size_t> columns,
                                     const Name& coverage, const Vocabulary& vocabulary);

// Those that head its columns or key its rows, as printed.
std::vector<std::string> coverages_of(const RateTable& table, const Vocabulary& vocabulary);

// Its only row has a label, such as "Factor", which chooses nothing.
bool is_one_labelled_row(const RateTable& table, const Vocabulary& vocabulary);

}  // namespace ratecheck
