// Gives each footnote to the rows and columns that it is about.
#pragma once

#include <span>
#include <vector>

#include "table/table.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

// The notes in some rows of prose, each whole: those in columns apart, and wrapped ones joined.
std::vector<Note> notes_in(std::span<const Row* const> rows, const Place& page);

// The tables are those of one file, with their notes and blocks.
void attach_footnotes(std::span<Table> tables, const Vocabulary& vocabulary);

}  // namespace ratecheck
