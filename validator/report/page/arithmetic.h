// A calculation written out with the filing's own figures in it.
#pragma once

#include <string>

#include "report/page/filed_pages.h"

namespace ratecheck {

// Its lines, the first of which comes to `result`, and the figures that it reads.
Json arithmetic_of(const Term& term, const std::string& result, const FiledPages& pages);

// The first few of the figures, and how many more there are.
Json mentions_of(std::span<const FigureId> figures, const FiledPages& pages);

}  // namespace ratecheck
