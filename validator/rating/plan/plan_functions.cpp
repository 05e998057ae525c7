#include "rating/plan/plan_functions.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

using Arguments = std::span<const Evaluate>;

struct PlanFunction {
  std::size_t fewest = 1;
  std::size_t most = 1;
  RiskValue (*apply)(Arguments, Risk&) = nullptr;
};

constexpr std::size_t kAny = 1000;

RiskValue of_truth(bool truth) { return {truth ? 1.0L : 0.0L}; }

template <typename Operation>
RiskValue arithmetic(Arguments arguments, Risk& risk) {
  const RiskValue a = arguments[0](risk);
  const RiskValue b = arguments[1](risk);
  return {.number = Operation()(number_of(a), number_of(b)),
          .column = std::max(a.column, b.column)};
}

// 0.1 + 0.2 is 0.3, whatever the last binary digit.
template <typename Test>
RiskValue comparison(Arguments arguments, Risk& risk) {
  constexpr Amount kDrift = 1e-15L;
  const Amount a = number_of(arguments[0](risk));
  const Amount b = number_of(arguments[1](risk));
  return of_truth(Test()(std::abs(a - b) <= kDrift * std::abs(b) ? b : a, b));
}

bool are_equal(const RiskValue& a, const RiskValue& b) {
  // A blank that fell through to the other branch would be rated in silence.
  if (a.is_blank() && a.column != RiskValue::kNoColumn) throw Unratable(a.column, "it is blank");
  if (a.is_number() && b.is_number()) return a.number == b.number;
  return a.text == b.text || code_of(a.text) == code_of(b.text);
}

RiskValue is_among(Arguments arguments, Risk& risk) {
  const RiskValue value = arguments[0](risk);
  return of_truth(std::ranges::any_of(
      arguments.subspan(1), [&](const Evaluate& other) { return are_equal(value, other(risk)); }));
}

std::vector<RiskValue>& all_of_lists(Arguments arguments, Risk& risk) {
  std::vector<RiskValue> all;
  for (const Evaluate& argument : arguments) {
    const std::vector<RiskValue>& own = list_of(argument(risk), risk);
    all.insert(all.end(), own.begin(), own.end());
  }
  return risk.lists.emplace_back(std::move(all));
}

// Only a sum and a count mean something of no values.
const std::vector<RiskValue>& some_values(Arguments arguments, Risk& risk) {
  for (const Evaluate& argument : arguments) {
    const RiskValue value = argument(risk);
    if (list_of(value, risk).empty()) throw Unratable(value.column, "it is blank");
  }
  return all_of_lists(arguments, risk);
}

Amount total_of(const std::vector<RiskValue>& values) {
  return std::transform_reduce(values.begin(), values.end(), 0.0L, std::plus(), number_of);
}

RiskValue largest(Arguments arguments, Risk& risk) {
  std::vector<RiskValue>& values = all_of_lists(arguments.first(1), risk);
  std::ranges::sort(values, std::greater(), number_of);
  const Amount count =
      std::clamp(number_of(arguments[1](risk)), 0.0L, static_cast<Amount>(values.size()));
  values.resize(static_cast<std::size_t>(count));
  return {.list = &values};
}

template <Rounding kWay>
RiskValue rounding(Arguments arguments, Risk& risk) {
  const RiskValue value = arguments[0](risk);
  const Amount decimals = arguments.size() > 1 ? number_of(arguments[1](risk)) : 0;
  const Amount scale = std::pow(10.0L, decimals);
  return {.number = rounded(number_of(value) * scale, 1, kWay) / scale, .column = value.column};
}

