// A manual as a run of headings, paragraphs and tables, without the furniture of its pages.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "document/location.h"
#include "rating/manual/rate_table.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

struct Piece {
  enum class Kind { page_break, heading, paragraph, table, order_of_calculation };

  Kind kind = Kind::paragraph;
  std::string text;
  Place place;
  // Of a table, by row and then column. A heading that spans columns is repeated in each.
  std::vector<std::vector<std::string>> headings;
  std::vector<RateRow> rows;
};

using Pieces = std::vector<Piece>;

// `pages` are the document's own, or some that it has set aside. Both must outlive the pieces.
Pieces pieces_of(const Document& document, std::span<const Page> pages,
                 const Vocabulary& vocabulary);

// Of such pages, only the manual's rows become pieces.
bool has_bundled_manual(std::span<const Page> pages);

std::size_t count_cells(const Pieces& pieces);

// The whole manual, with each part that `replacements` reprint in place of the old one.
Pieces amended(const Pieces& whole, const Pieces& replacements);

}  // namespace ratecheck
