// The tables of a page, known only by their shape.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "document/document.h"

namespace ratecheck {

struct Table {
  std::string title;  // The line of text above it, or else its first row.
  std::span<const Row> rows;
  std::size_t numbers = 0;
};

// Runs of rows that have several cells and, between them, more than one number.
std::vector<Table> tables_of(const Page& page);

}  // namespace ratecheck
