// Columns whose heading names a change or a difference. Their figures have too few digits for the
// search for relations, but the heading leaves few things that they could compare.
#include <fmt/format.h>

#include <algorithm>

#include "derive/inference.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostTablesToCompare = 6;
constexpr std::size_t kFewestComparisons = 5;
constexpr std::size_t kMostColumnsToTheLeft = 2;

using Periods = std::map<Date, FigureId>;

class Comparison {
 public:
  Comparison(const Grid& grid, std::size_t column, Inference& inference)
      : view_{&grid}, column_(column), targets_(by_period(view_, column)), inference_(inference) {
    std::erase_if(targets_, [&](const auto& entry) {
      return inference.is_derived(entry.second) ||
             !inference.figures()[entry.second].cell.number.style.percent;
    });
  }

  // Against the period before, or against the column of the same name in an earlier table.
  void run(std::span<const Grid> earlier) {
    if (targets_.size() < kFewestComparisons) return;
    for (std::size_t back = 1; back <= std::min(column_, kMostColumnsToTheLeft); ++back) {
      const std::size_t left = column_ - back;
      const Periods own = by_period(view_, left);
      if (own.empty() || view_.series()[left].is_label) continue;
      Periods before;
      for (auto row = own.begin(); std::next(row) != own.end(); ++row)
        before[std::next(row)->first] = row->second;
      consider(own, before, "the change in " + view_.name_of(left));
      Periods year_before;
      for (const auto& [period, id] : own) year_before[period.plus_months(12)] = id;
      consider(own, year_before, "the change over a year in " + view_.name_of(left));
      for (std::size_t i = earlier.size(); i-- > 0;) {
        const Grid* grid = &earlier[i];
        const auto& columns = grid->columns;
        const auto twin = std::ranges::find(columns, view_.series()[left].label, &TableLine::label);
        if (twin == columns.end() || grid->coverage != view_.grid->coverage) continue;
        consider(own, by_period({grid}, static_cast<std::size_t>(twin - columns.begin())),
                 fmt::format("{} against that of \"{}\"", view_.name_of(left), grid->name));
      }
    }
    inference_.adopt(best_, group_of(view_, column_), "relation", "apparent-relation");
  }

 private:
  void consider(const Periods& values, const Periods& bases, const std::string& what) {
    std::vector<Claim> claims;
    for (const auto& [period, id] : targets_) {
      if (!values.contains(period) || !bases.contains(period)) continue;
      const FigureId value = values.at(period);
      const FigureId base = bases.at(period);
      // The filer went on with all the digits, or else with those printed.
      claims.push_back({id,
                        {inference_.sharpened(value) / inference_.sharpened(base) - 1,
                         inference_.term(value).value() / inference_.term(base).value() - 1}});
    }
    const Support support = inference_.support_of(claims);
    if (support.all_but_one_of(kFewestComparisons) && support.telling + support.failed > 1 &&
        support.beats(best_.support))
      best_ = {std::move(claims), what + ", as inferred from the heading, is", support};
  }

  GridView view_;
  std::size_t column_;
  Periods targets_;
  Inference& inference_;
  Proposal best_;
};

}  // namespace

void infer_comparisons(std::span<const Grid> grids, Inference& inference) {
  for (std::size_t i = 0; i < grids.size(); ++i) {
    for (std::size_t column = 0; column < grids[i].columns.size(); ++column) {
      if (grids[i].columns[column].is(concepts::kChange))
        Comparison(grids[i], column, inference)
            .run(grids.first(i).last(std::min(i, kMostTablesToCompare)));
    }
  }
}

}  // namespace ratecheck
