// Tables that count policyholders by the size of their change, against the rate page's extremes.
#include <fmt/format.h>

#include <algorithm>

#include "derive/inference.h"
#include "vocabulary/concepts.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kFewestBands = 3;
// Bands are often printed in whole points.
constexpr double kSlack = 0.005;

struct ImpactBand {
  Interval changes;
  const Grid* grid = nullptr;
  const TableLine* row = nullptr;
};

// "5% to 10%", "over 10%" or "< 0%".
std::optional<Interval> band_named_by(const std::string& label) {
  static const Pattern kPercent(R"((?:^|[^\d%])([-+]?\d+(?:\.\d+)?) ?%)");
  static const Pattern kAbove(R"(>|≥|over|above|more|greater|higher|% ?\+$)");
  static const Pattern kBelow(R"(<|≤|under|below|less|lower)");
  static const Pattern kUnsigned("decrease|reduction");
  std::vector<double> ends;
  for (auto end = kPercent.find(label); end; end = kPercent.find(end->rest))
    ends.push_back(parse_number(*end->capture).value_or(PrintedNumber{}).value / 100);
  if (ends.empty() || ends.size() > 2) return std::nullopt;
  if (kUnsigned.matches(label)) return Interval{Interval::unbounded().low, 0};
  if (ends.size() == 2) return Interval{std::min(ends[0], ends[1]), std::max(ends[0], ends[1])};
  if (kAbove.matches(label)) return Interval{ends[0], Interval::unbounded().high};
  if (kBelow.matches(label)) return Interval{Interval::unbounded().low, ends[0]};
  return Interval::point(ends[0]);
}

// Adds the bands that have any policyholder.
void add_bands(const Grid& grid, const Inference& inference, std::vector<ImpactBand>& bands) {
  const auto counts = std::ranges::find_if(grid.columns, [](const TableLine& column) {
    return !column.is_label && column.is(concepts::kPolicyCount);
  });
  if (counts == grid.columns.end()) return;
  std::vector<ImpactBand> found;
  std::size_t wide = 0;
  for (std::size_t row = 0; row < grid.rows.size(); ++row) {
    const auto band = band_named_by(grid.rows[row].label);
    const auto count = grid.cells[row][static_cast<std::size_t>(counts - grid.columns.begin())];
    if (band && band->width() > 0) ++wide;
    if (band && count && inference.term(*count).value() > 0)
      found.push_back({*band, &grid, &grid.rows[row]});
  }
  if (wide >= kFewestBands) bands.insert(bands.end(), found.begin(), found.end());
}

// The furthest of the companies' extremes must lie in the furthest band. `way` is 1 or -1.
void check_extreme(std::span<const ImpactBand> bands, Concept extreme, double way,
                   Inference& inference) {
  const Figure* stated = nullptr;
  for (const Figure& figure : inference.figures().all()) {
    if (inference.facts()[figure.id].grid != nullptr || !inference.facts().is(figure.id, extreme) ||
        figure.term.value() == 0)
      continue;
    if (stated == nullptr || way * figure.term.value() > way * stated->term.value())
      stated = &figure;
  }
  if (stated == nullptr) return;
  const ImpactBand furthest = std::ranges::max(bands, {}, [&](const ImpactBand& band) {
    return way > 0 ? band.changes.high : -band.changes.low;
  });
  inference.require(
      stated->id, meet(furthest.changes, Interval::around(stated->term.value(), kSlack)),
      std::string(extreme.id), "impact-table",
      fmt::format("{} as {}, but the {} band with any policyholder in {} is {}", stated->describe(),
                  stated->cell.text, way > 0 ? "highest" : "lowest", furthest.grid->spoken_name,
                  furthest.row->label));
}

}  // namespace

void check_impact_tables(std::span<const Grid> grids, Inference& inference) {
  std::vector<ImpactBand> bands;
  for (const Grid& grid : grids) add_bands(grid, inference, bands);
  if (bands.empty()) return;
  check_extreme(bands, concepts::kLargestChange, 1, inference);
  check_extreme(bands, concepts::kSmallestChange, -1, inference);
}

}  // namespace ratecheck
