#include "review/difference.h"

#include <algorithm>
#include <array>
#include <map>

#include "document/input_error.h"
#include "review/docket.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

using Status = FindingChange::Status;

const Figure* counterpart(const Figure& figure, const Figures& figures) {
  const Figures::Entries& entries = figures.of(*figure.field);
  const auto found = entries.find(figure.keys);
  return found == entries.end() ? nullptr : &figures[found->second];
}

// In reading order, without titles or the later copies of an exhibit that is given twice.
std::vector<const Figure*> comparable_figures(const Figures& figures) {
  std::vector<const Figure*> result;
  for (const Figure& figure : figures.all()) {
    if (!figure.field->is_loose() && figure.field != figure.field->heading &&
        counterpart(figure, figures) == &figure)
      result.push_back(&figure);
  }
  std::ranges::stable_sort(result, {}, &Figure::place);
  return result;
}

// The figures of tables that no template describes, by their table's title, heading and row.
// Null where two have the same.
using InferredFigures = std::map<std::pair<std::string_view, Keys>, const Figure*>;

InferredFigures inferred_figures(const Review& review) {
  InferredFigures found;
  for (const Grid& grid : review.recognition.grids) {
    if (grid.is_rearranged) continue;
    for (std::size_t row = 0; row < grid.rows.size(); ++row) {
      for (const std::size_t column : grid.filled_columns(row)) {
        const Figure& figure = review.figures()[*grid.cells[row][column]];
        if (!figure.field->is_loose()) continue;
        const auto [entry, is_new] = found.try_emplace({figure.field->name, figure.keys}, &figure);
        if (!is_new) entry->second = nullptr;
      }
    }
  }
  return found;
}

bool same_figure(const Figure& a, const Figure& b) {
  if (a.is_blank() || b.is_blank()) return a.term.value() == b.term.value();
  if (a.cell.kind != b.cell.kind) return false;
  if (a.cell.kind == CellKind::number) return same_when_printed(a.cell.number, b.cell.number);
  if (a.cell.kind == CellKind::date) return a.cell.date == b.cell.date;
  return label_of(a.cell.text) == label_of(b.cell.text);
}

// Silence is never a pass: to leave an exhibit out resolves nothing.
bool went_unchecked(const Finding& finding, const Review& after) {
  const Check& failed = *finding.faults.front().check;
  bool omitted = false;
  for (const Checks* checks : {&after.checks, &after.checks_after_correction}) {
    for (const Check& check : checks->made) {
      if (check.statement == failed.statement && check.coverage == failed.coverage &&
          check.group == failed.group) {
        return false;
      }
    }
    omitted = omitted || std::ranges::count(checks->omitted, failed.rule, &Omission::rule) > 0;
  }
  const auto& coverages = after.recognition.coverages;
  const bool left_out =
      !failed.coverage.empty() && std::ranges::count(coverages, failed.coverage) == 0 &&
      std::ranges::count(after.ranges, failed.coverage, &RateRange::coverage) == 0;
  return omitted || left_out;
}

// A figure of a table that no template describes may fail under one rule and pass under another.
bool is_mended(const Finding& finding, const Difference& difference) {
  return std::ranges::all_of(finding.faults, [&](const Fault& fault) {
    const Figure* suspect = &difference.before.figures()[fault.suspect];
    const auto change = std::ranges::find(difference.changed, suspect, &Change<Figure>::before);
    return suspect->field->is_loose() && change != difference.changed.end() &&
           std::ranges::any_of(difference.after.checks.made, [&](const Check& check) {
             return check.passed && check.is_equation() && check.figure == change->after->id;
           });
  });
}

template <typename Thing>
std::vector<Change<Thing>> paired_by(std::string Thing::* name, const std::vector<Thing>& before,
                                     const std::vector<Thing>& after) {
  std::vector<Change<Thing>> pairs;
  for (const Thing& thing : after) {
    const auto earlier = std::ranges::find(before, thing.*name, name);
    pairs.push_back({earlier == before.end() ? nullptr : &*earlier, &thing});
  }
  for (const Thing& thing : before) {
    if (std::ranges::count(after, thing.*name, name) == 0) pairs.push_back({&thing, nullptr});
  }
  return pairs;
}

}  // namespace

std::string_view name_of(FindingChange::Status status) {
  return std::array{"resolved", "unchecked", "remains", "changed",
                    "new"}[static_cast<std::size_t>(status)];
}

Difference::Difference(const Review& before, const Review& after)
    : before(before),
      after(after),
      ranges(paired_by(&RateRange::coverage, before.ranges, after.ranges)),
      indications(paired_by(&Indication::coverage, before.indications, after.indications)) {
  for (const Review* review : {&before, &after}) {
    for (const Document& document : review->documents) {
      if (document.may_hold_exhibits)
        throw InputError(document.file, "it was not read (" + document.unread + ")");
    }
  }
  for (const Figure* figure : comparable_figures(before.figures())) {
    if (!figure->is_blank() && counterpart(*figure, after.figures()) == nullptr)
      unpaired.push_back({figure, nullptr});
  }
  for (const Figure* figure : comparable_figures(after.figures())) {
    const Figure* earlier = counterpart(*figure, before.figures());
    if (earlier != nullptr) {
      ++compared;
      if (!same_figure(*earlier, *figure)) changed.push_back({earlier, figure});
    } else if (!figure->is_blank()) {
      unpaired.push_back({nullptr, figure});
    }
  }
  const InferredFigures inferred_before = inferred_figures(before);
  for (const auto& [name, figure] : inferred_figures(after)) {
    const auto earlier = inferred_before.find(name);
    if (figure == nullptr || earlier == inferred_before.end() || earlier->second == nullptr) {
      ++unmatched;
      continue;
    }
    ++compared;
    if (!same_figure(*earlier->second, *figure)) changed.push_back({earlier->second, figure});
  }
  std::ranges::stable_sort(changed, {},
                           [](const Change<Figure>& change) { return change.after->place; });
  for (const Change<Finding>& pair : paired_by(&Finding::id, before.findings, after.findings)) {
    Status status = Status::added;
    if (pair.after == nullptr) {
      status = went_unchecked(*pair.before, after) && !is_mended(*pair.before, *this)
                   ? Status::unchecked
                   : Status::resolved;
    } else if (pair.before != nullptr) {
      const bool same = figures_id_of(*pair.before, before.figures()) ==
                        figures_id_of(*pair.after, after.figures());
      status = same ? Status::unchanged : Status::changed;
    }
    findings.push_back({pair, status});
  }
  std::ranges::stable_sort(findings, {}, &FindingChange::status);
}

std::size_t Difference::count(FindingChange::Status status) const {
  return static_cast<std::size_t>(std::ranges::count(findings, status, &FindingChange::status));
}

}  // namespace ratecheck
