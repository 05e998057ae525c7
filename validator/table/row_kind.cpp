#include "table/row_kind.h"

#include <algorithm>
#include <cmath>

#include "table/table.h"
#include "vocabulary/label.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

bool is_plain_integer(const Cell& cell) {
  const NumberStyle& style = cell.number.style;
  return cell.kind == CellKind::number && style.decimals == 0 && !style.grouped && !style.currency;
}

// A row of dates under a period is data. A heading has each period once, in order.
bool are_periods_in_order(const std::vector<const Cell*>& cells) {
  const auto end_of = [](const Cell* cell) {
    return parse_period_end(cell->text).value_or(cell->date);
  };
  const bool rising = end_of(cells[0]) < end_of(cells[1]);
  return std::ranges::adjacent_find(cells, [&](const Cell* before, const Cell* cell) {
           return end_of(before) == end_of(cell) || (end_of(before) < end_of(cell)) != rising;
         }) == cells.end();
}

// Ages by year, half-year or quarter, or columns numbered from 0 or 1.
bool are_ages_or_numbers(const std::vector<const Cell*>& cells) {
  const double first = cells[0]->number.value;
  const double step = cells[1]->number.value - first;
  for (std::size_t i = 1; i < cells.size(); ++i) {
    if (cells[i]->number.value - cells[i - 1]->number.value != step) return false;
  }
  constexpr int kQuarter = 3;
  const bool are_ages = (step == 12 || step == 6 || step == kQuarter) && first > 0 &&
                        static_cast<int>(first) % kQuarter == 0;
  if (cells.size() == 2) return are_ages && first <= step + kQuarter;
  return are_ages || (step == 1 && first <= 1);
}

// Deductibles or limits: round amounts that rise, each by half or more.
bool are_rising_amounts(const std::vector<const Cell*>& cells) {
  constexpr std::size_t kFewestAmounts = 4;
  constexpr double kRound = 50;
  const auto is_round = [](const Cell* cell) {
    return cell->number.style.currency && cell->number.style.decimals == 0 &&
           std::fmod(cell->number.value, kRound) == 0;
  };
  const auto rises_little = [](const Cell* low, const Cell* high) {
    return high->number.value < 1.5 * low->number.value || high->number.value == 0;
  };
  return cells.size() >= kFewestAmounts && std::ranges::all_of(cells, is_round) &&
         std::ranges::adjacent_find(cells, rises_little) == cells.end();
}

// Years, ages, limits or column numbers across the top of a table.
bool runs_in_steps(const Row& row) {
  std::vector<const Cell*> cells;
  for (const Cell& cell : row.cells) {
    if (cell.kind != CellKind::text) cells.push_back(&cell);
  }
  // A numbered line may hold a date for each year.
  if (cells.size() < 2 ||
      (row.cells[1].kind == CellKind::text && !split_tag(row.cells[0].text).first.empty()))
    return false;
  if (std::ranges::all_of(cells, [](const Cell* cell) { return is_period(*cell); }))
    return are_periods_in_order(cells) &&
           (row.cells[0].kind == CellKind::text || cells[0]->column > 0);
  // Names that each have their own number are rows that stand side by side.
  if (row.cells.size() == 2 * cells.size() && cells.size() > 2 &&
      std::ranges::all_of(cells,
                          [&](const Cell* cell) { return (cell - row.cells.data()) % 2 == 1; }))
    return false;
  if (row.after_gap && row.cells[0].kind == CellKind::text && are_rising_amounts(cells))
    return true;
  return std::ranges::all_of(cells, [](const Cell* cell) { return is_plain_integer(*cell); }) &&
         are_ages_or_numbers(cells);
}

}  // namespace

RowKind kind_of_row(const Row& row) {
  const Cell& first = row.cells[0];
  const bool has_values = std::ranges::any_of(row.cells, [&](const Cell& cell) {
    return cell.kind != CellKind::text && (&cell != &first || !is_period(cell));
  });
  // One of several footnotes in columns may end in a date or an amount.
  const auto is_note = [](const Cell& cell) {
    return cell.text.starts_with('(') && split_tag(cell.text).second.starts_with('=');
  };
  if (has_values && first.text.starts_with('(') &&
      std::ranges::any_of(std::span(row.cells).subspan(1), is_note))
    return RowKind::heading;
  if (has_values) return runs_in_steps(row) ? RowKind::heading : RowKind::figures;
  // A title may have its unit set apart from it.
  static const Pattern kUnit(R"(^\((\$? ?000'?s?|(\$ )?in thousands)\)$)");
  if (row.cells.size() == 2 && first.column == 0 && kUnit.matches(row.cells[1].text))
    return RowKind::prose;
  return row.cells.size() > 1 && first.kind == CellKind::text ? RowKind::heading : RowKind::prose;
}

bool is_page_foot(const Row& row) {
  static const Pattern kPageNumber(R"(^(page )?([a-z] ?- ?)?\d{1,3}( of \d+)?$)");
  static const Pattern kExhibitOrPage(
      R"(^(exhibit|exh\.?|schedule|sch\.?|attachment|page|pg\.?) \w)");
  const auto is_amount = [](const Cell& cell) {
    return cell.kind == CellKind::number && !is_plain_integer(cell);
  };
  const auto names_page = [](const Cell& cell) { return kExhibitOrPage.matches(cell.text); };
  return kPageNumber.matches(row.text()) ||
         (std::ranges::any_of(row.cells, names_page) &&
          std::ranges::none_of(row.cells, is_amount) && split_tag(row.cells[0].text).first.empty());
}

bool stands_for_no_figure(const Cell& cell) {
  static const Pattern kNoFigure(R"(^(n\.?/?[ac]\.?|-+|\$ ?-*|none|%|)$)");
  return kNoFigure.matches(label_of(cell.text));
}

}  // namespace ratecheck
