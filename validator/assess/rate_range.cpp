#include "assess/rate_range.h"

#include <algorithm>

namespace ratecheck {

std::vector<RateRange> rate_ranges(const RuleBook& book, std::span<const Indication> indications,
                                   Evaluator& evaluator, Corrector& corrector,
                                   const Figures& figures) {
  std::vector<RateRange> ranges;
  for (const RangeLayout& layout : book.ranges) {
    evaluator.for_each(layout.max, [&] {
      const Value proposed = evaluator.evaluate(layout.proposed);
      const Value min = evaluator.evaluate(layout.min);
      const Value max = evaluator.evaluate(layout.max);
      for (const Value* part : {&proposed, &min, &max}) {
        if (part->missing || figures_in(part->term).empty()) return;
      }
      const Indication& indication =
          *std::ranges::find(indications, figures_in(max.term).front(), &Indication::figure);
      RateRange& range = ranges.emplace_back(RateRange{figures[indication.figure].coverage(),
                                                       proposed.term, min.term, max.term,
                                                       corrector(min.term), corrector(max.term)});
      range.indication = &indication;
      range.in_range = can_hold(Statement::Relation::at_most, range.proposed, range.max, figures) &&
                       can_hold(Statement::Relation::at_least, range.proposed, range.min, figures);
    });
  }
  std::ranges::stable_sort(ranges, {}, &RateRange::indication);
  return ranges;
}

void find_unverified_inputs(std::span<RateRange> ranges, const Checks& checks, const Graph& graph) {
  for (RateRange& range : ranges) {
    const Trace behind(graph, figures_in(range.filed_max + range.filed_min));
    for (const Omission& omission : checks.omitted) {
      if (!omission.figure || !omission.rule->corrects || !behind.contains(*omission.figure))
        continue;
      const Edge* edge = graph.edge_of(*omission.figure);
      if ((edge == nullptr || edge->standing != Edge::Standing::prescribed) &&
          std::ranges::count(range.unverified, *omission.figure) == 0)
        range.unverified.push_back(*omission.figure);
    }
  }
}

}  // namespace ratecheck
