// What was read, and what it was taken for, as text.
#pragma once

#include <span>
#include <string>

#include "recognise/recognition.h"

namespace ratecheck {

// With `each_figure`, every figure is listed under the name that rules know it by.
std::string text_inspection(std::span<const Document> documents, const Recognition& recognition,
                            const Schema& schema, bool each_figure);

}  // namespace ratecheck
