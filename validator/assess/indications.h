// A filing's indications, and whether the checks lead from each back to its data.
#pragma once

#include <span>
#include <vector>

#include "assess/rate_range.h"
#include "recognise/facts.h"
#include "rules/check.h"

namespace ratecheck {

struct Indication {
  FigureId figure{};
  bool is_traced = false;  // To premium or exposure, and to losses.
};

// Where a form gives a permitted range, its maxima are the indications.
std::vector<Indication> find_indications(std::span<const RateRange> ranges, const Checks& checks,
                                         const Facts& facts, const Figures& figures);

}  // namespace ratecheck
