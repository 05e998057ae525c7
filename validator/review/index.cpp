#include "review/index.h"

#include <algorithm>
#include <tuple>

namespace ratecheck {

std::string_view IndexEntry::verdict() const {
  if (!problem.empty()) return "not reviewed";
  if (out_of_range > 0) return "out of range";
  if (errors > 0) return "errors";
  return warnings > 0 ? "questions" : "no objections";
}

std::string IndexEntry::verdict_in_full() const {
  std::string text(verdict());
  if (problem.empty() && !is_full) text += ", in a partial review";
  return assumptions > 0 ? text + ", as assumed" : text;
}

IndexEntry index_entry(std::string filing, std::string workbook, const Docket& docket) {
  const Review& review = docket.review;
  IndexEntry entry{.filing = std::move(filing),
                   .workbook = std::move(workbook),
                   .errors = review.count(Severity::error),
                   .warnings = review.count(Severity::warning),
                   .notes = review.count(Severity::note),
                   .checked = review.checked.size(),
                   .figures = review.figure_count,
                   .assumptions = review.assumptions.size(),
                   .fails = docket.has_failed(),
                   .is_full = review.verdict.is_full()};
  for (const RateRange& range : review.ranges) {
    if (range.in_range) continue;
    ++entry.out_of_range;
    entry.furthest_out = std::max({entry.furthest_out, range.proposed.value() - range.max.value(),
                                   range.min.value() - range.proposed.value()});
  }
  return entry;
}

void rank_by_attention(std::vector<IndexEntry>& entries) {
  std::ranges::sort(entries, {}, &IndexEntry::filing);
  std::ranges::stable_sort(entries, std::greater{}, [](const IndexEntry& entry) {
    return std::tuple(!entry.problem.empty(), entry.furthest_out, entry.errors, entry.warnings);
  });
}

}  // namespace ratecheck
