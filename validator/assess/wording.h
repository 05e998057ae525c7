// Findings in a reviewer's words.
#pragma once

#include <span>
#include <string>

#include "assess/blame.h"
#include "figure/strings.h"

namespace ratecheck {

// The filed and the recomputed value, with enough digits to differ.
struct Sides {
  std::string filed;
  std::string recomputed;
};

Sides sides_of(const Fault& fault, const Figures& figures);

// The style in which a check's two sides are shown.
NumberStyle style_of(const Check& check, const Figures& figures);

std::string describe_failure(const Check& check, const Figures& figures);

// The first fault in full, and the next few in brief.
std::string describe_problem(std::span<const Fault> faults, const Figures& figures);

}  // namespace ratecheck
