#include "derive/references.h"

#include <algorithm>
#include <functional>

#include "figure/characters.h"

namespace ratecheck {
namespace {

using Pick = FormulaReference::Pick;
using Space = FormulaReference::Space;

std::vector<GridSeries> tagged_in(const GridView& view, const std::string& tag) {
  std::vector<GridSeries> found;
  for (std::size_t i = 0; i < view.series().size(); ++i) {
    if (view.series()[i].answers_to(tag)) found.push_back({view, i});
  }
  return found;
}

std::vector<std::string> tags_in(const FormulaReference& reference) {
  std::vector<std::string> tags{reference.tag};
  const int last = parse_integer(reference.last_tag).value_or(0);
  for (int tag = parse_integer(reference.tag).value_or(last); tag++ < last;)
    tags.push_back(std::to_string(tag));
  return tags;
}

// Where numbering or names repeat within a table, those of the owner's group and parent are meant.
void keep_siblings(std::vector<GridSeries>& found, const GridSeries& owner) {
  const auto narrow_to = [&](const auto& is_sibling) {
    if (std::ranges::any_of(found, is_sibling)) std::erase_if(found, std::not_fn(is_sibling));
  };
  narrow_to([&](const GridSeries& series) {
    return series.view == owner.view && owner.line().period &&
           series.line().period == owner.line().period;
  });
  narrow_to([&](const GridSeries& series) {
    return series.view == owner.view && series.line().group_start == owner.line().group_start;
  });
  narrow_to([&](const GridSeries& series) {
    return series.view == owner.view && series.line().parent == owner.line().parent;
  });
}

// Lines that go on below a gap have no heading of their own, so their figures pair off in order.
std::optional<std::size_t> position_by_order(const GridSeries& source, const GridSeries& user,
                                             std::size_t position) {
  const std::vector<std::size_t> theirs = source.filled();
  const std::vector<std::size_t> own = user.filled();
  const auto at = std::ranges::find(own, position);
  if (!source.view.transposed || !user.view.transposed || own.size() != theirs.size() ||
      at == own.end())
    return std::nullopt;
  return theirs[static_cast<std::size_t>(at - own.begin())];
}

std::optional<std::size_t> aligned_position(const GridSeries& source, const GridSeries& user,
                                            std::size_t position) {
  if (source.view.grid == user.view.grid && source.view != user.view) return std::nullopt;
  const auto same = matching_position(source, user, position);
  return same ? same : position_by_order(source, user, position);
}

// The first of the source's positions from `start` on that passes the test, or else any that does.
std::optional<std::size_t> position_where(const GridSeries& source, std::size_t start,
                                          const auto& test) {
  std::optional<std::size_t> earlier;
  for (const std::size_t position : source.filled()) {
    if (!test(source.view.positions()[position])) continue;
    if (position >= start) return position;
    if (!earlier) earlier = position;
  }
  return earlier;
}

// A line of another table that runs over the years to a total or a selection stands for that.
std::optional<std::size_t> conclusion_of(const GridSeries& line) {
  const std::vector<std::size_t> filled = line.filled();
  if (filled.empty()) return std::nullopt;
  const TableLine& last = line.view.positions()[filled.back()];
  return last.role == TableLine::Role::data ? std::nullopt : std::optional(filled.back());
}

// Where another table stacks the coverages, the first row of the user's own.
std::optional<std::size_t> position_in_group_of(const GridSeries& source, const Meaning& user) {
  for (const std::size_t position : source.filled()) {
    const Meaning& group = source.view.positions()[position].group_meaning;
    if (!group.coverages.empty() && group.coverage() == user.coverage()) return position;
  }
  return std::nullopt;
}

// A row such as "Projected" may follow the last year.
std::optional<std::size_t> neighbour(const GridView& view, std::size_t position, bool later) {
  const std::vector<TableLine>& lines = view.positions();
  const TableLine& line = lines[position];
  const auto adjacent = [&](bool down) -> std::optional<std::size_t> {
    for (std::size_t i = position; down ? ++i < line.group_end : i-- > line.group_start;) {
      if (lines[i].role == line.role && !lines[i].is_label) return i;
    }
    return std::nullopt;
  };
  if (line.role != TableLine::Role::data &&
      (line.group.empty() || line.role != lines[line.group_start].role))
    return std::nullopt;
  const auto above = adjacent(false);
  const auto below = adjacent(true);
  const bool is_newest_first =
      lines[above.value_or(position)].period > lines[below.value_or(position)].period;
  if (const auto found = later != is_newest_first ? below : above; found || !later) return found;
  const bool goes_on = position + 1 < view.positions()[position].group_end &&
                       view.positions()[position + 1].role == TableLine::Role::other &&
                       view.positions()[position + 1].tag.empty();
  return goes_on ? std::optional(position + 1) : std::nullopt;
}

}  // namespace

std::vector<const Grid*> References::block_around(const Grid& grid) const {
  std::vector<const Grid*> block;
  const auto here = static_cast<std::size_t>(&grid - grids_.data());
  for (std::size_t i = here + 1; i > 0 && grids_[i - 1].block == grid.block; --i)
    block.push_back(&grids_[i - 1]);
  for (std::size_t i = here + 1; i < grids_.size() && grids_[i].block == grid.block; ++i)
    block.push_back(&grids_[i]);
  return block;
}

std::vector<GridSeries> References::by_tag(const FormulaReference& reference,
                                           const GridSeries& owner) const {
  const bool is_cited = !reference.exhibit.empty();
  const std::vector<const Grid*> grids =
      is_cited ? exhibits_.find(reference.exhibit, owner.grid()) : block_around(owner.grid());
  const bool rows_first =
      reference.space == Space::any ? owner.view.transposed : reference.space == Space::line;
  std::vector<GridSeries> found;
  // Its own table may number its rows on from its columns.
  for (const bool transposed : {rows_first, !rows_first}) {
    for (const Grid* grid : grids) {
      for (const std::string& tag : tags_in(reference))
        std::ranges::copy(tagged_in({grid, transposed}, tag), std::back_inserter(found));
      if (is_cited || found.empty()) continue;
      keep_siblings(found, owner);
      return found;
    }
  }
  return found;
}

std::vector<GridSeries> References::by_name(const FormulaReference& reference,
                                            const GridSeries& owner) const {
  const Meaning name = vocabulary_.read(reference.name);
  const auto may_use = [&](const GridSeries& series) {
    return series != owner || reference.pick != Pick::same;
  };
  const auto named_in = [&](const std::vector<const Grid*>& grids, bool exactly) {
    std::vector<GridSeries> found;
    for (const Grid* grid : grids) {
      for (const GridSeries& series : series_of(*grid)) {
        const Words& words = series.line().meaning.words;
        const bool fits = exactly ? words == name.words : includes(words, name.words);
        if (fits && !name.words.empty() && may_use(series) && !series.filled().empty())
          found.push_back(series);
      }
    }
    return found;
  };

  std::vector<std::vector<const Grid*>> scopes;
  if (reference.exhibit.empty()) {
    scopes = {{owner.view.grid}, block_around(owner.grid()), {}};
    for (const Grid& grid : grids_) scopes.back().push_back(&grid);
  } else {
    scopes = {exhibits_.find(reference.exhibit, owner.grid())};
  }
  for (const auto& scope : scopes) {
    for (const bool exactly : {true, false}) {
      std::vector<GridSeries> found = named_in(scope, exactly);
      keep_siblings(found, owner);
      if (!found.empty()) return found;
    }
  }
  return {};
}

std::vector<GridSeries> References::find(const FormulaReference& reference,
                                         const GridSeries& owner) const {
  if (reference.pick == Pick::prior && reference.name.ends_with("prior")) return {owner};
  if (!reference.name.empty()) return by_name(reference, owner);
  std::vector<GridSeries> found;
  if (reference.tag.empty()) {
    for (const Grid* grid : exhibits_.find(reference.exhibit, owner.grid()))
      std::ranges::copy_if(series_of(*grid), std::back_inserter(found),
                           [&](const GridSeries& series) {
                             return series.view.transposed == owner.view.transposed;
                           });
    return found;
  }
  found = by_tag(reference, owner);
  // A letter that numbers no line may name one, as "Z" does.
  if (!found.empty() || !is_letter(reference.tag[0])) return found;
  FormulaReference named = reference;
  named.name = reference.tag;
  return by_name(named, owner);
}

std::optional<std::size_t> picked_position(const FormulaReference& reference,
                                           const GridSeries& source, const GridSeries& user,
                                           std::size_t position, bool backwards) {
  const GridView& view = source.view;
  if (!reference.column_tag.empty()) {
    const std::vector<GridSeries> columns = tagged_in({view.grid, false}, reference.column_tag);
    return view.transposed && !columns.empty() ? std::optional(columns[0].index) : std::nullopt;
  }
  const auto aligned = aligned_position(source, user, position);
  // A row under the columns works from those of its own group.
  const bool crosses = view.grid == user.view.grid && view != user.view;
  std::optional<std::size_t> near = crosses && !view.transposed ? user.index : aligned;
  if (!near) near = position_in_group_of(source, user.coverage_at(position));
  const std::size_t start = near ? view.positions()[*near].group_start : 0;
  const auto is_total = [](const TableLine& line) { return line.role == TableLine::Role::total; };

  switch (reference.pick) {
    case Pick::current:
      // A column of current figures, or else only this row as against another.
      if (const auto current = position_where(
              source, start, [](const TableLine& line) { return line.is(concepts::kCurrent); }))
        return current;
      [[fallthrough]];
    case Pick::same: {
      if (aligned && (view.figure_for(source.index, *aligned) ||
                      view.grid->dashes.contains(view.cell(source.index, *aligned))))
        return aligned;
      // A row of parameters has one for each column.
      if (crosses && view.transposed && source.at(user.index)) return user.index;
      const std::vector<std::size_t> filled = source.filled();
      if (filled.size() == 1 && (view.transposed || view != user.view)) return filled[0];
      // A line that names a column means the column's total.
      if (view.transposed != user.view.transposed) {
        if (const auto total = position_where(source, start, is_total); total && !view.transposed)
          return total;
      }
      return view.transposed && view != user.view ? conclusion_of(source) : std::nullopt;
    }
    case Pick::total:
      return position_where(source, start, is_total);
    case Pick::base:
      return position_where(source, start,
                            [](const TableLine& line) { return line.is(concepts::kBase); });
    case Pick::named:
      return position_where(source, start, [&](const TableLine& line) {
        return lower_case(line.label).starts_with(reference.row) ||
               (line.period && std::to_string(line.period->year) == reference.row);
      });
    case Pick::first:
    case Pick::latest: {
      const std::vector<std::size_t> order =
          view.within({}, near ? view.data_around(*near) : view.data());
      if (order.empty()) return std::nullopt;
      return reference.pick == Pick::first ? order.front() : order.back();
    }
    default:
      return aligned ? neighbour(view, *aligned, (reference.pick == Pick::next) != backwards)
                     : std::nullopt;
  }
}

}  // namespace ratecheck
