#include "report/tick_marks.h"

namespace ratecheck {

TickMarks::TickMarks(const Review& review) : marks_(review.figures().all().size()) {
  const auto mark = [&](FigureId id, TickMark mark) {
    marks_[static_cast<std::size_t>(id)] = mark;
  };
  for (const Figure& figure : review.figures().all()) by_row_[figure.place.row].push_back(&figure);
  for (const FigureId id : review.checked) mark(id, TickMark::agrees);
  for (const Finding& finding : review.findings) {
    if (finding.severity == Severity::note) continue;
    for (const Citation& citation : finding.citations) {
      if (citation.role != Citation::Role::against) mark(citation.figure, TickMark::disputed);
    }
  }
}

std::span<const Figure* const> TickMarks::figures_in(const Row& row) const {
  const auto found = by_row_.find(&row);
  if (found == by_row_.end()) return {};
  return found->second;
}

}  // namespace ratecheck
