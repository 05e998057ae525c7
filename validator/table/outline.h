// Splits a page into tables, each with the heading over it and the prose around it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "document/document.h"

namespace ratecheck {

struct Outline {
  struct Body {
    const Row* row = nullptr;
    std::string above;  // A label on the line before, which this row completes or falls under.
    bool starts_group = false;
    // Of a numbered line of prose: its words, and the figure that ends it.
    std::string words;
    std::optional<Cell> closing_figure;
  };

  std::vector<const Row*> titles;
  std::vector<const Row*> heading;
  std::vector<Body> body;
  std::vector<const Row*> notes;
};

std::vector<Outline> outlines_of(const Page& page);

// Splits "(3) = (1) x (2)" or "21. Total" into its tag and the rest. Without one, the tag is empty.
std::pair<std::string, std::string> split_tag(std::string_view label);

// Beyond these years, four digits are an amount or a code.
inline bool could_end_a_period(Date end) { return end.year >= 1950 && end.year <= 2080; }

// Whether a cell is a year, a quarter or a date.
bool is_period(const Cell& cell);

}  // namespace ratecheck
