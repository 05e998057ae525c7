// Finds the documents within a SERFF download, and which version of each to review.
#pragma once

#include <optional>
#include <vector>

#include "document/document.h"

namespace ratecheck {

// Moves letters, policy forms and other versions out of the pages and into Document::set_aside.
// The versions that stay are the latest, or those that stood on the day `submission`. Throws
// InputError if nothing had been submitted by then.
void set_aside_parts(std::vector<Document>& documents, std::optional<Date> submission);

}  // namespace ratecheck
