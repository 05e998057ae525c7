// Picks the figures out of a line's text.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "recognise/passage/joined_text.h"
#include "recognise/passage/layout.h"

namespace ratecheck {

// A place for a figure in a row. It has no cell where the row says that there is none.
struct RowSlot {
  const JoinedText::Part* part = nullptr;  // The cell that it is, or is in.
  std::optional<Cell> cell;
  std::optional<Cell> struck_out;
};

// Those after `offset` in the text that the step accepts. `zero` matches words that stand for zero.
std::vector<RowSlot> slots_after(const JoinedText& line, std::size_t offset, const LineStep& step,
                                 const Pattern& zero);

// Whether the line looks like a table's row: it ends in an amount, and is no sentence.
bool is_row_of_figures(const JoinedText& line);

}  // namespace ratecheck
