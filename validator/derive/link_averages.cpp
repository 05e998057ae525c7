// The averages under a table of development factors, each by the method that its label names.
#include <fmt/format.h>

#include <algorithm>
#include <ranges>

#include "derive/triangle.h"
#include "rules/average_label.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

// A year may start with no losses.
bool has_dash(const Triangle& triangle, int age, Date period) {
  const Grid& grid = *triangle.grid;
  return std::ranges::any_of(grid.dashes, [&](const Grid::CellIndex& cell) {
    return grid.rows[cell.first].period == period && grid.columns[cell.second].meaning.age == age;
  });
}

class LinkAverages {
 public:
  LinkAverages(const FactorTable& table, Inference& inference)
      : table_(table), inference_(inference) {}

  void run() {
    for (const std::size_t row : table_.average_rows) take_average(row);
    // A tail may instead be chosen, and printed in each row of averages.
    if (inference_.support_of(tails_).all_but_one_of(3))
      inference_.adopt({tails_, "the average that its label names is"}, table_.grid->name,
                       "triangle", "apparent-relation");
  }

 private:
  struct ColumnLinks {
    std::vector<Link> amounts;
    std::vector<Link> printed;
  };

  // From the triangle and as printed, within the years that the average's label names.
  ColumnLinks links_of(const LinkColumn& column, bool keeps_marked) const {
    const auto* links = entry(table_.links, column.from);
    const auto is_taken = [&](Date period) {
      const auto* link = links != nullptr && !keeps_marked ? entry(*links, period) : nullptr;
      if (link != nullptr && inference_.figures()[*link].cell.footnoted) return false;
      return window_.first_year == 0 ||
             (period.year >= window_.first_year && period.year <= window_.last_year);
    };
    ColumnLinks found;
    if (const auto* periods = table_.source ? entry(table_.source->by_age, column.to) : nullptr) {
      for (const auto& [period, id] : *periods) {
        auto link = link_of(*table_.source, column, period, inference_);
        if (!link && has_dash(*table_.source, column.from, period))
          link = Link{0, inference_.term(id)};
        if (link && is_taken(period)) found.amounts.push_back(*link);
      }
    }
    if (links != nullptr) {
      for (const auto& [period, id] : *links) {
        if (is_taken(period)) found.printed.push_back({1, inference_.term(id)});
      }
    }
    return found;
  }

  // A link with a footnote's mark may be left out of the averages.
  std::vector<Term> averages_of(const LinkColumn& column, AverageMethod method,
                                FigureId average) const {
    std::vector<Term> methods = averages_of(links_of(column, true), method, average);
    const auto* links = entry(table_.links, column.from);
    if (links != nullptr && std::ranges::any_of(std::views::values(*links), [&](FigureId id) {
          return inference_.figures()[id].cell.footnoted;
        }))
      std::ranges::move(averages_of(links_of(column, false), method, average),
                        std::back_inserter(methods));
    return methods;
  }

  // Links that are not printed may still have been rounded, to the decimals of their average.
  std::vector<Term> averages_of(ColumnLinks column, AverageMethod method, FigureId average) const {
    auto& [amounts, printed] = column;
    const int decimals = inference_.figures()[average].cell.number.style.decimals;
    for (const Link& link : printed.empty() ? std::span(amounts) : std::span<Link>())
      printed.push_back({1, round(link.later / link.earlier, decimals)});
    std::vector<Term> methods;
    for (const std::vector<Link>* links : {&amounts, &printed}) {
      if (links->empty() || (links == &printed && method.kind == Average::volume_weighted))
        continue;
      methods.push_back(average_link(*links, method));
      // Practice differs where a year starts from zero, or the window is not full.
      AverageMethod other = method;
      if (std::ranges::any_of(*links, [](const Link& link) { return link.earlier.value() == 0; }))
        other.keep_zero_start = false;
      if (links->size() < std::max<std::size_t>(method.latest, 4))
        other.drop_high = other.drop_low = false;
      if (other != method) methods.push_back(average_link(*links, other));
    }
    return methods;
  }

  // The amounts at ultimate are not printed, so a weighted tail can only lie among its links.
  std::vector<Term> tail_averages(const LinkColumn& column, AverageMethod method,
                                  FigureId average) const {
    const auto* links = entry(table_.links, column.from);
    if (method.kind != Average::volume_weighted) return averages_of(column, method, average);
    if (links == nullptr || links->empty()) return {};
    const auto terms = std::views::values(*links) |
                       std::views::transform([&](FigureId id) { return inference_.term(id); });
    const auto [least, most] = std::ranges::minmax(terms, {}, &Term::value);
    return {least + Term::uncertain(0.5, {0, 1}) * (most - least)};
  }

  void take_average(std::size_t row) {
    const Grid& grid = *table_.grid;
    const std::vector<LinkColumn>& columns = table_.columns;
    const auto named = average_named(grid.rows[row].meaning);
    if (!named) return;
    window_ = grid.rows[row].meaning.window;
    if (const auto tail = grid.cells[row][columns.back().index];
        tail && columns.back().to == kUltimate && !inference_.is_derived(*tail))
      tails_.push_back({*tail, tail_averages(columns.back(), *named, *tail)});
    Proposal best;
    // A label that names no kind is most often a simple average, but not always.
    for (const Average kind : {named->kind, Average::volume_weighted}) {
      AverageMethod method = *named;
      method.kind = kind;
      std::vector<Claim> claims;
      for (const LinkColumn& column : columns) {
        if (const auto id = grid.cells[row][column.index]; id && column.to != kUltimate)
          claims.push_back({*id, averages_of(column, method, *id)});
      }
      inference_.keep_better(best, std::move(claims), "the average that its label names is");
      if (best.support.failed == 0 || named->kind != Average::simple) break;
    }
    // An average of other data, or without some year, agrees at the late ages alone.
    const bool may_differ =
        is_from_elsewhere(grid.rows[row], grid) ||
        (grid.rows[row].is(concepts::kExcluding) && !named->drop_high && !named->drop_low);
    if (may_differ ? best.support.failed == 0 : best.support.passed >= 2 * best.support.failed)
      return inference_.adopt_underived(best, grid.name, "triangle");
    inference_.note_gap("triangle", {{&grid, true}, row}, "how it is averaged could not be told");
  }

  const FactorTable& table_;
  Inference& inference_;
  Window window_;  // Of the row being worked.
  std::vector<Claim> tails_;
};

}  // namespace

void check_link_averages(const FactorTable& table, Inference& inference) {
  LinkAverages(table, inference).run();
}

}  // namespace ratecheck
