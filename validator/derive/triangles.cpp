// Development triangles: links, selections, cumulative factors and ultimates.
#include <fmt/format.h>

#include <algorithm>

#include "derive/triangle.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kFewestAgesToLean = 4;

std::string coverage_of(const Grid& grid) {
  return grid.coverage.empty()            ? ""
         : grid.meaning.coverages.empty() ? grid.coverage
                                          : grid.meaning.coverages[0];
}

// The tables of one coverage, which come in order: triangles, factors, and ultimates.
class Development {
 public:
  // `triangles` are those of every coverage so far.
  Development(std::span<const Grid> grids, std::vector<Triangle>& triangles, Inference& inference)
      : grids_(grids), inference_(inference), triangles_(triangles) {}

  void take(const Grid& grid) {
    std::optional<Triangle> triangle = triangle_in(grid);
    const std::vector<LinkColumn> columns = link_columns(grid);
    if (triangle) {
      derive_from_others(*triangle, triangles_, inference_);
      triangles_.push_back(*triangle);
      links_.clear();
      selected_.clear();
    }
    // The factors may stand beside their triangle, in the same table.
    if (!columns.empty()) {
      take_links(grid, columns);
      take_summaries(grid, columns);
    } else if (!triangle && !selected_.empty() &&
               grid.titles.size() <= links_grid_->titles.size() + 1 &&
               grid.page() == links_grid_->page()) {
      take_ultimates(grid);
    }
  }

  const std::vector<FactorTable>& factor_tables() const { return factor_tables_; }

 private:
  // The latest of the grid's own coverage, and then the latest of any.
  std::vector<const Triangle*> triangles_before(const Grid& grid) const {
    std::vector<const Triangle*> found;
    found.reserve(triangles_.size());
    for (const Triangle& triangle : triangles_) found.push_back(&triangle);
    std::ranges::reverse(found);
    std::ranges::stable_partition(found, [&](const Triangle* triangle) {
      return coverage_of(*triangle->grid) == coverage_of(grid);
    });
    found.resize(std::min(found.size(), kMostTrianglesBack));
    return found;
  }

  void take_links(const Grid& grid, const std::vector<LinkColumn>& columns) {
    FiguresByAge links;
    for (const LinkColumn& column : columns) {
      if (auto figures = by_period({&grid}, column.index); !figures.empty())
        links[column.from] = std::move(figures);
    }
    const bool only_summaries = links.empty();
    if (only_summaries && links_grid_ != nullptr && !links_.empty()) return;
    links_ = std::move(links);
    links_grid_ = &grid;
    const std::vector<const Triangle*> triangles = triangles_before(grid);
    source_ = only_summaries && !triangles.empty() ? std::optional(*triangles[0]) : std::nullopt;
    Proposal best;
    for (const Triangle* triangle :
         only_summaries ? std::span<const Triangle* const>() : triangles) {
      std::vector<Claim> claims;
      for (const LinkColumn& column : columns) {
        for (const auto& [period, id] : links_[column.from]) {
          if (const auto link = link_of(*triangle, column, period, inference_))
            claims.push_back({id, {link->later / link->earlier}});
        }
      }
      const Support support = inference_.support_of(claims);
      if (support.passed < 2 * support.failed || support.evidence < 1) continue;
      best = {std::move(claims), "the triangle gives", support};
      source_ = *triangle;
      break;
    }
    inference_.adopt_underived(best, grid.name, "triangle");
  }

  void take_summaries(const Grid& grid, const std::vector<LinkColumn>& columns) {
    std::vector<std::size_t> averages;
    for (std::size_t row = 0; row < grid.rows.size(); ++row) {
      const TableLine& line = grid.rows[row];
      if (line.period || line.is(concepts::kTail)) continue;
      if (line.is(concepts::kCumulativeFactor)) {
        take_cumulative(grid, columns, row);
      } else if (line.is(concepts::kSelected) && !line.is(concepts::kCurrent) &&
                 !line.is(concepts::kPrior) && !line.is(concepts::kIndustry)) {
        take_selection(grid, columns, row, averages);
      } else {
        averages.push_back(row);
      }
    }
    if (!averages.empty()) factor_tables_.push_back({&grid, columns, averages, source_, links_});
  }

