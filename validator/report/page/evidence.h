// The pages that bear a finding out, and the figures to mark on each.
#pragma once

#include <vector>

#include "report/page/filed_pages.h"

namespace ratecheck {

struct Evidence {
  PageIndex page{};
  // The other side of a comparison has the inputs of its formula too.
  std::vector<Citation> marks;
};

// The page of the suspect figure first, and then those of its inputs.
std::vector<Evidence> evidence_for(const Finding& finding, const FiledPages& pages);

}  // namespace ratecheck
