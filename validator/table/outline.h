// Splits a page into tables, each with the heading over it and the prose around it.
#pragma once

#include <climits>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "document/document.h"

namespace ratecheck {

struct Outline {
  struct Body {
    const Row* row = nullptr;
    std::string above;  // A label on the line before, which this row completes or falls under.
    bool starts_group = false;
    std::string below;  // A formula or a remark on the lines after.
    // Of a numbered line of prose: its words, and the figure that ends it.
    std::string words;
    std::optional<Cell> closing_figure;
  };

  std::vector<const Row*> titles;
  const Row* lead = nullptr;  // The line of prose just above it, even if that is no title.
  std::vector<const Row*> heading;
  std::vector<Body> body;
  const Row* sources = nullptr;  // Under the body, with a citation for each column.
  std::vector<const Row*> notes;

  // Tables that stand side by side share their rows.
  int first_column = 0;
  int last_column = INT_MAX;
  std::span<const Cell> cells_of(const Row& row) const;
};

struct PageOutline {
  std::vector<const Row*> opening;  // The prose above the first table, or all there is.
  std::vector<Outline> tables;
  std::span<const Row> foot;
};

PageOutline outline_of(const Page& page);

}  // namespace ratecheck
