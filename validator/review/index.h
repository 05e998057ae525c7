// What a batch keeps of each filing once its review is done.
#pragma once

#include <string>
#include <vector>

#include "review/docket.h"

namespace ratecheck {

struct IndexEntry {
  std::string filing;
  std::string problem;   // Why it could not be reviewed, if so.
  std::string workbook;  // From the folder of the index.
  std::size_t errors = 0;
  std::size_t warnings = 0;
  std::size_t notes = 0;
  std::size_t checked = 0;
  std::size_t figures = 0;
  std::size_t out_of_range = 0;
  double furthest_out = 0;  // From a proposed change to its range.
  std::size_t assumptions = 0;
  bool fails = false;
  bool is_full = false;

  bool has_failed() const { return !problem.empty() || errors + out_of_range > 0; }
  // In a word or two, such as "out of range".
  std::string_view verdict() const;
  // And whether that is of a partial review, or as assumed.
  std::string verdict_in_full() const;
};

IndexEntry index_entry(std::string filing, std::string workbook, const Docket& docket);

// What was not reviewed comes first, then what is furthest out of range, then by findings.
void rank_by_attention(std::vector<IndexEntry>& entries);

}  // namespace ratecheck
