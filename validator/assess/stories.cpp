#include "assess/stories.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "figure/characters.h"
#include "vocabulary/concepts.h"

namespace ratecheck {
namespace {

// A miss of fewer roundings than this would fit some story by chance.
constexpr double kRoundingsForAStory = 4;
constexpr std::size_t kMostInputs = 40;
constexpr double kTimesOfOtherData = 3;
constexpr std::size_t kFewestFiguresOfOtherData = 3;

Estimate estimate_of(const PrintedNumber& number) { return {number.value, number.interval()}; }

// What may have happened to the figure itself, on its way to the page.
std::string slip_of_the_pen(const Cell& cell, const Interval& right) {
  const PrintedNumber& number = cell.number;
  const auto fits = [&](double value) {
    return meet(Interval::around(value, number.radius()), right);
  };
  if (fits(-number.value)) return "The sign seems to be wrong.";
  for (const double scale : {10.0, 100.0, 0.1, 0.01}) {
    if (meet(Interval::around(number.value * scale, number.radius() * std::min(scale, 1.0)), right))
      return "The decimal point seems to have slipped.";
  }
  std::vector<char*> digits;
  std::string text = cell.text;
  for (char& c : text) {
    if (is_digit(c)) digits.push_back(&c);
  }
  for (std::size_t i = 1; i < digits.size(); ++i) {
    std::swap(*digits[i - 1], *digits[i]);
    const auto swapped = parse_number(text);
    if (swapped && right.contains(swapped->value * cell.unit))
      return "Two digits seem to be swapped.";
    std::swap(*digits[i - 1], *digits[i]);
  }
  return "";
}

// Tries what may have happened to the inputs of a failed formula.
class Storyteller {
 public:
  Storyteller(const Check& check, const Figures& figures, const Facts& facts)
      : check_(check), figures_(figures), facts_(facts), inputs_(figures_in(check.expected)) {}

  std::set<std::string> stories() {
    if (inputs_.size() < 2 || inputs_.size() > kMostInputs) return {};
    for (const FigureId input : inputs_) {
      if (facts_[input].grid == nullptr || figures_[input].cell.kind != CellKind::number) continue;
      if (is_one_of_a_run(input)) {
        try_part(input);
      } else {
        try_factor(input);
        try_other_period(input);
      }
    }
    for (const int step : {-1, 1}) try_window(step);
    return std::move(stories_);
  }

 private:
  void tell(const Trial& trial, std::string story) {
    if (Calculation(check_.expected).bounds(trial).bounded() && check_.passes_with(trial))
      stories_.insert(std::move(story));
  }

  // It is one of the rows, or of the columns, that a sum or an average takes in.
  bool is_one_of_a_run(FigureId input) const {
    const Fact& fact = facts_[input];
    const Fact& result = facts_[check_.subjects.front()];
    if (fact.grid != result.grid) return false;
    const auto is_a_summary = [](const TableLine& line) {
      return line.role != TableLine::Role::data;
    };
    return (fact.column == result.column && is_a_summary(result.stub())) ||
           (fact.row == result.row && is_a_summary(result.heading()));
  }

  void try_part(FigureId input) {
    const Fact& fact = facts_[input];
    const std::string& name = fact.column == facts_[check_.subjects.front()].column
                                  ? fact.stub().label
                                  : fact.heading().label;
    const Estimate part = estimate_of(figures_[input].cell.number);
    tell({{input, {0, Interval::point(0)}}}, fmt::format("It leaves out {}.", name));
    tell({{input, {2 * part.value, part.bounds + part.bounds}}},
         fmt::format("It counts {} twice.", name));
  }

  // A load may be printed as a factor, or as a percentage to add.
  void try_factor(FigureId input) {
    const bool is_percent = facts_.is(input, concepts::kPercentage);
    if (!is_percent && !facts_.is(input, concepts::kLikeAFactor)) return;
    const double base = is_percent ? 1 : 0;
    const Term factor = figures_[input].term + base;
    const std::string name = facts_.name_of(input);
    tell({{input, estimate(Term(1 - base))}}, fmt::format("It is worked without the {}.", name));
    tell({{input, estimate(factor * factor - base)}},
         fmt::format("The {} is applied twice.", name));
    if (!is_percent)
      tell({{input, estimate(1 / factor)}}, fmt::format("The {} is applied upside down.", name));
  }

