// A table of credibility by volume that prints no standard. Its own rows show which one it uses.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "actuarial/credibility.h"
#include "derive/inference.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kFewestCredibilities = 10;
constexpr std::size_t kRowsForEachMisfit = 10;

struct CredibilityRow {
  double volume = 0;
  FigureId credibility{};
};

// Each column of credibilities has its volumes on its left. A long table may be set in several.
std::vector<CredibilityRow> credibility_rows(const Grid& grid, const Inference& inference) {
  std::vector<CredibilityRow> rows;
  const TableLine* volumes = nullptr;
  for (std::size_t column = 1; column < grid.columns.size(); ++column) {
    if (!grid.columns[column].is(concepts::kCredibility)) continue;
    if (volumes != nullptr && volumes->label != grid.columns[column - 1].label) break;
    volumes = &grid.columns[column - 1];
    for (const std::size_t row : GridView{&grid}.data()) {
      const auto volume = grid.cells[row][column - 1];
      const auto id = grid.cells[row][column];
      if (volume && id && inference.is_number(*volume) && inference.is_number(*id) &&
          !inference.is_derived(*id) && !inference.is_in_dispute(*id))
        rows.push_back({inference.term(*volume).value(), *id});
    }
  }
  // The keys of a lookup table rise. Credibility by territory or year is not one.
  const bool rises =
      std::ranges::adjacent_find(rows, std::greater_equal{}, &CredibilityRow::volume) == rows.end();
  return rises ? rows : std::vector<CredibilityRow>{};
}

// The whole number nearest to the median of those that the rows imply.
double implied_constant(std::span<const CredibilityRow> rows, bool square_root,
                        const Inference& inference) {
  std::vector<double> constants;
  for (const auto& [volume, id] : rows) {
    const double z = inference.term(id).value();
    if (z > 0 && z < 1) constants.push_back(square_root ? volume / (z * z) : volume * (1 - z) / z);
  }
  std::ranges::sort(constants);
  return constants.empty() ? 0 : std::round(constants[constants.size() / 2]);
}

}  // namespace

void infer_credibility_tables(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    const std::vector<CredibilityRow> rows = credibility_rows(grid, inference);
    if (rows.size() < kFewestCredibilities) continue;
    Proposal best;
    for (const bool square_root : {true, false}) {
      const double constant = implied_constant(rows, square_root, inference);
      // A large constant is known only roughly from rounded credibilities.
      const Term standard = Term::uncertain(constant, Interval::around(constant, 0.003 * constant));
      std::vector<Claim> claims;
      for (const auto& [volume, id] :
           constant > 0 ? std::span(rows) : std::span<const CredibilityRow>()) {
        claims.push_back(
            {id,
             {(square_root ? square_root_credibility : buhlmann_credibility)(volume, standard)},
             fmt::format("credibility for {}", volume)});
      }
      inference.keep_better(
          best, std::move(claims),
          fmt::format("the rule inferred from the other rows, {}, gives",
                      square_root ? fmt::format("the square root of n / {}", constant)
                                  : fmt::format("n / (n + {})", constant)));
    }
    if (best.support.convinces(kFewestCredibilities) &&
        best.support.failed * kRowsForEachMisfit <= rows.size())
      inference.adopt(best, grid.titles.empty() ? grid.name : grid.titles.back(), "relation",
                      "apparent-relation");
  }
}

}  // namespace ratecheck
