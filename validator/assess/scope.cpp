#include "assess/scope.h"

#include <algorithm>
#include <cmath>

#include "figure/flat_hash.h"

namespace ratecheck {

namespace {

// A figure counts as checked only if a small slip in it would show.
bool shows_a_slip(const Check& check, const Figure& figure) {
  constexpr double kSlip = 0.01;
  constexpr double kHalfUnitsInASlip = 6;
  const double value = figure.term.value();
  const double radius = figure.cell.number.radius();
  const double slip = std::max(kSlip * std::abs(value), kHalfUnitsInASlip * radius);
  if (!check.passed || std::isnan(check.recomputed.value)) return !check.passed;
  const Interval other =
      check.figure == figure.id ? check.recomputed.bounds : estimate(check.filed).bounds;
  return !meet(other, Interval::around(value + slip, radius)) &&
         !meet(other, Interval::around(value - slip, radius));
}

}  // namespace

std::set<FigureId> checked_in(const Checks& checks, const Figures& figures) {
  const bool any_doubtful = figures.any_doubtful();
  std::set<FigureId> checked;
  for (const Check& check : checks.made) {
    if (!check.is_equation() || !check.figure || check.is_found_by_value || check.rule->off ||
        check.rule->severity == Severity::note || (any_doubtful && check.is_doubtful(figures)))
      continue;
    for (const auto id : {check.figure, check.has_spare_source ? std::nullopt : check.source}) {
      if (id && figures[*id].cell.kind == CellKind::number && shows_a_slip(check, figures[*id]))
        checked.insert(*id);
    }
  }
  return checked;
}

void drop_covered(std::vector<Unrecognized>& tables, const Checks& checks, const Figures& figures) {
  if (tables.empty()) return;
  std::vector<bool> used(figures.all().size());
  const auto use = [&](FigureId id) { used[static_cast<std::size_t>(id)] = true; };
  for (const Check& check : checks.made) {
    if (check.is_equation()) visit_figures(check, use);
  }
  FlatSet<const Row*> covered;
  for (const Figure& figure : figures.all()) {
    const bool in_template = !figure.field->is_loose() && figure.cell.kind != CellKind::text;
    if (used[static_cast<std::size_t>(figure.id)] || in_template) covered.insert(figure.place.row);
  }
  std::erase_if(tables, [&](const Unrecognized& table) {
    return std::ranges::any_of(table.rows, [&](const Row* row) { return covered.contains(row); });
  });
}

std::size_t count_figures(const std::vector<Document>& documents, const Figures& figures) {
  std::size_t count = 0;
  for (const Document& document : documents) {
    for (const Page& page : document.pages) {
      for (const Row& row : page.rows) count += row.count(CellKind::number);
    }
  }
  // Templates also find numbers within text.
  for (const Figure& figure : figures.all()) {
    if (figure.cell.kind != CellKind::number || figure.is_blank()) continue;
    if (figure.place.row->at(figure.place.column)->kind != CellKind::number) ++count;
  }
  return count;
}

}  // namespace ratecheck
