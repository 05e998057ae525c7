// What was read, and what it was taken for, as text.
#pragma once

#include <span>
#include <string>

#include "recognise/recognition.h"

namespace ratecheck {

// With `each_figure`, every figure is listed under the name that rules know it by.
std::string text_inspection(std::span<const Document> documents, const Recognition& recognition,
                            const Schema& schema, bool each_figure);

// The rows and columns of each table that no template reads, and what their labels were taken for.
std::string text_of_tables(std::span<const Grid> grids);

}  // namespace ratecheck
