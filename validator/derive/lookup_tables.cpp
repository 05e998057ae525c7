// Tables that a rater looks a value up in: their bands must join, their keys differ, and a column
// that otherwise only rises, or only falls, must not turn back.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "derive/inference.h"
#include "derive/triangle.h"
#include "vocabulary/concepts.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kFewestJoinedBands = 3;
constexpr std::size_t kFewestLookupRows = 10;

struct LookupRow {
  std::size_t index = 0;
  FigureId first{};  // Where to point for a fault of the key.
  double low = 0;
  std::optional<double> high;
};

// A grid's name depends on the other pages' headings, and a finding's id must not.
std::string caption_of(const Grid& grid) {
  return grid.titles.empty() ? grid.name : grid.titles.back();
}

std::optional<double> whole_key(const Pattern& pattern, std::string_view label) {
  const auto match = pattern.find(label);
  const auto number = match ? parse_number(*match->capture) : std::nullopt;
  return number ? std::optional(number->value) : std::nullopt;
}

// The rows, if each is keyed by a whole number or a band of them, and none by a period.
std::vector<LookupRow> lookup_rows(const Grid& grid) {
  static const Pattern kLow(
      R"(^(?:over )?\$? ?([\d,]+)(?: ?(?:-|to) ?\$?[\d,]+|\+| (?:and|or) \w+)?$)");
  static const Pattern kHigh(R"(\d ?(?:-|to) ?\$?([\d,]+)$)");
  std::vector<LookupRow> rows;
  for (std::size_t i = 0; i < grid.rows.size(); ++i) {
    const TableLine& row = grid.rows[i];
    const auto columns = grid.filled_columns(i);
    const auto low = whole_key(kLow, row.label);
    if (row.role != TableLine::Role::data || columns.empty()) continue;
    if (!low) break;
    const auto high = whole_key(kHigh, row.label);
    if (row.period && !high) return {};
    rows.push_back({i, *grid.cells[i][columns[0]], *low, high});
  }
  return rows;
}

void check_bands(const Grid& grid, std::span<const LookupRow> rows, Inference& inference) {
  std::vector<std::pair<const LookupRow*, double>> joints;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    // Keys that start again begin another table.
    if (rows[i - 1].high && rows[i].high && rows[i].low > rows[i - 1].low)
      joints.emplace_back(&rows[i], rows[i].low - *rows[i - 1].high - 1);
  }
  const auto joined = static_cast<std::size_t>(
      std::ranges::count_if(joints, [](const auto& joint) { return joint.second == 0; }));
  if (joined < kFewestJoinedBands || 4 * joined < 3 * joints.size()) return;
  for (const auto& [row, gap] : joints) {
    inference.require(row->first, gap == 0, caption_of(grid), "lookup-bands",
                      fmt::format("the band {} {} the one before it", grid.rows[row->index].label,
                                  gap > 0 ? "leaves a gap after" : "overlaps"));
  }
}

// Gives whether the keys rise, one repeat aside. More repeats mean that there is a second key.
bool check_keys(const Grid& grid, std::span<const LookupRow> rows, Inference& inference) {
  if (rows.size() < kFewestLookupRows || !std::ranges::is_sorted(rows, {}, &LookupRow::low))
    return false;
  const auto repeats = [&](std::size_t i) {
    return grid.rows[rows[i].index].label == grid.rows[rows[i - 1].index].label;
  };
  std::size_t count = 0;
  for (std::size_t i = 1; i < rows.size(); ++i) count += repeats(i) ? 1U : 0U;
  if (count > 1) return false;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    inference.require(rows[i].first, !repeats(i), caption_of(grid), "lookup-key",
                      fmt::format("the key {} is given twice", grid.rows[rows[i].index].label));
  }
  return true;
}

// The one value without which the rest never fall. Of two that could be, it is the one further
// from the middle of its neighbours. The ends have no neighbour to show them wrong.
std::optional<std::size_t> sole_break(const std::vector<double>& values) {
  std::optional<std::size_t> found;
  const auto bend = [&](std::size_t i) {
    return std::abs(2 * values[i] - values[i - 1] - values[i + 1]);
  };
  const auto fall = static_cast<std::size_t>(std::ranges::is_sorted_until(values) - values.begin());
  if (fall == values.size()) return std::nullopt;
  for (const std::size_t i : {fall - 1, fall}) {
    if (i == 0 || i + 1 == values.size()) continue;
    std::vector<double> rest = values;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
    if (std::ranges::is_sorted(rest) && (!found || bend(i) > bend(*found))) found = i;
  }
  return found;
}

void check_steadiness(const Grid& grid, std::span<const LookupRow> rows, std::size_t column,
                      Inference& inference) {
  std::vector<FigureId> ids;
  std::vector<double> values;
  for (const LookupRow& row : rows) {
    const auto id = grid.cells[row.index][column];
    if (!id || !inference.is_number(*id)) break;
    // What is worked out has its own check.
    if (inference.is_derived(*id)) return;
    ids.push_back(*id);
    values.push_back(inference.term(*id).value());
  }
  if (values.size() < kFewestLookupRows) return;
  const bool falls = values.back() < values.front();
  std::size_t moves = 0;
  for (double& value : values) value = falls ? -value : value;
  for (std::size_t i = 1; i < values.size(); ++i) moves += values[i] > values[i - 1] ? 1U : 0U;
  const auto broken = sole_break(values);
  if (moves + 2 < kFewestLookupRows || (!broken && !std::ranges::is_sorted(values))) return;
  const std::size_t at = broken.value_or(1);
  const auto text = [&](std::size_t i) { return inference.figures()[ids[i]].cell.text; };
  inference.require(ids[at], !broken, caption_of(grid) + "\n" + grid.columns[column].label,
                    "lookup-steady",
                    fmt::format("{} stands between {} and {} in a column that otherwise only {}",
                                text(at), text(at - 1), text(at + 1), falls ? "falls" : "rises"));
}

