// Makes figures of the cells of tables that no template describes.
#pragma once

#include "recognise/figures.h"
#include "recognise/grid.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

// Adds the table's figures to `figures`.
Grid grid_of(Table table, const Vocabulary& vocabulary, Figures& figures);

}  // namespace ratecheck
