// Joins the parts of a form's table that runs over several pages.
#pragma once

#include <span>
#include <vector>

#include "recognise/form/section.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

// The lines without the page numbers and repeated headings that stand amid a table's rows. Empty
// if there are none.
std::vector<Line> without_page_breaks(std::span<const Line> lines, const Vocabulary& vocabulary);

}  // namespace ratecheck
