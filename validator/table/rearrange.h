// Brings tables that filers lay out in several ways to one: periods down, and quantities or ages
// across.
#pragma once

#include <optional>
#include <span>

#include "table/table.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

// Transposes a triangle, or its factors, that has its ages down the page.
void put_ages_across(Table& table);

// Adds the columns of `later` if they are the later ages of a triangle too wide for its page.
bool append_later_ages(Table& table, const Table& later);

// Whether both give one quantity, with the same coverages across and the same rows.
bool are_pages_of_one_table(const Table& a, const Table& b);

// Such pages as one table, with a column for each page and a group of rows for each coverage.
// `captions` has the line over each page.
Table stack_coverages(std::span<const Table> pages, std::span<const std::string> captions,
                      const Vocabulary& vocabulary);

}  // namespace ratecheck
