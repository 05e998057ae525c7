// Development triangles: links, selections, cumulative factors and ultimates.
#include <fmt/format.h>

#include <algorithm>

#include "derive/triangle.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kFewestAgesToLean = 4;

class Development {
 public:
  Development(std::span<const Grid> grids, Inference& inference)
      : grids_(grids), inference_(inference) {}

  void take(const Grid& grid, const std::vector<LinkColumn>& columns,
            std::optional<Triangle> triangle) {
    if (!columns.empty()) {
      take_links(grid, columns);
      take_summaries(grid, columns);
    } else if (triangle) {
      derive_from_others(*triangle, triangles_, inference_);
      triangles_.push_back(std::move(*triangle));
      links_.clear();
      selected_.clear();
    } else if (!selected_.empty() && grid.titles.size() <= links_grid_->titles.size() + 1 &&
               grid.page() == links_grid_->page()) {
      take_ultimates(grid);
    }
  }

  const std::vector<FactorTable>& factor_tables() const { return factor_tables_; }

 private:
  std::span<const Triangle> recent() const {
    return std::span(triangles_).last(std::min(kMostTrianglesBack, triangles_.size()));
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
    source_ =
        only_summaries && !triangles_.empty() ? std::optional(triangles_.back()) : std::nullopt;
    Proposal best;
    for (auto triangle = recent().rbegin(); !only_summaries && triangle != recent().rend();
         ++triangle) {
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
    static const Pattern kSelected(R"(\bselect(ed|ions?)?\b)");
    static const Pattern kEarlier(R"(\b(prior|previous|last review|current|industry|benchmark)\b)");
    static const Pattern kCumulative(R"(cumul|\bult|\bcdf|\batu\b)");
    std::vector<std::size_t> averages;
    std::vector<std::size_t> bases;
    for (std::size_t row = 0; row < grid.rows.size(); ++row) {
      const std::string& label = grid.rows[row].label;
      if (grid.rows[row].period) continue;
      if (kCumulative.matches(label)) {
        take_cumulative(grid, columns, row, bases);
      } else if (kSelected.matches(label) && !kEarlier.matches(label)) {
        take_selection(grid, columns, row, averages);
      } else {
        averages.push_back(row);
      }
      bases.insert(bases.begin(), row);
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
    check_leaning(highest, lowest, grid.name);
  }

  // Wherever the averages leave a choice, the selection takes the same end of it.
  void check_leaning(const Proposal& highest, const Proposal& lowest, const std::string& group) {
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
    const bool leans = high == choices.size() || low == choices.size();
    for (Claim& choice : choices) choice.methods = {leans ? 0.0 : 1.0};
    inference_.adopt(
        {choices,
         fmt::format("at all {} ages where the averages differ, it is at or {}", choices.size(),
                     high > low ? "above the highest" : "below the lowest")},
        group, "leaning-selections");
  }

  void take_cumulative(const Grid& grid, const std::vector<LinkColumn>& columns, std::size_t row,
                       const std::vector<std::size_t>& bases) {
    Proposal best;
    for (const std::size_t base : bases) {
      std::vector<Claim> claims;
      std::vector<Claim> ultimates;
      for (std::size_t i = 0; i < columns.size(); ++i) {
        const auto id = grid.cells[row][columns[i].index];
        const auto factor = grid.cells[base][columns[i].index];
        if (!id || !factor) continue;
        const bool next = i + 1 < columns.size() && grid.cells[row][columns[i + 1].index];
        // The last may hold a tail that is not printed.
        if (next || columns[i].to == kUltimate || inference_.holds(*id, inference_.term(*factor))) {
          claims.push_back(
              {*id,
               {inference_.term(*factor) *
                (next ? inference_.term(*grid.cells[row][columns[i + 1].index]) : 1)}});
        }
        const auto* amounts = source_ ? entry(source_->by_age, columns[i].from) : nullptr;
        if (amounts != nullptr)
          ultimates.push_back(
              {*id, {inference_.term(amounts->rbegin()->second) * inference_.term(*factor)}});
      }
      inference_.keep_better(best, std::move(claims), "the factors from that age on give");
      inference_.keep_better(best, std::move(ultimates), "the diagonal and its factor give");
    }
    if (best.support.passed >= 2 * best.support.failed && best.support.evidence > 1)
      inference_.adopt_underived(best, grid.name, "triangle");
  }

  // A table by year under the factors: the diagonal, and each year's factor to ultimate.
  void take_ultimates(const Grid& grid) {
    static const Pattern kFactor(R"(development factor|\b[lc]df\b|to ultimate)");
    static const Pattern kDeveloped(R"(\b(ultimate|developed|projected)\b)");
    std::map<Date, int> ages;
    for (const auto& [age, amounts] : source_ ? source_->by_age : FiguresByAge{}) {
      if (!amounts.empty()) ages[amounts.rbegin()->first] = age;
    }
    for (const GridView view : {GridView{&grid, false}, GridView{&grid, true}}) {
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
        const std::string& label = view.series()[series].label;
        if (inference_.support_of(factors).convinces(1) ||
            (kFactor.matches(label) && inference_.support_of(steps).all_but_one_of(4))) {
          inference_.adopt_underived({factors, "the selected factors from that age on give"},
                                     group_of(view, series), "triangle");
          if (inference_.support_of(older).all_but_one_of(3))
            inference_.adopt({older, "a year past the last age takes"}, group_of(view, series),
                             "triangle", "apparent-relation");
        } else if (!kDeveloped.matches(label) &&
                   view.series()[series].text.find('=') == std::string::npos &&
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
    static const Pattern kLarge(R"(^(large|excess|cat(astrophe)?|shock) (loss|claim))");
    if (inference_.support_of(diagonal).failed == 0) return;
    for (const Grid& grid : grids_) {
      for (std::size_t column = 0;
           grid.coverage == view.grid->coverage && column < grid.columns.size(); ++column) {
        if (!kLarge.matches(grid.columns[column].label)) continue;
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
  std::vector<Triangle> triangles_;
  // Of the latest table of factors.
  const Grid* links_grid_ = nullptr;
  std::optional<Triangle> source_;
  FiguresByAge links_;
  std::map<int, FigureId> selected_;
  std::vector<FactorTable> factor_tables_;
};

}  // namespace

void infer_triangles(std::span<const Grid> grids, Inference& inference) {
  Development development(grids, inference);
  for (const Grid& grid : grids) development.take(grid, link_columns(grid), triangle_in(grid));
  for (const FactorTable& table : development.factor_tables())
    check_link_averages(table, inference);
}

}  // namespace ratecheck
