#include "derive/audit/runs.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "vocabulary/pattern.h"

namespace ratecheck::audit {
namespace {

constexpr std::array<Spot, 2> kDownAndAcross{{{1, 0}, {0, 1}}};
constexpr int kMostPastedTogether = 3;
constexpr int kShortestRun = 3;

Spot crosswise(Spot step) { return {std::abs(step.column), std::abs(step.row)}; }

bool reads_own_line(const CellFormula& formula, Spot at, Spot step) {
  return formula.reads(at + step) || formula.reads(at + step * -1);
}

// How many copies of `like` lie in a line from `start`, up to the number that makes a run.
int copies(const AuditedSheet& sheet, Spot start, Spot step, const CellFormula& like) {
  int count = 0;
  while (count < kShortestRun && sheet.has_shape(start + step * count, like)) ++count;
  return count;
}

// One copy on each side is a run only if the lines beside it do not alternate in the same way.
bool breaks_run(const AuditedSheet& sheet, Spot before, Spot after, Spot step,
                const CellFormula& like) {
  if (!sheet.has_shape(after, like)) return false;
  if (copies(sheet, before, step * -1, like) + copies(sheet, after, step, like) >= kShortestRun)
    return true;
  const auto alternates = [&](int side) {
    const Spot beside = before + crosswise(step) * side;
    const CellFormula* formula = sheet.formula_at(beside);
    return formula != nullptr && !sheet.has_shape(beside + step, *formula);
  };
  return before + step * 2 == after && !reads_own_line(like, before, step) && !alternates(1) &&
         !alternates(-1);
}

// Whether a run ends next to `at`, and would find its inputs there. A seed, a total and a
// selection rightly differ from their runs.
bool ends_run(const AuditedSheet& sheet, Spot at, Spot step) {
  static const Pattern kOwnLine(
      R"(total|select|average|\bavg|\ball\b|combined|tail|\bult|overall)");
  const CellFormula* like = sheet.formula_at(at + step);
  if (like == nullptr || copies(sheet, at + step, step, *like) < kShortestRun || like->reads(at) ||
      kOwnLine.matches(sheet.label(at, crosswise(step)))) {
    return false;
  }
  const CellFormula copy = like->moved(step * -1);
  return !reads_own_line(copy, at, step) &&
         std::ranges::all_of(copy.areas(),
                             [&](const Area& area) {
                               const SheetCell* input = sheet.at(area.first);
                               return area.is_local() && input != nullptr && input->is_number();
                             }) &&
         std::ranges::any_of(copy.areas(), [&](const Area& area) {
           return step.row != 0 ? !area.first.fixed_row : !area.first.fixed_column;
         });
}

// A row of inputs or headings over several columns of formulas.
bool is_input_line(const AuditedSheet& sheet, Spot at, Spot step) {
  return std::ranges::any_of(std::array{-1, 1}, [&](int side) {
    const Spot beside = at + crosswise(step) * side;
    return sheet.has_constant(beside) && (sheet.formula_at(beside + step) != nullptr ||
                                          sheet.formula_at(beside + step * -1) != nullptr);
  });
}

bool is_formatted_like(const Cell& a, const Cell& b) {
  const NumberStyle style = shown_style(a);
  const NumberStyle other = shown_style(b);
  return (style.grouped || style.decimals > 0) && style.decimals == other.decimals &&
         style.percent == other.percent;
}

}  // namespace

std::optional<Spot> run_pasted_over(const AuditedSheet& sheet, Spot at) {
  for (const Spot step : kDownAndAcross) {
    int back = 1;
    int on = 1;
    while (back <= kMostPastedTogether && sheet.has_constant(at + step * -back)) ++back;
    while (on <= kMostPastedTogether && sheet.has_constant(at + step * on)) ++on;
    const Spot before = at + step * -back;
    const Spot after = at + step * on;
    const CellFormula* like = sheet.formula_at(before);
    const int together = back + on - 1;
    if ((like != nullptr && together <= kMostPastedTogether &&
         breaks_run(sheet, before, after, step, *like)) ||
        (together == 1 && !is_input_line(sheet, at, step) && ends_run(sheet, at, step * -1))) {
      return before;
    }
    if (together == 1 && !is_input_line(sheet, at, step) && ends_run(sheet, at, step)) {
      return after;
    }
  }
  return std::nullopt;
}

std::optional<Spot> run_departed_from(const AuditedSheet& sheet, const SheetCell& cell) {
  const Spot at = cell.spot();
  const CellFormula& formula = *cell.formula;
  for (const Spot step : kDownAndAcross) {
    const Spot across = crosswise(step);
    // It belongs to a line of its own, or is a subtotal.
    if (sheet.has_shape(at + across, formula) || sheet.has_shape(at + across * -1, formula) ||
        (formula.is_plain_sum() && reads_own_line(formula, at, step))) {
      continue;
    }
    for (const Spot side : {step * -1, step}) {
      const CellFormula* like = sheet.formula_at(at + side);
      if (like == nullptr || like->shape() == formula.shape()) continue;
      const bool slipped = like->skeleton() == formula.skeleton() &&
                           sheet.formula_at(at + side * -1) == nullptr && ends_run(sheet, at, side);
      if (slipped || breaks_run(sheet, at + side, at + side * -1, side * -1, *like)) {
        return at + side;
      }
    }
  }
  return std::nullopt;
}

const SheetCell* left_out_of_sum(const AuditedSheet& sheet, const SheetCell& cell) {
  static const Pattern kPartial(
      R"(\d|\bex\b|excl|except|without|less|latest|last|prior|sub.?total)");
  if (!cell.formula->is_plain_sum() || !cell.formula->areas()[0].is_local()) return nullptr;
  const Area& area = cell.formula->areas()[0];
  const Spot at = cell.spot();
  const bool down = area.first.column == at.column && area.last.column == at.column;
  const bool across = area.first.row == at.row && area.last.row == at.row;
  const Spot step = kDownAndAcross[down ? 0 : 1];
  if ((!down && !across) || !area.is_range || Spot(area.last) >= at) return nullptr;
  // A running total starts from one cell.
  if (Spot(area.first) == Spot(area.last) || kPartial.matches(sheet.label(at, crosswise(step))))
    return nullptr;

  const auto is_item = [&](const SheetCell* item) {
    return item != nullptr && item != &cell && item->is_number() && item->cell->number.value != 0 &&
           !(item->formula && reads_own_line(*item->formula, item->spot(), step));
  };
  if (const SheetCell* next = sheet.at(area.last + step); is_item(next)) return next;
  // Above the range is often a heading such as a year or an age, which is formatted otherwise.
  const SheetCell* above = sheet.at(area.first + step * -1);
  const SheetCell* first = sheet.at(area.first);
  return down && is_item(above) && first != nullptr && is_formatted_like(*above->cell, *first->cell)
             ? above
             : nullptr;
}

const SheetCell* text_within_sum(const AuditedSheet& sheet, const SheetCell& cell) {
  if (!cell.formula->is_plain_sum() || !cell.formula->areas()[0].is_local()) return nullptr;
  const Area& area = cell.formula->areas()[0];
  const Spot step = kDownAndAcross[area.first.column == area.last.column ? 0 : 1];
  // Only a total is asked, at the end of its own line, and not each of many running totals.
  if (area.last + step != cell.spot() && area.last + step * 2 != cell.spot()) return nullptr;
  if (sheet.has_shape(cell.spot() + step, *cell.formula) ||
      sheet.has_shape(cell.spot() + step * -1, *cell.formula))
    return nullptr;
  for (Spot at = area.first; area.holds(at); at = at + step) {
    const SheetCell* item = sheet.at(at);
    if (item == nullptr || !item->cell->stored_as_text || item->cell->kind != CellKind::number ||
        item->cell->number.value == 0)
      continue;
    // A range may start at its heading, such as a year or an age.
    const NumberStyle& style = item->cell->number.style;
    const SheetCell* before = sheet.at(at + step * -1);
    if (style.grouped || style.decimals > 0 ||
        (at != area.first && before != nullptr && before->is_number()))
      return item;
  }
  return nullptr;
}

}  // namespace ratecheck::audit
