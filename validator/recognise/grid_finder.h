// Finds the grids of a filing, names them, and follows their numbering from one to the next.
#pragma once

#include <span>
#include <vector>

#include "recognise/grid.h"
#include "table/outline.h"

namespace ratecheck {

struct OutlinedDocument {
  const Document* document = nullptr;
  std::vector<std::vector<Outline>> pages;
};

std::vector<OutlinedDocument> outline_all(std::span<const Document> documents);

// Adds the grids' figures to `figures`. Tables of which a template took a figure are left out.
std::vector<Grid> find_grids(std::span<const OutlinedDocument> documents, Figures& figures);

}  // namespace ratecheck
