// Data that can hardly be right: a negative amount, or more paid than incurred.
#include <algorithm>

#include "derive/inference.h"
#include "derive/triangle.h"
#include "figure/strings.h"
#include "vocabulary/concepts.h"

namespace ratecheck {
namespace {

// In a calendar period, old claims may be paid faster than new ones are incurred.
bool is_by_accident(const Grid& grid) {
  const std::string wording = lower_case(grid.wording());
  return !contains(wording, "calendar") &&
         (contains(wording, "accident") || contains(wording, "policy year"));
}

// Whether two labels are the same, but that one says paid and the other incurred.
bool are_paid_and_incurred(const Meaning& paid, const Meaning& incurred) {
  if (!paid.is(concepts::kPaid) || !incurred.is(concepts::kIncurred) ||
      !paid.is(concepts::kLosses) || paid.is(concepts::kDeveloped) ||
      paid.is(concepts::kAveraging) || paid.words.size() != incurred.words.size())
    return false;
  std::size_t differences = 0;
  for (std::size_t i = 0; i < paid.words.size(); ++i)
    differences += paid.words[i] == incurred.words[i] ? 0U : 1U;
  return differences == 1;
}

void compare(const std::map<Date, FigureId>& paid, const std::map<Date, FigureId>& incurred,
             Proposal& proposal, const Inference& inference) {
  for (const auto& [period, id] : paid) {
    const FigureId* limit = entry(incurred, period);
    if (limit != nullptr && inference.facts().is(id, concepts::kLikeAnAmount) &&
        inference.is_number(*limit) && !inference.is_derived(id))
      proposal.claims.push_back({id, {inference.term(*limit)}});
  }
}

// If most are above, the two are not of the same losses.
void adopt_if_comparable(const Proposal& proposal, const std::string& group, Inference& inference) {
  const auto above = std::ranges::count_if(proposal.claims, [&](const Claim& claim) {
    return inference.term(claim.target).value() > claim.methods[0].value();
  });
  if (2 * above < std::ssize(proposal.claims))
    inference.adopt(proposal, group, "paid-above-incurred");
}

void check_paid_columns(const Grid& grid, Inference& inference) {
  const std::vector<GridSeries> all = series_of(grid);
  for (const GridSeries& paid : all) {
    if (!paid.line().is(concepts::kPaid)) continue;
    const auto incurred = std::ranges::find_if(all, [&](const GridSeries& other) {
      return other.view == paid.view &&
             are_paid_and_incurred(paid.line().meaning, other.line().meaning);
    });
    if (incurred == all.end() || !is_by_accident(grid)) continue;
    Proposal proposal{.basis = "the incurred losses are only"};
    compare(by_period(paid.view, paid.index), by_period(paid.view, incurred->index), proposal,
            inference);
    adopt_if_comparable(proposal, group_of(paid.view, paid.index), inference);
  }
}

void check_paid_triangle(const Grid& grid, std::span<const Grid> grids, Inference& inference) {
  const auto paid = grid.caption.is(concepts::kPaid) ? triangle_in(grid) : std::nullopt;
  if (!paid) return;
  std::vector<Triangle> partners;
  for (const Grid& other : grids) {
    if (other.coverage != grid.coverage || !are_paid_and_incurred(grid.caption, other.caption))
      continue;
    if (auto incurred = triangle_in(other)) partners.push_back(std::move(*incurred));
  }
  if (partners.size() != 1) return;
  Proposal proposal{.basis = "the incurred losses are only"};
  for (const auto& [age, figures] : paid->by_age) {
    if (const auto* incurred = entry(partners[0].by_age, age))
      compare(figures, *incurred, proposal, inference);
  }
  adopt_if_comparable(proposal, grid.name, inference);
}

// What is worked from a negative amount is not a second fault.
void check_signs(const GridSeries& series, Inference& inference) {
  const TableLine& line = series.line();
  if (!line.is(concepts::kNeverNegative)) return;
  std::vector<FigureId> amounts = series.view.figures_of(series.index);
  std::erase_if(amounts, [&](FigureId id) {
    return !inference.facts()[id].period || !inference.facts().is(id, concepts::kLikeAnAmount) ||
           inference.is_derived(id);
  });
  const auto is_negative = [&](FigureId id) { return inference.term(id).value() < 0; };
  const auto negatives = std::ranges::count_if(amounts, is_negative);
  if (amounts.empty() || 2 * negatives >= std::ssize(amounts)) return;
  if (negatives == 0) amounts.resize(1);
  for (const FigureId id : amounts)
    inference.require(id, !is_negative(id), series.grid().name, "negative-amount",
                      inference.facts().describe(id));
}

}  // namespace

void check_amounts(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    if (grid.is_rearranged) continue;
    check_paid_columns(grid, inference);
    check_paid_triangle(grid, grids, inference);
    for (const GridSeries& series : series_of(grid)) check_signs(series, inference);
  }
}

}  // namespace ratecheck
