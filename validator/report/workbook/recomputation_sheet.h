// Each check as a live formula beside the filed figure.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "report/workbook/sheets.h"

namespace ratecheck {

// It is most of the workbook, so its cells and their formulas may be made at once.
class Recomputation {
 public:
  struct Entry {
    const Check* check;
    std::string_view result;
    Tone tone;
    std::optional<std::size_t> finding;
  };

  Recomputation(Sheet& sheet, const Review& review);

  void write_cells();
  void work_out(Formulas& formulas);
  // After both of those. Gives the rows of the findings' checks.
  CheckRows finish(const Formulas& formulas);

 private:
  Sheet& sheet_;
  const Figures& figures_;
  std::vector<Entry> entries_;
  std::vector<std::pair<std::string, std::string>> formulas_;  // Filed and recomputed.
};

}  // namespace ratecheck
