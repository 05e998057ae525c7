// Tells a row of figures from a sentence that has numbers in it.
#pragma once

#include <optional>
#include <vector>

#include "read/layout.h"

namespace ratecheck::single_spaced {

struct FigureRun {
  std::vector<Word> label;
  std::vector<Word> figures;  // With their signs, and with dashes that stand for a blank.
  std::vector<Word> remark;
};

// Digits are rejoined only where a line shows by itself that they were split: "1 ,000", "5 00,000".
std::optional<FigureRun> figure_run(const std::vector<Word>& words);

// Whether two neighbours could be one figure whose first digit has come off.
bool may_be_split(const Word& first, const Word& second);

}  // namespace ratecheck::single_spaced
