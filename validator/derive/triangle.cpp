#include "derive/triangle.h"

#include <algorithm>

#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

int age_in(std::string_view digits) {
  return static_cast<int>(parse_number(digits).value_or(PrintedNumber{kUltimate}).value);
}

}  // namespace

std::vector<LinkColumn> link_columns(const Grid& grid) {
  static const Pattern kFrom(R"((?:^| )(\d{1,3}) ?(?:months? |mos\.? )?(?:-|/|:|to) ?)");
  static const Pattern kTo(R"(^(\d{1,3}|ult\w*|tail)\W*(?:months?|mos)?\W*$)");
  static const Pattern kTail(R"((^| )tail( factor)?$)");
  std::vector<LinkColumn> links;
  for (std::size_t i = 0; i < grid.columns.size(); ++i) {
    const auto from = kFrom.find(grid.columns[i].label);
    if (const auto to = from ? kTo.find(from->rest) : std::nullopt) {
      const auto [young, old] = std::minmax({age_in(*from->capture), age_in(*to->capture)});
      links.push_back({i, young, old});
    } else if (!links.empty() && kTail.matches(grid.columns[i].label)) {
      links.push_back({i, links.back().to, kUltimate});
    }
  }
  const bool chained = links.size() > 1 && links[0].to == links[1].from;
  return chained ? links : std::vector<LinkColumn>{};
}

std::optional<Triangle> triangle_in(const Grid& grid) {
  static const Pattern kAge(
      R"((?:^| )(\d{1,3})(?: ?(?:months?|mos?\.?|mths?))?(?: ?- ?tail|\+)?$)");
  Triangle triangle{&grid};
  for (std::size_t i = 0; i < grid.columns.size(); ++i) {
    const auto age = grid.columns[i].is_label ? std::nullopt : kAge.find(grid.columns[i].label);
    if (auto figures = age ? by_period({&grid}, i) : std::map<Date, FigureId>{}; !figures.empty()) {
      triangle.by_age[age_in(*age->capture)] = std::move(figures);
    }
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
