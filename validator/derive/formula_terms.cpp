#include "derive/formula_terms.h"

#include <algorithm>
#include <cmath>
#include <ranges>

#include "actuarial/trend.h"
#include "figure/date_term.h"

namespace ratecheck {
namespace {

using Shape = PrintedFormula::Kind;

constexpr double kMonthsInYear = 12;
constexpr double kMostDecimalsToRoundTo = 9;
constexpr std::size_t kFewestPointsToFit = 3;
// Each sum within a sum multiplies the work by the rows, and no exhibit goes beyond two.
constexpr int kDeepestSums = 2;

std::vector<Term> terms_in(const std::map<std::size_t, Term>& values) {
  const auto terms = std::views::values(values);
  return {terms.begin(), terms.end()};
}

}  // namespace

bool may_number_a_line(const PrintedFormula& part) {
  constexpr double kLastLine = 99;
  return part.kind == Shape::number && part.number > 1 && part.number <= kLastLine &&
         part.number == std::round(part.number);
}

std::optional<Term> FormulaTerms::at(std::size_t position, const FormulaConvention& convention) {
  convention_ = convention;
  target_ = owner_.at(position);
  met_dash_ = false;
  return work_at(formula_, owner_, position);
}

const std::vector<GridSeries>& FormulaTerms::sources_of(const FormulaReference& reference) {
  const auto [known, is_new] = sources_.try_emplace(&reference);
  if (is_new) known->second = references_.find(reference, owner_);
  return known->second;
}

template <typename Option>
std::optional<Option> FormulaTerms::chosen(const std::vector<Option>& options) {
  if (options.empty()) return std::nullopt;
  choices_ = std::max(choices_, options.size());
  return options[std::min(convention_.choice, options.size() - 1)];
}

// The row or column that a formula over rows runs along.
std::optional<GridSeries> FormulaTerms::leading_source(const PrintedFormula& formula) {
  if (formula.kind == Shape::reference) return chosen(sources_of(formula.reference));
  for (const PrintedFormula& part : formula.operands) {
    if (const auto found = leading_source(part)) return found;
  }
  return std::nullopt;
}

std::optional<Term> FormulaTerms::work_at(const PrintedFormula& formula, const GridSeries& series,
                                          std::size_t position) {
  const GridSeries outer_user = std::exchange(user_, series);
  const std::size_t outer_position = std::exchange(position_, position);
  ++depth_;
  std::optional<Term> term = work(formula);
  --depth_;
  user_ = outer_user;
  position_ = outer_position;
  return term;
}

// A sum, a mean or a running total, where each row of a long column takes one of the same column.
std::optional<Term> FormulaTerms::of_long_column(const PrintedFormula& call) {
  const bool is_of_all = call.kind == Shape::sum || call.kind == Shape::mean;
  const TableLine& line = user_.view.positions()[position_];
  if ((!is_of_all && call.kind != Shape::running_sum) ||
      line.group_end - line.group_start <= kLongestStretchInFull || call.operands.size() != 1 ||
      call.operands[0].kind == Shape::range || call.operands[0].kind == Shape::add ||
      !call.window.is_empty())
    return std::nullopt;
  const auto source = leading_source(call.operands[0]);
  if (!source || source->view != user_.view || *source == owner_) return std::nullopt;
  const std::tuple key(&call, line.group_start, convention_);
  if (!long_columns_.contains(key)) {
    const std::map<std::size_t, Term> values = over_positions(call.operands[0], *source, {});
    const auto positions = std::views::keys(values);
    long_columns_.emplace(key,
                          LongColumn{{positions.begin(), positions.end()}, Run(terms_in(values))});
  }
  const auto& [positions, run] = long_columns_.at(key);
  if (call.kind == Shape::mean) return sum(run) / static_cast<double>(run.size());
  if (is_of_all && !owner_.line().is(concepts::kCumulativeFactor)) return sum(run);
  const auto here =
      static_cast<std::size_t>(std::ranges::lower_bound(positions, position_) - positions.begin());
  if (here == positions.size() || positions[here] != position_) return undefined();
  return sum(convention_.backwards ? run.subspan(here) : run.first(here + 1));
}

// Under a cumulative heading, the sum or the product of a column is of the rows so far.
bool FormulaTerms::runs_down_its_column(const PrintedFormula& formula) {
  if ((formula.kind != Shape::sum && formula.kind != Shape::product) ||
      formula.operands.size() != 1 || formula.operands[0].kind != Shape::reference ||
      !owner_.line().is(concepts::kCumulativeFactor))
    return false;
  const auto source = leading_source(formula);
  return source && source->view == owner_.view && owner_.filled().size() > 2;
}

std::optional<Term> FormulaTerms::work(const PrintedFormula& formula) {
  if (convention_.numbers_are_lines && may_number_a_line(formula)) {
    const FormulaReference line{.tag = std::to_string(static_cast<int>(formula.number))};
    return operand(bare_lines_.try_emplace(formula.number, line).first->second);
  }
  if (formula.kind == Shape::number) return formula.number;
  if (formula.kind == Shape::date) return date_of(formula);
  if (formula.kind == Shape::reference) return operand(formula.reference);
  if (auto long_one = of_long_column(formula)) return long_one;
  if (formula.takes_series()) return of_series(formula);
  if (auto running = runs_down_its_column(formula) ? of_series(formula) : std::nullopt)
    return running;
  const Terms parts = formula.takes_list() ? listed(formula) : each(formula.operands);
  if (!parts || parts->empty() || formula.kind == Shape::range) return std::nullopt;
  return combine(formula, *parts);
}

std::optional<std::size_t> FormulaTerms::position_for(const FormulaReference& reference,
                                                      const GridSeries& source) {
  using enum FormulaReference::Pick;
  const auto pick = [&] {
    return picked_position(reference, source, user_, position_, convention_.backwards);
  };
  if (source.view != user_.view || reference.pick == same || reference.pick == current ||
      reference.pick == prior || reference.pick == next)
    return pick();
  const auto [known, is_new] = group_positions_.try_emplace(
      {&reference, &source, user_.view.positions()[position_].group_start});
  if (is_new) known->second = pick();
  return known->second;
}

std::optional<Term> FormulaTerms::operand(const FormulaReference& reference) {
  const std::vector<GridSeries>& sources = sources_of(reference);
  const Meaning& coverage = user_.coverage_at(position_);
  std::vector<Term> same_coverage;
  std::vector<Term> wider;
  for (const GridSeries& source : sources) {
    auto position = position_for(reference, source);
    if (!position && reference.pick == FormulaReference::Pick::base)
      position = unnamed_base(source);
    const auto value = position ? value_of(source, *position) : std::nullopt;
    if (!value) continue;
    // Of an exhibit with a table for each coverage, the user's own is meant.
    const Meaning& theirs = source.coverage_at(*position);
    const bool is_beside = sources.size() == 1 && reference.exhibit.empty();
    const bool is_namesake = source.line().label == owner_.line().label && reference.name.empty() &&
                             theirs.coverages.empty();
    if (is_beside || is_namesake || theirs.coverage() == coverage.coverage()) {
      same_coverage.push_back(*value);
    } else if (serves_coverage(theirs, coverage)) {
      wider.push_back(*value);
    }
  }
  return chosen(same_coverage.empty() ? wider : same_coverage);
}

std::optional<Term> FormulaTerms::value_of(const GridSeries& source, std::size_t position) {
  const auto id = source.view.figure_for(source.index, position);
  if (!id && convention_.dashes_are_zero &&
      source.grid().dashes.contains(source.view.cell(source.index, position))) {
    met_dash_ = true;
    return 0;
  }
  if (!id || id == target_) return std::nullopt;
  const Figure& figure = figures_[*id];
  return convention_.changes_as_factors && figure.cell.number.style.percent ? 1 + figure.term
                                                                            : figure.term;
}

// Where no label says which row is the base, it is one whose own result is 1.
std::optional<std::size_t> FormulaTerms::unnamed_base(const GridSeries& source) {
  std::vector<std::size_t> bases;
  for (const std::size_t position : source.view == owner_.view ? owner_.view.data_around(position_)
                                                               : std::vector<std::size_t>()) {
    const auto id = owner_.at(position);
    if (id && figures_[*id].term.value() == 1) bases.push_back(position);
  }
  return chosen(bases);
}

std::optional<Term> FormulaTerms::date_of(const PrintedFormula& date) const {
  if (!date.has_open_year) return date_term(date.date);
  const auto period = user_.view.positions()[position_].period;
  const auto day = period ? make_date(period->year, date.date.month, date.date.day) : std::nullopt;
  return day ? std::optional(date_term(*day)) : std::nullopt;
}

bool FormulaTerms::is_date(const Term& term) const {
  if (const auto id = term.as_figure()) return figures_[*id].cell.kind == CellKind::date;
  return term.node() != nullptr && term.node()->is_date;
}

std::optional<Term> FormulaTerms::combine(const PrintedFormula& formula,
                                          std::vector<Term> parts) const {
  const Term a = parts.front();
  const Term b = parts.back();
  const auto time_between = [&](const Term& from, const Term& to) {
    using enum FormulaConvention::DateUnit;
    if (convention_.date_unit == days) return to - from;
    return years_between(from, to) * (convention_.date_unit == months ? kMonthsInYear : 1);
  };
  switch (formula.kind) {
    case Shape::add:
      return a + b;
    case Shape::subtract:
      return is_date(a) && is_date(b) ? time_between(b, a) : a - b;
    case Shape::elapsed:
      return is_date(a) && is_date(b) ? std::optional(time_between(a, b)) : std::nullopt;
    case Shape::multiply:
      return a * b;
    case Shape::divide:
      return a / b;
    case Shape::power:
      return pow(a, b);
    case Shape::sum:
      for (Term& part : parts)
        part = convention_.part_decimals ? round(part, *convention_.part_decimals) : part;
      return sum(parts);
    case Shape::mean:
      return mean(parts);
    case Shape::product:
      return product(parts);
    case Shape::sqrt:
      return sqrt(a);
    case Shape::exp:
      return exp(a);
    case Shape::ln:
      return log(a);
    case Shape::abs:
      return abs(a);
    case Shape::round:
      return round(a, static_cast<int>(
                          std::clamp(b.value(), -kMostDecimalsToRoundTo, kMostDecimalsToRoundTo)));
    default:
      break;
  }
  Term extreme = a;
  for (const Term& part : std::span(parts).subspan(1))
    extreme = formula.kind == Shape::min ? min(extreme, part) : max(extreme, part);
  return extreme;
}

FormulaTerms::Terms FormulaTerms::each(const std::vector<PrintedFormula>& operands) {
  std::vector<Term> parts;
  for (const PrintedFormula& part : operands) {
    auto term = work(part);
    if (!term) return std::nullopt;
    parts.push_back(std::move(*term));
  }
  return parts;
}

// Several arguments are listed; a single one is taken over all the rows that it has.
FormulaTerms::Terms FormulaTerms::listed(const PrintedFormula& call) {
  const PrintedFormula& first = call.operands[0];
  if (call.operands.size() == 1 && first.kind != Shape::range) {
    const auto source = leading_source(first);
    if (!source) return std::nullopt;
    // "Sum of (1) + (2)" on a line of one column adds nothing more.
    if (first.kind == Shape::add && source->view.transposed == owner_.view.transposed)
      return each(call.operands);
    return terms_in(over_positions(first, *source, call.window));
  }
  std::vector<Term> parts;
  for (const PrintedFormula& part : call.operands) {
    const auto single = part.kind == Shape::range ? std::nullopt : work(part);
    const Terms more = part.kind == Shape::range ? in_range(part)
                       : single                  ? Terms({*single})
                                                 : std::nullopt;
    if (!more) return std::nullopt;
    parts.insert(parts.end(), more->begin(), more->end());
  }
  return parts;
}

FormulaTerms::Terms FormulaTerms::in_range(const PrintedFormula& range) {
  const auto first = leading_source(range.operands[0]);
  const auto last = leading_source(range.operands[1]);
  if (!first || !last || first->view != last->view) return std::nullopt;
  std::vector<Term> parts;
  for (GridSeries series = *first; series.index <= last->index; ++series.index) {
    // A numbered line and the lettered ones under it are the same amount twice.
    const TableLine& line = series.line();
    const auto is_other_level = [&](const TableLine& other) {
      const auto [numbered, lettered] =
          line.is_sub_line() ? std::pair(&other, &line) : std::pair(&line, &other);
      return lettered->is_sub_line() &&
             lettered->tag.substr(0, lettered->tag.size() - 1) == numbered->tag;
    };
    if (line.tag.empty() || (line.is_sub_line() != first->line().is_sub_line() &&
                             std::ranges::any_of(series.view.series(), is_other_level)))
      continue;
    const auto position = picked_position({}, series, user_, position_, false);
    if (const auto value = position ? value_of(series, *position) : std::nullopt)
      parts.push_back(*value);
  }
  return parts;
}

// Over the rows of the user's group, or of its coverage in another table.
std::map<std::size_t, Term> FormulaTerms::over_positions(const PrintedFormula& element,
                                                         const GridSeries& source,
                                                         const Window& window) {
  if (depth_ > kDeepestSums) return {};
  const GridView& view = source.view;
  std::vector<std::size_t> positions;
  if (view == user_.view) {
    positions = view.data_around(position_);
  } else if (view.grid == user_.view.grid && !view.transposed) {
    positions = view.data_around(user_.index);
  }
  if (positions.empty()) {
    positions = view.data();
    std::erase_if(positions, [&](std::size_t i) {
      return !serves_coverage(view.positions()[i].group_meaning, user_.coverage_at(position_));
    });
  }
  std::map<std::size_t, Term> values;
  std::vector<std::size_t> filled;
  for (const std::size_t position : positions) {
    auto term = work_at(element, source, position);
    if (!term) continue;
    values.emplace(position, std::move(*term));
    filled.push_back(position);
  }
  const std::vector<std::size_t> kept = view.within(window, std::move(filled));
  // Some of its years may stand in a table that was not found.
  const auto year_of = [&](std::size_t position) {
    return view.positions()[position].period->year;
  };
  if (window.first_year > 0 && (kept.empty() || year_of(kept.front()) != window.first_year ||
                                year_of(kept.back()) != window.last_year))
    return {};
  if (!window.is_empty())
    std::erase_if(values,
                  [&](const auto& value) { return std::ranges::count(kept, value.first) == 0; });
  return values;
}

std::optional<Term> FormulaTerms::of_series(const PrintedFormula& call) {
  const auto source = leading_source(call.operands[0]);
  if (!source) return std::nullopt;
  std::map<std::size_t, Term> values = over_positions(call.operands[0], *source, call.window);
  if (values.empty()) return std::nullopt;
  if (call.kind == Shape::weighted_mean) return weighted(call, *source, values);
  if (call.kind == Shape::exponential_fit || call.kind == Shape::linear_fit)
    return fitted(call, *source, values);

  const auto here = matching_position(*source, user_, position_);
  if (!here || !values.contains(*here)) return std::nullopt;
  if (convention_.backwards) {
    values.erase(values.begin(), values.find(*here));
  } else {
    values.erase(values.upper_bound(*here), values.end());
  }
  return call.kind == Shape::running_sum || call.kind == Shape::sum ? sum(terms_in(values))
                                                                    : product(terms_in(values));
}

std::optional<Term> FormulaTerms::weighted(const PrintedFormula& call, const GridSeries& source,
                                           const std::map<std::size_t, Term>& values) {
  std::vector<GridSeries> likely;
  for (const GridSeries& series : series_of(source.grid())) {
    if (series.view == source.view && series != source && series != owner_ &&
        series.line().is(concepts::kWeighting))
      likely.push_back(series);
  }
  const auto unnamed = call.operands.size() > 1 ? std::nullopt : chosen(likely);
  std::vector<Term> weights;
  for (const auto& [position, value] : values) {
    const auto weight = call.operands.size() > 1 ? work_at(call.operands[1], source, position)
                        : unnamed                ? value_of(*unnamed, position)
                                                 : std::nullopt;
    if (!weight) return std::nullopt;
    weights.push_back(*weight);
  }
  return weighted_mean(terms_in(values), weights);
}

// A percentage is the fit's annual change, and any other figure is a point on its curve.
std::optional<Term> FormulaTerms::fitted(const PrintedFormula& call, const GridSeries& source,
                                         const std::map<std::size_t, Term>& values) const {
  std::map<Date, Term> by_date;
  for (const auto& [position, value] : values) {
    if (const auto period = source.view.positions()[position].period)
      by_date.emplace(*period, value);
  }
  if (by_date.size() < kFewestPointsToFit || !target_) return std::nullopt;
  const auto points = std::views::values(by_date);
  const TrendFit fit(std::vector<Term>(points.begin(), points.end()),
                     call.kind == Shape::linear_fit ? Curve::linear : Curve::exponential);
  const double start = by_date.begin()->first.in_years();
  const double per_year = std::round(static_cast<double>(by_date.size() - 1) /
                                     (by_date.rbegin()->first.in_years() - start));
  const auto period = user_.view.positions()[position_].period;
  if (!period)
    return figures_[*target_].cell.number.style.percent ? std::optional(fit.annual_change(per_year))
                                                        : std::nullopt;
  const double point = std::round((period->in_years() - start) * per_year);
  return point < 0 ? std::nullopt : std::optional(fit.fitted(static_cast<std::size_t>(point)));
}

}  // namespace ratecheck