// Among factors that lie close together, one that is several times further out than any other.
void check_outlier(const Grid& grid, std::size_t column, Inference& inference) {
  constexpr double kTimesOut = 4;
  constexpr double kWidestSpread = 4;

  std::vector<FigureId> ids;
  for (std::size_t row = 0; row < grid.rows.size(); ++row) {
    const auto id = grid.cells[row][column];
    if (!id || grid.rows[row].role != TableLine::Role::data ||
        grid.rows[row].is(concepts::kEachAdditional))
      continue;
    const Cell& cell = inference.figures()[*id].cell;
    // Rows that are numbered or dated are different quantities, or experience.
    if (grid.rows[row].period || !grid.rows[row].tag.empty() || cell.kind != CellKind::number ||
        cell.number.style.percent || inference.is_derived(*id))
      return;
    if (cell.number.value > 0) ids.push_back(*id);
  }
  if (ids.size() < kFewestLookupRows || !inference.facts().is(ids[0], concepts::kRateTable)) return;
  const auto value = [&](FigureId id) { return inference.term(id).value(); };
  std::ranges::sort(ids, {}, value);
  if (!inference.facts().is(ids[ids.size() / 2], concepts::kLikeAFactor)) return;
  const bool is_high =
      value(ids.back()) / value(ids[ids.size() - 2]) > value(ids[1]) / value(ids[0]);
  const FigureId furthest = is_high ? ids.back() : ids.front();
  const auto others = std::span(ids).subspan(is_high ? 0 : 1, ids.size() - 1);
  const double spread = value(others.back()) / value(others.front());
  if (spread > kWidestSpread || spread == 1 || inference.is_in_dispute(furthest)) return;
  const double times =
      is_high ? value(furthest) / value(others.back()) : value(others.front()) / value(furthest);
  const auto text = [&](FigureId id) { return inference.figures()[id].cell.text; };
  inference.require(furthest, times < kTimesOut,
                    caption_of(grid) + "\n" + grid.columns[column].label, "outlying-factor",
                    fmt::format("the {} is {}, where the other {} lie between {} and {}",
                                inference.figures()[furthest].describe(), text(furthest),
                                others.size(), text(others.front()), text(others.back())));
}

// In a short row or column of rates that otherwise runs steadily, one that leaps and comes back.
void check_spike(const GridSeries& series, Inference& inference) {
  constexpr std::size_t kFewestRates = 6;
  constexpr double kUsualSteps = 5;
  constexpr double kLeastLeap = 1.5;
  if (series.view.positions().size() < kFewestRates) return;
  const std::vector<FigureId> ids = series.view.figures_of(series.index);
  const auto is_a_rate = [&](FigureId id) {
    const Fact& fact = inference.facts()[id];
    return inference.term(id).value() > 0 && !fact.period && fact.stub().tag.empty() &&
           !inference.is_derived(id) && !inference.is_in_dispute(id);
  };
  if (ids.size() < kFewestRates || !std::ranges::all_of(ids, is_a_rate)) return;
  const double way = inference.term(ids.back()).value() < inference.term(ids[0]).value() ? -1 : 1;
  std::vector<double> values;
  values.reserve(ids.size());
  for (const FigureId id : ids) values.push_back(way * inference.term(id).value());
  const auto at = sole_break(values);
  if (!at || !inference.facts().is(ids[*at], concepts::kRateTable) ||
      std::ranges::adjacent_find(values) != values.end())
    return;
  const double between = (values[*at - 1] + values[*at + 1]) / 2;
  const double usual_step =
      (values.back() - values.front()) / static_cast<double>(values.size() - 1);
  if (std::abs(values[*at] - between) < kUsualSteps * usual_step ||
      std::max(values[*at] / between, between / values[*at]) < kLeastLeap)
    return;
  const auto text = [&](std::size_t i) { return inference.figures()[ids[i]].cell.text; };
  inference.require(
      ids[*at], false, caption_of(series.grid()) + "\n" + series.line().label, "outlying-factor",
      fmt::format("the rate for {} is {}, between {} and {}", inference.facts().name_of(ids[*at]),
                  text(*at), text(*at - 1), text(*at + 1)));
}

void check_order(const Grid& grid, Inference& inference) {
  const std::vector<LookupRow> rows = lookup_rows(grid);
  if (rows.empty()) return;
  check_bands(grid, rows, inference);
  // Territories and classes are numbered in no order of their rates.
  const auto has_codes = [](const TableLine& column) {
    return column.is_label && column.is(concepts::kCodes);
  };
  if (!check_keys(grid, rows, inference) || std::ranges::any_of(grid.columns, has_codes)) return;
  for (std::size_t column = 0; column < grid.columns.size(); ++column) {
    if (!grid.columns[column].is_label) check_steadiness(grid, rows, column, inference);
  }
}

}  // namespace

void check_lookup_tables(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    if (is_by_age(grid)) continue;
    check_order(grid, inference);
    for (std::size_t column = 0; !grid.is_rearranged && column < grid.columns.size(); ++column) {
      if (!grid.columns[column].is_label) check_outlier(grid, column, inference);
    }
    for (const GridSeries& series :
         grid.is_rearranged ? std::vector<GridSeries>() : series_of(grid))
      check_spike(series, inference);
  }
}

}  // namespace ratecheck