  void take_selection(const Grid& grid, const std::vector<LinkColumn>& columns, std::size_t row,
                      const std::vector<std::size_t>& averages) {
    Proposal highest{.basis = "the highest of its averages is"};
    Proposal lowest{.basis = "the lowest of its averages is"};
    selected_.clear();
    for (const LinkColumn& column : columns) {
      const auto id = grid.cells[row][column.index];
      if (!id) continue;
      selected_[column.from] = *id;
      std::vector<Term> terms;
      for (const std::size_t average : averages) {
        if (const auto other = grid.cells[average][column.index])
          terms.push_back(inference_.term(*other));
      }
      if (terms.size() < 2 || column.to == kUltimate) continue;
      const auto [least, most] = std::ranges::minmax(terms, {}, &Term::value);
      highest.claims.push_back({*id, {most}});
      lowest.claims.push_back({*id, {least}});
    }
    inference_.adopt(highest, grid.name, "factor-above-averages");
    inference_.adopt(lowest, grid.name, "factor-below-averages");
    // One average, taken at every age, is a method and no leaning.
    const auto is_taken_throughout = [&](std::size_t average) {
      return std::ranges::all_of(highest.claims, [&](const Claim& claim) {
        const auto other = grid.cells[average][inference_.facts()[claim.target].column];
        return !other || inference_.holds(claim.target, inference_.term(*other));
      });
    };
    check_leaning(highest, lowest, std::ranges::any_of(averages, is_taken_throughout), grid.name);
    if (!links_.empty())
      inference_.patterns().development.push_back({links_grid_->name, links_, selected_});
  }

  // Wherever the averages leave a choice, the selection takes the same end of it.
  void check_leaning(const Proposal& highest, const Proposal& lowest, bool is_one_method,
                     const std::string& group) {
    std::vector<Claim> choices;
    std::size_t high = 0;
    std::size_t low = 0;
    for (std::size_t i = 0; i < highest.claims.size(); ++i) {
      const Term& most = highest.claims[i].methods[0];
      const Term& least = lowest.claims[i].methods[0];
      const FigureId id = highest.claims[i].target;
      if (most.value() - least.value() < 5 * inference_.figures()[id].cell.number.radius())
        continue;
      high += inference_.term(id).value() >= most.value() ? 1 : 0;
      low += inference_.term(id).value() <= least.value() ? 1 : 0;
      choices.push_back({id});
    }
    if (choices.size() < kFewestAgesToLean) return;
    const bool leans = !is_one_method && (high == choices.size() || low == choices.size());
    for (Claim& choice : choices) choice.methods = {leans ? 0.0 : 1.0};
    inference_.adopt(
        {choices,
         fmt::format("at all {} ages where the averages differ, it is at or {}", choices.size(),
                     high > low ? "above the highest" : "below the lowest")},
        group, "leaning-selections");
  }

  // The rows that a cumulative one may accumulate: the nearest above it first, and then those
  // below.
  static std::vector<std::size_t> rows_to_accumulate(const Grid& grid, std::size_t row) {
    std::vector<std::size_t> rows;
    for (std::size_t other = row; other-- > 0;) rows.push_back(other);
    for (std::size_t other = row + 1; other < grid.rows.size(); ++other) rows.push_back(other);
    std::erase_if(rows, [&](std::size_t other) {
      return grid.rows[other].period || grid.rows[other].is(concepts::kTail);
    });
    return rows;
  }

  // A tail that has a row to itself, and no column.
  static std::optional<FigureId> tail_row_in(const Grid& grid) {
    for (std::size_t row = 0; row < grid.rows.size(); ++row) {
      const std::vector<FigureId> figures = GridView{&grid, true}.figures_of(row);
      if (grid.rows[row].is(concepts::kTail) && figures.size() == 1) return figures[0];
    }
    return std::nullopt;
  }

  // One wrong cumulative factor breaks its own step and the one before it.
  std::size_t slips_in(std::span<const Claim> steps) const {
    std::size_t slips = 0;
    bool follows_slip = false;
    for (const Claim& step : steps) {
      follows_slip = !follows_slip && inference_.support_of({&step, 1}).failed > 0;
      slips += follows_slip ? 1U : 0U;
    }
    return slips;
  }

  void take_cumulative(const Grid& grid, const std::vector<LinkColumn>& columns, std::size_t row) {
    const auto tail = tail_row_in(grid);
    Proposal best;
    for (const std::size_t base : rows_to_accumulate(grid, row)) {
      std::vector<Claim> claims;
      std::vector<Claim> ultimates;
      for (std::size_t i = 0; i < columns.size(); ++i) {
        const auto id = grid.cells[row][columns[i].index];
        const auto factor = grid.cells[base][columns[i].index];
        if (!id || !factor) continue;
        const auto next = i + 1 < columns.size() ? grid.cells[row][columns[i + 1].index] : tail;
        // The last may hold a tail that is not printed.
        if (next || columns[i].to == kUltimate || inference_.holds(*id, inference_.term(*factor)))
          claims.push_back({*id, {inference_.term(*factor) * (next ? inference_.term(*next) : 1)}});
        const auto* amounts = source_ ? entry(source_->by_age, columns[i].from) : nullptr;
        if (amounts != nullptr)
          ultimates.push_back(
              {*id, {inference_.term(amounts->rbegin()->second) * inference_.term(*factor)}});
      }
      inference_.keep_better(best, std::move(claims), "the factors from that age on give");
      inference_.keep_better(best, std::move(ultimates), "the diagonal and its factor give");
    }
    // Factors near 1 give little evidence, but the selections leave no other way to get them.
    const bool is_plain = !selected_.empty() && best.support.failed == 0;
    if (best.support.passed >= 2 * slips_in(best.claims) && (best.support.evidence > 1 || is_plain))
      inference_.adopt_underived(best, grid.name, "triangle");
  }

