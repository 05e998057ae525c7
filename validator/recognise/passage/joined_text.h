// Lines as plain text, so that they read alike however they were split into cells and wrapped.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "recognise/form/section.h"

namespace ratecheck {

// The labels of one or more printed lines, joined by spaces.
struct JoinedText {
  // One cell's share of the text.
  struct Part {
    const Line* line = nullptr;
    std::size_t index = 0;  // Among the line's cells.
    std::size_t start = 0;  // In the text.

    const Cell& cell() const { return line->row().cells[index]; }
    std::string_view label() const { return line->labels[index]; }
    Place place() const { return line->at(cell().column); }
  };

  std::string text;
  std::vector<Part> parts;

  void append(const Line& line);
  void append(const JoinedText& more);

  const Part& part_at(std::size_t offset) const;
  Place place() const { return parts.front().line->place; }
  bool after_gap() const { return parts.front().line->row().after_gap; }
  // Whether it closes with a full stop or a colon, which a label loses.
  bool ends_sentence() const;
};

}  // namespace ratecheck
