// The proposed effective date, against the age of the experience and the date that it is trended
// to.
#pragma once

#include <span>

#include "derive/inference.h"

namespace ratecheck {

void check_effective_date(std::span<const Document> documents, std::span<const Grid> grids,
                          Figures& figures, Inference& inference);

}  // namespace ratecheck
