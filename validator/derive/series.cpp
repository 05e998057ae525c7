#include "derive/series.h"

#include <algorithm>

namespace ratecheck {
namespace {

bool have_same_key(const TableLine& a, const TableLine& b) {
  if (a.period && b.period) return a.period == b.period;
  // A heading may name its year among other words.
  if (a.period || b.period)
    return includes((a.period ? b : a).meaning.words,
                    {std::to_string((a.period ? a : b).period->year)}) &&
           (a.period ? b : a).meaning.window.first_year == 0;
  if (a.meaning.is_coverage && b.meaning.is_coverage)
    return a.meaning.coverage() == b.meaning.coverage();
  return !a.meaning.words.empty() && a.meaning.words == b.meaning.words;
}

bool have_same_group(const TableLine& a, const TableLine& b) {
  return a.group == b.group || a.group.empty() || b.group.empty() ||
         (a.group_meaning.is_coverage && a.group_meaning.coverage() == b.group_meaning.coverage());
}

// Of the positions that are a coverage each, the narrowest that takes in the user's.
std::optional<std::size_t> position_of_coverage(const GridSeries& source, const Meaning& user) {
  for (const std::string& coverage : user.coverages) {
    for (const std::size_t position : source.filled()) {
      const Meaning& label = source.view.positions()[position].meaning;
      if (label.is_coverage && label.coverage() == coverage) return position;
    }
  }
  return std::nullopt;
}

}  // namespace

std::vector<GridSeries> series_of(const Grid& grid) {
  std::vector<GridSeries> all;
  for (const GridView view : views_of(grid)) {
    for (std::size_t index = 0; index < view.series().size(); ++index) {
      if (!view.series()[index].is_label) all.push_back({view, index});
    }
  }
  return all;
}

std::optional<std::size_t> matching_position(const GridSeries& source, const GridSeries& user,
                                             std::size_t position) {
  if (source.view == user.view) return position;
  const TableLine& here = user.view.positions()[position];
  const Meaning& coverage = user.coverage_at(position);
  std::optional<std::size_t> found;
  for (const std::size_t i : source.filled()) {
    const TableLine& there = source.view.positions()[i];
    const bool by_key = have_same_key(here, there) && have_same_group(here, there);
    // One table may give a row to what the other gives a group of rows.
    const bool by_group =
        (source.line().per_group && !here.label.empty() && here.label == there.group) ||
        (!here.group.empty() && here.group == there.label);
    if (!by_key && !by_group) continue;
    if (there.group_meaning.coverages.empty() ||
        there.group_meaning.coverage() == coverage.coverage())
      return i;
    if (!found && serves_coverage(there.group_meaning, coverage)) found = i;
  }
  return found || source.line().period ? found : position_of_coverage(source, coverage);
}

}  // namespace ratecheck
