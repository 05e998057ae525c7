// Finds the tables of a filing, and follows them and their numbering from page to page.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "table/table.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

// In reading order. A table with a row that `is_taken` is left out.
std::vector<Table> find_tables(std::span<const Document> documents, const Vocabulary& vocabulary,
                               const std::function<bool(const Row&)>& is_taken);

}  // namespace ratecheck
