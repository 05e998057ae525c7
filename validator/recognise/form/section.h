// Splits a document into exhibits at the titles that templates know.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "document/location.h"
#include "recognise/template.h"

namespace ratecheck {

// A row with its labels worked out. An exhibit may run over a page or sheet boundary.
struct Line {
  Place place;
  std::vector<std::string> labels;  // One for each cell.
  bool has_figures = false;         // Numbers or error values.
  LetterPairs pairs;                // Of all its labels.

  const Row& row() const { return *place.row; }
  Place at(int column) const { return {place.document, place.page, place.row, column}; }
  std::string text() const { return label_of(row().text()); }
  // Whether any cell has this label.
  bool says(const Pattern& pattern) const;
};

// Without the ranges that the manifest declares, each of which is a page and an exhibit of its own.
std::vector<Line> lines_of(const Document& document);
std::vector<Line> lines_of(const Document& document, const Page& page);

struct Section {
  const Template* layout = nullptr;
  std::string title;
  std::span<const Line> above;  // The page heading over the title.
  std::span<const Line> lines;  // From the title up to the next one.
};

// Several templates may share a title, and each then gets a section.
std::vector<Section> sections_of(std::span<const Line> lines, std::span<const Template> templates);

}  // namespace ratecheck