  // The same quantity for the period before it or after it.
  std::optional<FigureId> neighbour_of(FigureId id, int step) const {
    const Fact& fact = facts_[id];
    if (fact.grid == nullptr || !fact.period) return std::nullopt;
    const GridView view{fact.grid, !fact.stub().period};
    const std::size_t position = view.transposed ? fact.column : fact.row;
    for (const std::size_t other : {position - 1, position + 1}) {
      const auto period =
          other < view.positions().size() ? view.positions()[other].period : std::nullopt;
      if (period && period != fact.period && (period < fact.period) == (step < 0))
        return view.at(view.transposed ? fact.row : fact.column, other);
    }
    return std::nullopt;
  }

  void try_other_period(FigureId input) {
    if (facts_[input].period != facts_[check_.subjects.front()].period) return;
    for (const int step : {-1, 1}) {
      if (const auto other = neighbour_of(input, step))
        tell({{input, estimate(figures_[*other].term)}},
             fmt::format("It uses the {} of the period {}.", facts_.name_of(input),
                         step < 0 ? "before" : "after"));
    }
  }

  void try_window(int step) {
    Trial shifted;
    std::set<std::optional<Date>> periods;
    for (const FigureId input : inputs_) {
      const auto other = neighbour_of(input, step);
      if (!other) return;
      shifted[input] = estimate(figures_[*other].term);
      periods.insert(facts_[input].period);
    }
    if (periods.size() > 1)
      tell(shifted, fmt::format("It takes in a window that is one period too {}.",
                                step < 0 ? "early" : "late"));
  }

  const Check& check_;
  const Figures& figures_;
  const Facts& facts_;
  std::vector<FigureId> inputs_;
  std::set<std::string> stories_;
};

// The figure of the period before, left in place.
bool repeats_the_row_above(FigureId id, const Figures& figures, const Facts& facts) {
  const Fact& fact = facts[id];
  if (fact.grid == nullptr || fact.row == 0 || !fact.stub().period) return false;
  const auto above = fact.grid->cells[fact.row - 1][fact.column];
  return above && figures[*above].cell.text == figures[id].cell.text;
}

std::string story_of(const Fault& fault, const Figures& figures, const Facts& facts) {
  const Check& check = *fault.check;
  const Cell& cell = figures[fault.suspect].cell;
  if (!check.is_equation() || cell.kind != CellKind::number || (!fault.implied && !check.figure))
    return "";
  const Estimate right = fault.implied.value_or(check.recomputed);
  const double radius = cell.number.radius();
  if (std::abs(cell.number.value - right.value) <
      kRoundingsForAStory * (right.bounds.width() + 2 * radius))
    return "";
  std::set<std::string> stories;
  if (!fault.implied) stories = Storyteller(check, figures, facts).stories();
  stories.insert(slip_of_the_pen(cell, right.bounds + Interval::around(0, radius)));
  stories.erase("");
  if (stories.size() == 1) return *stories.begin();
  return repeats_the_row_above(fault.suspect, figures, facts) ? "It repeats the row above." : "";
}

}  // namespace

bool is_of_other_data(std::span<const Fault> faults) {
  const auto is_dwarfed = [&](bool is_filed) {
    return std::ranges::all_of(faults, [&](const Fault& fault) {
      const double filed = fault.check->filed.value();
      const double other = fault.check->recomputed.value;
      return fault.check->is_equation() && !fault.implied && std::min(filed, other) >= 0 &&
             (is_filed ? filed * kTimesOfOtherData < other : other * kTimesOfOtherData < filed);
    });
  };
  return faults.size() >= kFewestFiguresOfOtherData &&
         faults[0].check->rule->category == "reconciliation" &&
         (is_dwarfed(true) || is_dwarfed(false));
}

std::string story_of(std::span<const Fault> faults, const Figures& figures, const Facts& facts) {
  if (is_of_other_data(faults))
    return "One is several times the other throughout, so they may be of different data, such as "
           "state and countrywide.";
  const std::string story = story_of(faults[0], figures, facts);
  const auto is_told_too = [&](const Fault& fault) {
    return story_of(fault, figures, facts) == story;
  };
  return !story.empty() && std::ranges::all_of(faults.subspan(1), is_told_too) ? story : "";
}

}  // namespace ratecheck
