// Arithmetic, comparisons, series, dates and text.
#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>

#include "figure/bounds.h"
#include "figure/characters.h"
#include "figure/date_term.h"
#include "figure/printed_number.h"
#include "rules/language/functions.h"

namespace ratecheck {
namespace {

int whole(const Value& value) {
  return std::isnan(value.number())
             ? 0
             : static_cast<int>(std::clamp(std::round(value.number()), -1e5, 1e5));
}

// Gives the element itself, so that it still counts as a copy of a filed figure.
template <typename Rank>
Value element_with_least(const Series& series, Rank rank) {
  if (series.values.empty()) return Value::absent("there is nothing to choose from");
  std::size_t best = 0;
  for (std::size_t i = 1; i < series.values.size(); ++i) {
    if (rank(i) < rank(best)) best = i;
  }
  return series.values[best];
}

Value first(Arguments a) {
  return element_with_least(*a[0].series, [](std::size_t i) { return i; });
}

Value latest(Arguments a) {
  return element_with_least(*a[0].series, [](std::size_t i) { return -static_cast<double>(i); });
}

Value nearest(Arguments a) {
  const Series& series = *a[0].series;
  return element_with_least(
      series, [&](std::size_t i) { return std::abs(series.keys[i]->number - a[1].number()); });
}

Value count(Arguments a) { return Term(static_cast<double>(a[0].series->values.size())); }

template <Term (*Choose)(const Term&, const Term&)>
Value extreme(Arguments a) {
  std::optional<Term> result;
  for (const Term& term : a[0].series->terms()) {
    if (!std::isnan(term.value())) result = result ? Choose(*result, term) : term;
  }
  return result ? Value(*result) : Value::absent("none of the values is defined");
}

Value weighted_mean(Arguments a) {
  const Series& values = *a[0].series;
  const Series& weights = *a[1].series;
  if (values.keys != weights.keys)
    return Value::absent("the values and their weights do not pair up");
  return ratecheck::weighted_mean(values.terms(), weights.terms());
}

Value sharper(Arguments a) { return is_sharper(a[1].term, a[0].term) ? a[1] : a[0]; }

// A quotient that should be whole may fall a hair short of it.
Value floor_of(Arguments a) {
  return rising(
      a[0].term, [](double x) { return std::floor(round_to(x, 9)); }, "INT(ROUND({0},9))");
}

// A selected or rounded figure is used as printed, so it has no hidden digits.
Value exact(Arguments a) {
  const auto id = a[0].term.as_figure();
  return id ? Term::figure(*id, a[0].number(), Interval::point(a[0].number())) : a[0].term;
}

// It keeps its rounding but is no longer a figure, so no failure is laid to it.
Value given(Arguments a) { return Term::uncertain(a[0].number(), estimate(a[0].term).bounds); }

Value closest(Arguments a) {
  const Series& series = *a[0].series;
  return element_with_least(
      series, [&](std::size_t i) { return std::abs(series.values[i].number() - a[1].number()); });
}

Value text_after(Arguments a) {
  const auto at = lower_case(a[0].text()).find(lower_case(a[1].text()));
  return Value::of_text(at == std::string::npos ? "" : a[0].text().substr(at + a[1].text().size()));
}

// Whether a list such as "1-17 & 20" or "1 through 4, 9" holds a number.
Value lists(Arguments a) {
  const std::string text = lower_case(a[0].text());
  const double wanted = a[1].number();
  int previous = 0;
  for (std::size_t at = 0, start = 0;
       (start = text.find_first_of("0123456789", at)) != std::string::npos;) {
    const std::string between = text.substr(at, start - at);
    const bool is_range = at > 0 && (between.find('-') != std::string::npos ||
                                     between == " through " || between == " to ");
    int number = 0;
    at = static_cast<std::size_t>(
        std::from_chars(text.data() + start, text.data() + text.size(), number).ptr - text.data());
    if (wanted == number || (is_range && previous < wanted && wanted < number))
      return Value::of_truth(true);
    previous = number;
  }
  return Value::of_truth(false);
}

template <typename Compare>
Value compare(Arguments a) {
  return Value::of_truth(Compare{}(a[0].number(), a[1].number()));
}

}  // namespace

std::vector<Function> general_functions() {
  using enum Type;
  std::vector<Function> functions{
      {"+", {number, number}, number, [](Arguments a) -> Value { return a[0].term + a[1].term; }},
      {"-", {number, number}, number, [](Arguments a) -> Value { return a[0].term - a[1].term; }},
      {"*", {number, number}, number, [](Arguments a) -> Value { return a[0].term * a[1].term; }},
      {"/", {number, number}, number, [](Arguments a) -> Value { return a[0].term / a[1].term; }},
      {"^",
       {number, number},
       number,
       [](Arguments a) -> Value { return pow(a[0].term, a[1].term); }},
      {"=",
       {text, text},
       truth,
       [](Arguments a) { return Value::of_truth(a[0].text() == a[1].text()); }},
      {"!=",
       {text, text},
       truth,
       [](Arguments a) { return Value::of_truth(a[0].text() != a[1].text()); }},
      {"not", {truth}, truth, [](Arguments a) { return Value::of_truth(!a[0].is_true()); }},
      {"min",
       {number, number},
       number,
       [](Arguments a) -> Value { return min(a[0].term, a[1].term); }},
      {"max",
       {number, number},
       number,
       [](Arguments a) -> Value { return max(a[0].term, a[1].term); }},
      {"abs", {number}, number, [](Arguments a) -> Value { return abs(a[0].term); }},
      {"sqrt", {number}, number, [](Arguments a) -> Value { return sqrt(a[0].term); }},
      {"exp", {number}, number, [](Arguments a) -> Value { return exp(a[0].term); }},
      {"ln", {number}, number, [](Arguments a) -> Value { return log(a[0].term); }},
      {"log10",
       {number},
       number,
       [](Arguments a) -> Value {
         return spelled("LOG10({0})", {&a[0].term, 1}, log(a[0].term) / std::log(10));
       }},
      {"round",
       {number, number},
       number,
       [](Arguments a) -> Value { return round(a[0].term, whole(a[1])); }},

      {"floor", {number}, number, floor_of},
      {"given", {number}, number, given},
      {"exact", {number}, number, exact},

      {"defined",
       {number},
       truth,
       [](Arguments a) { return Value::of_truth(!std::isnan(a[0].number())); }},
      {"agree",
       {number, number},
       truth,
       [](Arguments a) {
         return Value::of_truth(meet(estimate(a[0].term - a[1].term).bounds, Interval::point(0)));
       }},
      {"between",
       {number, number},
       number,
       [](Arguments a) -> Value {
         return a[0].term + Term::uncertain(0, {0, 1}) * (a[1].term - a[0].term);
       }},
      {"sharper", {number, number}, number, sharper},

      {"closest", {numbers, number}, number, closest},
      {"sum", {numbers}, number, [](Arguments a) -> Value { return sum(a[0].series->terms()); }},
      {"product",
       {numbers},
       number,
       [](Arguments a) -> Value { return product(a[0].series->terms()); }},
      {"mean", {numbers}, number, [](Arguments a) -> Value { return mean(a[0].series->terms()); }},
      {"weighted_mean", {numbers, numbers}, number, weighted_mean},
      {"min", {numbers}, number, extreme<min>},
      {"max", {numbers}, number, extreme<max>},
      {"any",
       {truths},
       truth,
       [](Arguments a) {
         return Value::of_truth(std::ranges::any_of(a[0].series->values, &Value::is_true));
       }},

      {"add_months",
       {date, number},
       date,
       [](Arguments a) -> Value { return add_months(a[0].term, whole(a[1])); }},
      {"years_between",
       {date, date},
       number,
       [](Arguments a) -> Value { return years_between(a[0].term, a[1].term); }},
      {"year_of",
       {date},
       number,
       [](Arguments a) -> Value { return Term(date_of(a[0].term).year); }},
      {"year_end",
       {number},
       date,
       [](Arguments a) -> Value { return date_term({whole(a[0]), 12, 31}); }},

      {"contains",
       {text, text},
       truth,
       [](Arguments a) {
         return Value::of_truth(lower_case(a[0].text()).find(lower_case(a[1].text())) !=
                                std::string::npos);
       }},
      {"is_date",
       {text},
       truth,
       [](Arguments a) { return Value::of_truth(parse_date(a[0].text()).has_value()); }},
      {"after", {text, text}, text, text_after},
      {"lists", {text, number}, truth, lists},
  };
  for (const Type type : {number, date}) {
    functions.push_back({"=", {type, type}, truth, compare<std::equal_to<>>});
    functions.push_back({"!=", {type, type}, truth, compare<std::not_equal_to<>>});
    functions.push_back({"<", {type, type}, truth, compare<std::less<>>});
    functions.push_back({"<=", {type, type}, truth, compare<std::less_equal<>>});
    functions.push_back({">", {type, type}, truth, compare<std::greater<>>});
    functions.push_back({">=", {type, type}, truth, compare<std::greater_equal<>>});
  }
  for (const Type type : {number, date, text}) {
    functions.push_back({"count", {series_of(type)}, number, count});
    functions.push_back({"first", {series_of(type)}, type, first});
    functions.push_back({"latest", {series_of(type)}, type, latest});
    functions.push_back({"nearest", {series_of(type), date}, type, nearest});
  }
  return functions;
}

}  // namespace ratecheck
