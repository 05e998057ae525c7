// One wrong figure is one fault, however many checks it breaks.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "rules/check.h"

namespace ratecheck {

struct Fault {
  const Check* check = nullptr;
  FigureId suspect{};
  // Set where the suspect is an input of the check: the value that would mend all of them.
  std::optional<Estimate> implied;
  std::vector<const Check*> consequences;
};

// Each failed check ends up in exactly one fault. Faults come in the order of their checks.
std::vector<Fault> assign_blame(std::span<const Check> checks, const Figures& figures);

}  // namespace ratecheck
