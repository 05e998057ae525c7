#include "derive/triangle.h"

#include <algorithm>

namespace ratecheck {

std::vector<LinkColumn> link_columns(const Grid& grid) {
  std::vector<LinkColumn> links;
  for (std::size_t i = 0; i < grid.columns.size(); ++i) {
    const TableLine& column = grid.columns[i];
    if (const auto& span = column.meaning.age_span; span && !column.is_label) {
      links.push_back(
          {i, span->from == 0 && !links.empty() ? links.back().to : span->from, span->to});
    } else if (!links.empty() && column.is(concepts::kTail)) {
      links.push_back({i, links.back().to, kUltimate});
    }
  }
  if (links.size() < 2 || links[0].to != links[1].from) return {};
  // "To 24" starts one step before, as "To 36" does.
  if (links[0].from == 0) links[0].from = std::max(0, 2 * links[0].to - links[1].to);
  return links;
}

std::optional<Triangle> triangle_in(const Grid& grid) {
  Triangle triangle{&grid};
  const std::vector<LinkColumn> links = link_columns(grid);
  for (std::size_t i = 0; i < grid.columns.size(); ++i) {
    const TableLine& column = grid.columns[i];
    if (column.is_label || !column.meaning.age ||
        std::ranges::count(links, i, &LinkColumn::index) > 0)
      continue;
    if (auto figures = by_period({&grid}, i); !figures.empty())
      triangle.by_age[*column.meaning.age] = std::move(figures);
  }
  return triangle.by_age.size() > 1 ? std::optional(triangle) : std::nullopt;
}

std::optional<Link> link_of(const Triangle& triangle, const LinkColumn& column, Date period,
                            const Inference& inference) {
  const auto* earlier = entry(triangle.by_age, column.from);
  const auto* later = entry(triangle.by_age, column.to);
  if (earlier == nullptr || later == nullptr || !earlier->contains(period) ||
      !later->contains(period))
    return std::nullopt;
  return Link{inference.sharpened(earlier->at(period)), inference.sharpened(later->at(period))};
}

bool is_by_age(const Grid& grid) { return !link_columns(grid).empty() || triangle_in(grid); }

}  // namespace ratecheck
