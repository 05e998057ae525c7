// Applies what the manifest says about ranges of cells.
#pragma once

#include <vector>

#include "document/document.h"

namespace ratecheck {

// Scales the ranges that are in thousands, and makes a page of each range that is an exhibit.
// Throws InputError for a second manifest, and for a range that holds nothing.
void apply_manifest(std::vector<Document>& documents);

}  // namespace ratecheck
