// In a table by quarter, the ratio of two columns' rolling sums, or a column's rolling weighted
// mean.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "derive/inference.h"

namespace ratecheck {
namespace {

constexpr std::size_t kQuartersInYear = 4;
constexpr std::size_t kFewestQuarters = 8;
constexpr std::size_t kMostRollingColumns = 16;
constexpr std::array kRollingScales{1.0, 1e2, 1e3, 1e6};

struct QuarterColumn {
  std::size_t index = 0;
  std::vector<Term> terms;  // Oldest first, for every quarter of the table.
};

// The first few rows have less than a year.
std::span<const Term> year_to(const QuarterColumn& column, std::size_t quarter) {
  return std::span(column.terms).first(quarter + 1).last(std::min(kQuartersInYear, quarter + 1));
}

struct RollingForm {
  const QuarterColumn* values;
  const QuarterColumn* weights;
  double scale;  // Of a ratio, or 0 for a mean.

  Term at(std::size_t quarter) const {
    const auto x = year_to(*values, quarter);
    const auto w = year_to(*weights, quarter);
    return scale == 0 ? weighted_mean(x, w) : scale * sum(x) / sum(w);
  }

  // Plain numbers sift the candidates, since terms are costly to build.
  bool is_near(double filed, std::size_t quarter) const {
    double top = 0;
    double bottom = 0;
    for (std::size_t i = quarter + 1 - kQuartersInYear; i <= quarter; ++i) {
      top += values->terms[i].value() * (scale == 0 ? weights->terms[i].value() : scale);
      bottom += weights->terms[i].value();
    }
    return std::abs(top / bottom - filed) < 0.01 * std::abs(filed);
  }
};

class RollingSearch {
 public:
  RollingSearch(const GridView& view, Inference& inference) : view_(view), inference_(inference) {
    std::ranges::copy_if(view_.data(), std::back_inserter(rows_),
                         [&](std::size_t row) { return view.positions()[row].period.has_value(); });
  }

  void run() {
    if (rows_.size() < kFewestQuarters || view_.series().size() > kMostRollingColumns) return;
    const auto end_of = [&](std::size_t i) {
      return view_.positions()[rows_[i]].period->in_years();
    };
    if (std::round((end_of(kQuartersInYear) - end_of(0))) != 1) return;
    for (std::size_t column = 0; column < view_.series().size(); ++column) {
      if (view_.series()[column].is_label) continue;
      explain(column);
      QuarterColumn input{column};
      for (std::size_t quarter = 0; quarter < rows_.size(); ++quarter) {
        if (const auto id = number_at(column, quarter)) input.terms.push_back(inference_.term(*id));
      }
      if (input.terms.size() == rows_.size()) inputs_.push_back(std::move(input));
    }
  }

 private:
  std::optional<FigureId> number_at(std::size_t column, std::size_t quarter) const {
    const auto id = view_.at(column, rows_[quarter]);
    return id && inference_.is_number(*id) ? id : std::nullopt;
  }

  void explain(std::size_t column) {
    Proposal best;
    for (const QuarterColumn& values : inputs_) {
      for (const QuarterColumn& weights : inputs_) {
        if (&values == &weights) continue;
        consider({&values, &weights, 0}, column, best);
        for (const double scale : kRollingScales)
          consider({&values, &weights, scale}, column, best);
      }
    }
    // A smooth column lies near its own rolling mean, so each row must agree to several digits.
    constexpr double kDigitsInAQuarter = 1.5;
    if (best.support.convinces(static_cast<double>(inputs_.size() * inputs_.size())) &&
        best.support.evidence > kDigitsInAQuarter * static_cast<double>(best.support.passed))
      inference_.adopt(best, group_of(view_, column), "relation",
                       best.support.failed > 1 ? "apparent-relation" : "");
  }

  void consider(const RollingForm& form, std::size_t column, Proposal& best) const {
    const auto is_near = [&](std::size_t quarter) {
      const auto id = number_at(column, quarter);
      return id && form.is_near(inference_.term(*id).value(), quarter);
    };
    if (!is_near(rows_.size() - 1) && !is_near(kQuartersInYear - 1)) return;
    std::vector<Claim> claims;
    for (std::size_t quarter = 0; quarter < rows_.size(); ++quarter) {
      // The first rows may take in quarters that are not printed.
      if (quarter + 1 == kQuartersInYear && !inference_.support_of(claims).is_majority())
        claims.clear();
      const auto id = number_at(column, quarter);
      if (id && !inference_.is_derived(*id)) claims.push_back({*id, {form.at(quarter)}});
    }
    inference_.keep_better(
        best, std::move(claims),
        fmt::format("the relation inferred from the other rows, four quarters of {} {} {}, gives",
                    view_.name_of(form.values->index), form.scale == 0 ? "weighted by" : "over",
                    view_.name_of(form.weights->index)));
  }

  GridView view_;
  Inference& inference_;
  std::vector<std::size_t> rows_;
  std::vector<QuarterColumn> inputs_;
};

}  // namespace

void infer_rolling_years(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    for (const GridView view : views_of(grid)) RollingSearch(view, inference).run();
  }
}

}  // namespace ratecheck