const std::map<std::string_view, PlanFunction>& plan_functions() {
  static const std::map<std::string_view, PlanFunction> kFunctions{
      {"+", {2, 2, arithmetic<std::plus<>>}},
      {"-", {2, 2, arithmetic<std::minus<>>}},
      {"*", {2, 2, arithmetic<std::multiplies<>>}},
      {"/",
       {2, 2,
        [](Arguments a, Risk& risk) {
          const RiskValue dividend = a[0](risk);
          return RiskValue{.number = quotient(number_of(dividend), a[1](risk)),
                           .column = dividend.column};
        }}},
      {"^",
       {2, 2,
        [](Arguments a, Risk& risk) {
          return RiskValue{std::pow(number_of(a[0](risk)), number_of(a[1](risk)))};
        }}},
      {"<", {2, 2, comparison<std::less<>>}},
      {"<=", {2, 2, comparison<std::less_equal<>>}},
      {">", {2, 2, comparison<std::greater<>>}},
      {">=", {2, 2, comparison<std::greater_equal<>>}},
      {"=", {2, 2, is_among}},
      {"!=",
       {2, 2, [](Arguments a, Risk& risk) { return of_truth(is_among(a, risk).number == 0); }}},
      {"and",
       {2, 2,
        [](Arguments a, Risk& risk) {
          return of_truth(truth_of(a[0](risk)) && truth_of(a[1](risk)));
        }}},
      {"or",
       {2, 2,
        [](Arguments a, Risk& risk) {
          return of_truth(truth_of(a[0](risk)) || truth_of(a[1](risk)));
        }}},
      {"not", {1, 1, [](Arguments a, Risk& risk) { return of_truth(!truth_of(a[0](risk))); }}},
      {"if", {3, 3, [](Arguments a, Risk& risk) { return a[truth_of(a[0](risk)) ? 1 : 2](risk); }}},
      {"among", {2, kAny, is_among}},
      {"given", {1, 1, [](Arguments a, Risk& risk) { return of_truth(!a[0](risk).is_blank()); }}},
      {"abs",
       {1, 1, [](Arguments a, Risk& risk) { return RiskValue{std::abs(number_of(a[0](risk)))}; }}},
      {"year",
       {1, 1,
        [](Arguments a, Risk& risk) {
          const RiskValue date = a[0](risk);
          return RiskValue{.number = static_cast<Amount>(year_of(date.shown(), date.column)),
                           .column = date.column};
        }}},
      {"round", {1, 2, rounding<Rounding::nearest>}},
      {"round_down", {1, 2, rounding<Rounding::down>}},
      {"round_up", {1, 2, rounding<Rounding::up>}},
      {"list",
       {1, kAny,
        [](Arguments a, Risk& risk) { return RiskValue{.list = &all_of_lists(a, risk)}; }}},
      {"sum",
       {1, kAny,
        [](Arguments a, Risk& risk) { return RiskValue{total_of(all_of_lists(a, risk))}; }}},
      {"count",
       {1, kAny,
        [](Arguments a, Risk& risk) {
          return RiskValue{static_cast<Amount>(all_of_lists(a, risk).size())};
        }}},
      {"mean",
       {1, kAny,
        [](Arguments a, Risk& risk) {
          const std::vector<RiskValue>& values = some_values(a, risk);
          return RiskValue{total_of(values) / static_cast<Amount>(values.size())};
        }}},
      {"min",
       {1, kAny,
        [](Arguments a, Risk& risk) {
          return *std::ranges::min_element(some_values(a, risk), {}, number_of);
        }}},
      {"max",
       {1, kAny,
        [](Arguments a, Risk& risk) {
          return *std::ranges::max_element(some_values(a, risk), {}, number_of);
        }}},
      {"first", {1, 1, [](Arguments a, Risk& risk) { return some_values(a, risk).front(); }}},
      {"last", {1, 1, [](Arguments a, Risk& risk) { return some_values(a, risk).back(); }}},
      {"largest", {2, 2, largest}}};
  return kFunctions;
}

}  // namespace

Amount quotient(Amount dividend, const RiskValue& divisor) {
  if (number_of(divisor) == 0) throw Unratable(divisor.column, "a step divides by zero");
  return dividend / divisor.number;
}

Evaluate plan_function(std::string_view name, std::vector<Evaluate> arguments) {
  const auto found = plan_functions().find(name);
  if (found == plan_functions().end())
    throw std::invalid_argument(fmt::format("there is no function {}()", name));
  const PlanFunction& function = found->second;
  if (arguments.size() < function.fewest || arguments.size() > function.most)
    throw std::invalid_argument(
        fmt::format("{}() cannot take {}", name, counted(arguments.size(), "argument")));
  return [apply = function.apply, arguments = std::move(arguments)](Risk& risk) {
    return apply(arguments, risk);
  };
}

}  // namespace ratecheck
