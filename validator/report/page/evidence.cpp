#include "report/page/evidence.h"

#include <algorithm>

namespace ratecheck {

std::vector<Evidence> evidence_for(const Finding& finding, const FiledPages& pages) {
  std::vector<Evidence> evidence;
  FlatSet<FigureId> marked;
  const auto mark = [&](Citation citation) {
    const std::optional<PageIndex> page = pages.page_of(citation.figure);
    if (!page || !marked.insert(citation.figure).second) return;
    const auto known = std::ranges::find(evidence, *page, &Evidence::page);
    (known == evidence.end() ? evidence.emplace_back(Evidence{*page}) : *known)
        .marks.push_back(citation);
  };
  const auto mark_as_cited = [&](FigureId figure) {
    const auto cited = std::ranges::find(finding.citations, figure, &Citation::figure);
    mark(cited == finding.citations.end() ? Citation{figure, Citation::Role::against} : *cited);
  };
  mark(finding.citations.front());
  for (const FigureId input : figures_in(finding.faults.front().check->expected))
    mark_as_cited(input);
  for (const Citation& citation : finding.citations) mark(citation);
  return evidence;
}

}  // namespace ratecheck
