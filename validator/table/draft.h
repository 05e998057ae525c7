// A table's cells, sorted into headings, labels and figures. Its rows are not yet interpreted,
// since more may follow on the next page.
#pragma once

#include <string>
#include <vector>

#include "table/outline.h"
#include "table/table.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

struct DraftRow {
  // A cell that names the row. `column` counts the table's own columns.
  struct Stub {
    std::size_t column = 0;
    std::string text;

    bool operator==(const Stub&) const = default;
  };

  Outline::Body body;
  Place place;
  std::vector<Stub> stubs;
  std::string remarks;  // Text among its figures, such as a formula or a source.
  std::vector<Place> places;
};

struct Draft {
  std::vector<TableLine> columns;
  std::vector<DraftRow> rows;

  std::size_t stub_columns() const;
};

Draft draft_of(const Outline& outline, const Place& page, const Vocabulary& vocabulary);

// "Experience Ratio (2) / (1)" and "= (4) x (5) Projected Losses" are named by their words.
std::string without_formula(const std::string& text);

}  // namespace ratecheck
