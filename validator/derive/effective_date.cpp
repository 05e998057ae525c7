#include "derive/effective_date.h"

#include <fmt/format.h>

#include <algorithm>

#include "figure/strings.h"
#include "vocabulary/concepts.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

// Experience usually ends six to eighteen months before rates take effect, and an advisory
// organisation's up to thirty.
constexpr int kMonthsUntilStale = 36;
// The average loss under the new rates falls after half their life and half a policy's term.
constexpr int kFewestMonthsToTheAverage = 3;
constexpr int kMostMonthsToTheAverage = 24;
// New business and renewals start a little apart. Dates further apart are of different filings.
constexpr int kMostMonthsBetweenStarts = 6;

struct StatedDate {
  Place place;
  Cell cell;
};

std::optional<StatedDate> date_stated_in(const Place& line) {
  static const Pattern kStated(
      R"((?:(?:proposed|requested|assumed) effective date|effective date requested(?: \(new\))?|(?:proposed|requested) to be effective)(?: is| of| on)?[:= ]+(\d\d?/\d\d?/\d{2,4}|\d{4}-\d\d-\d\d|[a-z]+ \d\d?, \d{4}))");
  const auto says_effective = [](const Cell& cell) {
    return contains(cell.text, "ffective") || contains(cell.text, "FFECTIVE");
  };
  const auto label = std::ranges::find_if(line.row->cells, says_effective);
  if (label == line.row->cells.end()) return std::nullopt;
  const std::string text = line.row->text();
  const auto found = kStated.find(text);
  if (!found) return std::nullopt;
  const auto own = std::ranges::find_if(
      line.row->cells, [&](const Cell& cell) { return contains(cell.text, *found->capture); });
  const int column = (own == line.row->cells.end() ? label : own)->column;
  StatedDate stated{{line.document, line.page, line.row, column},
                    cell_from_text(column, *found->capture)};
  return stated.cell.kind == CellKind::date ? std::optional(std::move(stated)) : std::nullopt;
}

std::optional<StatedDate> effective_date_in(std::span<const Document> documents) {
  std::vector<StatedDate> dates;
  for (const Document& document : documents) {
    for (const Page& page : document.pages) {
      for (const Row& row : page.rows) {
        if (auto stated = date_stated_in({&document, &page, &row}))
          dates.push_back(std::move(*stated));
      }
    }
  }
  if (dates.empty()) return std::nullopt;
  const auto [first, last] =
      std::ranges::minmax(dates, {}, [](const StatedDate& one) { return one.cell.date; });
  return first.cell.date.plus_months(kMostMonthsBetweenStarts) < last.cell.date
             ? std::nullopt
             : std::optional(first);
}

// The last period for which any table has losses that were paid or incurred.
const TableLine* latest_experience_in(std::span<const Grid> grids) {
  const TableLine* latest = nullptr;
  for (const Grid& grid : grids) {
    for (const GridSeries& series : series_of(grid)) {
      const TableLine& line = series.line();
      if (!line.is(concepts::kLosses) ||
          (!line.is(concepts::kPaid) && !line.is(concepts::kIncurred)))
        continue;
      for (const std::size_t position : series.filled()) {
        const TableLine& period = series.view.positions()[position];
        if (period.period && (latest == nullptr || period.period > latest->period))
          latest = &period;
      }
    }
  }
  return latest;
}

void check_experience(FigureId stated, std::span<const Grid> grids, Inference& inference) {
  const TableLine* latest = latest_experience_in(grids);
  if (latest == nullptr || !latest->period) return;
  const Date start = inference.figures()[stated].cell.date;
  const Date end = *latest->period;
  const double years = start.in_years() - end.in_years();
  inference.require(stated, start <= end.plus_months(kMonthsUntilStale), "", "stale-experience",
                    fmt::format("{}, which ends {:.1f} years before", latest->label, years));
  // A bare year may be one that ends in any month, or one that is only begun.
  const bool is_a_day = contains(latest->label, "/") || contains(latest->label, ",");
  inference.require(stated, is_a_day ? start >= end : start.year >= end.year, "",
                    "early-effective-date", latest->label);
}

void check_trend_target(Date start, Inference& inference) {
  const Figure* latest = nullptr;
  std::size_t count = 0;
  for (const Figure& figure : inference.figures().all()) {
    const Fact& fact = inference.facts()[figure.id];
    if (figure.cell.kind != CellKind::date || fact.grid == nullptr ||
        !inference.facts().is(figure.id, concepts::kTrendDate))
      continue;
    // The dates that each year is trended from say nothing of where the trend ends.
    if (!fact.period || figure.cell.date > fact.period->plus_months(kMostMonthsToTheAverage))
      ++count;
    if (latest == nullptr || figure.cell.date > latest->cell.date) latest = &figure;
  }
  if (count < 2 || latest->cell.date < start.plus_months(-kMostMonthsBetweenStarts)) return;
  const Date target = latest->cell.date;
  inference.require(latest->id,
                    target >= start.plus_months(kFewestMonthsToTheAverage) &&
                        target <= start.plus_months(kMostMonthsToTheAverage),
                    "", "trend-target", start.american());
}

}  // namespace

void check_effective_date(std::span<const Document> documents, std::span<const Grid> grids,
                          Figures& figures, Inference& inference) {
  const auto stated = effective_date_in(documents);
  if (!stated) return;
  const Field& field =
      figures.loose_field("proposed effective date", "the filing", FieldType::text);
  const FigureId id = figures.identify({.field = &field,
                                        .keys = Keys(field.dimensions.size()),
                                        .place = stated->place,
                                        .cell = stated->cell,
                                        .in_prose = true});
  check_experience(id, grids, inference);
  check_trend_target(stated->cell.date, inference);
}

}  // namespace ratecheck