  // A table by year under the factors: the diagonal, and each year's factor to ultimate.
  void take_ultimates(const Grid& grid) {
    std::map<Date, int> ages;
    for (const auto& [age, amounts] : source_ ? source_->by_age : FiguresByAge{}) {
      if (!amounts.empty()) ages[amounts.rbegin()->first] = age;
    }
    for (const GridView view : views_of(grid)) {
      for (std::size_t series = 0; series < view.series().size(); ++series) {
        std::vector<Claim> factors;
        std::vector<Claim> steps;  // One wrong selection breaks many factors, but only one step.
        std::vector<Claim> older;
        std::vector<Claim> diagonal;
        for (const auto& [period, id] : by_period(view, series)) {
          if (!inference_.is_number(id)) continue;
          // A year older than the triangle takes the tail, or is held to be at ultimate.
          if (!ages.empty() && period < ages.begin()->first) {
            const auto* tail = entry(selected_, ages.begin()->second);
            older.push_back({id, {tail != nullptr ? inference_.term(*tail) : 1, 1}});
          }
          if (!ages.contains(period)) continue;
          diagonal.push_back({id, {inference_.term(source_->by_age.at(ages[period]).at(period))}});
          std::vector<Term> onwards;
          for (auto age = selected_.find(ages[period]); age != selected_.end(); ++age)
            onwards.push_back(inference_.term(age->second));
          if (onwards.empty()) continue;
          const Term before = factors.empty() ? product(std::span(onwards).subspan(1))
                                              : inference_.term(factors.back().target);
          factors.push_back({id, {product(onwards)}});
          steps.push_back({id, {product(onwards), onwards[0] * before}});
        }
        const TableLine& line = view.series()[series];
        if (inference_.support_of(factors).convinces(1) ||
            (line.is(concepts::kDevelopmentFactor) &&
             inference_.support_of(steps).all_but_one_of(4))) {
          inference_.adopt_underived({factors, "the selected factors from that age on give"},
                                     group_of(view, series), "triangle");
          if (inference_.support_of(older).all_but_one_of(3))
            inference_.adopt({older, "a year past the last age takes"}, group_of(view, series),
                             "triangle", "apparent-relation");
        } else if (!line.is(concepts::kDeveloped) && line.text.find('=') == std::string::npos &&
                   inference_.support_of(diagonal).convinces(1)) {
          allow_for_large_losses(diagonal, view, series);
          inference_.adopt({diagonal, "the triangle's diagonal has"}, group_of(view, series),
                           "tie");
        }
      }
    }
  }

  // Large losses are often taken out before development, and listed in another table.
  void allow_for_large_losses(std::vector<Claim>& diagonal, const GridView& view,
                              std::size_t series) const {
    if (inference_.support_of(diagonal).failed == 0) return;
    for (const Grid& grid : grids_) {
      for (std::size_t column = 0;
           grid.coverage == view.grid->coverage && column < grid.columns.size(); ++column) {
        if (!grid.columns[column].is(concepts::kLargeLosses)) continue;
        const std::map<Date, FigureId> large = by_period({&grid}, column);
        for (const auto& [period, id] : by_period(view, series)) {
          const auto claim = std::ranges::find(diagonal, id, &Claim::target);
          if (claim != diagonal.end() && large.contains(period))
            claim->methods.push_back(claim->methods[0] - inference_.term(large.at(period)));
        }
      }
    }
  }

  std::span<const Grid> grids_;
  Inference& inference_;
  std::vector<Triangle>& triangles_;
  // Of the latest table of factors.
  const Grid* links_grid_ = nullptr;
  std::optional<Triangle> source_;
  FiguresByAge links_;
  std::map<int, FigureId> selected_;
  std::vector<FactorTable> factor_tables_;
};

}  // namespace

void infer_triangles(std::span<const Grid> grids, Inference& inference) {
  std::vector<Triangle> triangles;
  std::map<std::string, Development> by_coverage;
  std::string coverage;
  for (const Grid& grid : grids) {
    // A table that names no coverage goes with the one before it.
    if (!grid.coverage.empty()) coverage = coverage_of(grid);
    by_coverage.try_emplace(coverage, grids, triangles, inference).first->second.take(grid);
  }
  for (const auto& [name, development] : by_coverage) {
    for (const FactorTable& table : development.factor_tables())
      check_link_averages(table, inference);
  }
}

}  // namespace ratecheck
