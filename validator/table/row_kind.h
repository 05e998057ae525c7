// What a row of a page is, by its own cells alone.
#pragma once

#include "document/document.h"

namespace ratecheck {

enum class RowKind { prose, heading, figures };

RowKind kind_of_row(const Row& row);

// A page's number, or the line at its foot that gives its exhibit and date.
bool is_page_foot(const Row& row);

// "N/A", a dash or the like, where a figure could stand.
bool stands_for_no_figure(const Cell& cell);

}  // namespace ratecheck
