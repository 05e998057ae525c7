// The proposed effective date, against the age of the experience and the dates of its trend.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "derive/sentences.h"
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

constexpr const char* kDay = R"((\d\d?/\d\d?/\d{2,4}|\d{4}-\d\d-\d\d|[a-z]+ \d\d?, \d{4}))";

std::optional<FigureId> effective_date_in(std::span<const Sentence> sentences, Figures& figures) {
  static const Pattern kStated(
      std::string(
          R"((?:(?:proposed|requested|assumed) eff(?:ective|\.)? date|effective date requested(?: \(new\))?|(?:propos|request)[a-z]*(?: [a-z]+){0,4} (?:to be effective|be effective|become effective|take effect))(?: is| of| on)?[:= ]+)") +
      kDay);
  std::vector<FigureId> dates;
  for (const Sentence& sentence : sentences) {
    const auto found = kStated.find(sentence.text);
    const auto id = found && !sentence.is_about_another_time()
                        ? sentence.figure_at(*found->capture, "proposed effective date", figures)
                        : std::nullopt;
    if (id && figures[*id].cell.kind == CellKind::date) dates.push_back(*id);
  }
  if (dates.empty()) return std::nullopt;
  const auto [first, last] =
      std::ranges::minmax(dates, {}, [&](FigureId id) { return figures[id].cell.date; });
  return figures[first].cell.date.plus_months(kMostMonthsBetweenStarts) < figures[last].cell.date
             ? std::nullopt
             : std::optional(first);
}

// The end of "Experience period: 1/1/2020 - 12/31/2024".
std::optional<Date> stated_end_of_experience(std::span<const Sentence> sentences) {
  static const Pattern kEnd(
      std::string(R"(experience period.{0,30}?(?: - | to | through | end(?:ing|s|ed) ))") + kDay);
  std::optional<Date> latest;
  for (const Sentence& sentence : sentences) {
    if (const auto found = kEnd.find(sentence.text))
      latest = std::max(latest, parse_date(*found->capture));
  }
  return latest;
}

// The last period for which any table has paid, incurred or ultimate losses.
const TableLine* latest_experience_in(std::span<const Grid> grids) {
  const TableLine* latest = nullptr;
  for (const Grid& grid : grids) {
    for (const GridSeries& series : series_of(grid)) {
      const TableLine& line = series.line();
      if (!line.is(concepts::kLosses) ||
          (!line.is(concepts::kPaid) && !line.is(concepts::kIncurred) &&
           !line.is(concepts::kCumulativeFactor)))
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

void check_experience(FigureId stated, std::optional<Date> stated_end, std::span<const Grid> grids,
                      Inference& inference) {
  const TableLine* latest = latest_experience_in(grids);
  if (latest == nullptr || !latest->period) return;
  const Date start = inference.figures()[stated].cell.date;
  const Date end =
      stated_end && stated_end->year == latest->period->year ? *stated_end : *latest->period;
  const double years = start.in_years() - end.in_years();
  inference.require(stated, start <= end.plus_months(kMonthsUntilStale), "", "stale-experience",
                    fmt::format("{}, which ends {:.1f} years before", latest->label, years));
  // A bare year may be one that ends in any month, or one that is only begun.
  const bool is_a_day =
      end == stated_end || contains(latest->label, "/") || contains(latest->label, ",");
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

// With no date printed, the latest year's period shows where the trend ends.
void check_trend_periods_against(Date start, std::span<const Grid> grids, Inference& inference) {
  constexpr double kYearsEitherWay = 0.125;
  for (const Grid& grid : grids) {
    std::vector<GridSeries> periods = series_of(grid);
    std::erase_if(periods, [](const GridSeries& series) {
      return !series.line().is(concepts::kTrendPeriod);
    });
    const auto years = periods.size() == 1 ? by_period(periods[0].view, periods[0].index)
                                           : std::map<Date, FigureId>();
    if (years.size() < 2 || contains(lower_case(grid.wording()), "policy year")) continue;
    const auto& [end, id] = *years.rbegin();
    const double target = end.plus_days(1).in_years() - 0.5 + inference.term(id).value();
    inference.require(
        id, std::abs(target - start.in_years()) > kYearsEitherWay, "", "trend-to-start",
        fmt::format("{} runs only to the effective date, {}", end.year, start.american()));
  }
}

}  // namespace

void check_effective_date(std::span<const Sentence> sentences, std::span<const Grid> grids,
                          Figures& figures, Inference& inference) {
  const auto id = effective_date_in(sentences, figures);
  if (!id) return;
  check_experience(*id, stated_end_of_experience(sentences), grids, inference);
  check_trend_target(figures[*id].cell.date, inference);
  check_trend_periods_against(figures[*id].cell.date, grids, inference);
}

}  // namespace ratecheck
