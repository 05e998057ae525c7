// The functions of validator/actuarial, as rules call them.
#include <algorithm>
#include <array>

#include "actuarial/credibility.h"
#include "actuarial/development.h"
#include "actuarial/indication.h"
#include "actuarial/limits.h"
#include "actuarial/on_level.h"
#include "actuarial/trend.h"
#include "figure/date_term.h"
#include "rules/average_label.h"
#include "rules/language/functions.h"

namespace ratecheck {
namespace {

template <PremiumBasis Basis>
Value on_level(Arguments a) {
  const Series& dates = *a[0].series;
  const Series& changes = *a[1].series;
  if (dates.keys != changes.keys)
    return Value::absent("the rate changes and their dates do not pair up");
  std::vector<RateChange> history;
  history.reserve(dates.values.size());
  for (std::size_t i = 0; i < dates.values.size(); ++i) {
    history.push_back({dates.values[i].term, changes.values[i].term});
  }
  return on_level_factor(history, ExperiencePeriod::year_ending(date_of(a[2].term), Basis),
                         a[3].number());
}

template <bool KeepZeroStart>
Value labelled_average(Arguments a) {
  const Series& earlier = *a[0].series;
  const Series& later = *a[1].series;
  if (earlier.keys != later.keys)
    return Value::absent("the amounts at the two ages do not pair up");
  auto method = average_named(a.vocabulary.read(a[2].text()));
  if (!method) return Value::absent("\"" + a[2].text() + "\" names no known average");
  method->keep_zero_start = KeepZeroStart;
  std::vector<Link> links;
  links.reserve(earlier.values.size());
  for (std::size_t i = 0; i < earlier.values.size(); ++i) {
    links.push_back({earlier.values[i].term, later.values[i].term});
  }
  return average_link(links, *method);
}

template <Curve Shape>
Value fitted_trend(Arguments a) {
  if (a[0].series->values.size() < 2) return Value::absent("a trend needs at least two points");
  return TrendFit(a[0].series->terms(), Shape).annual_change(a[1].number());
}

Value fitted_point(Arguments a) {
  const Series& series = *a[0].series;
  const auto point =
      std::ranges::find(series.keys, a[1].number(), [](const Key* key) { return key->number; });
  if (series.keys.size() < 2 || point == series.keys.end())
    return Value::absent("the fit has no such point");
  return TrendFit(series.terms(), Curve::exponential)
      .fitted(static_cast<std::size_t>(point - series.keys.begin()));
}

Value r_squared(Arguments a) {
  if (a[0].series->values.size() < 3) return Value::absent("R² needs at least three points");
  return TrendFit(a[0].series->terms(), Curve::exponential).r_squared();
}

template <Term (*Moment)(std::span<const Exponential>, const Term&)>
Value limited_moment(Arguments a) {
  const Series& means = *a[0].series;
  const Series& weights = *a[1].series;
  if (means.keys != weights.keys) return Value::absent("the means and weights do not pair up");
  std::vector<Exponential> mixture;
  mixture.reserve(means.values.size());
  for (std::size_t i = 0; i < means.values.size(); ++i)
    mixture.push_back({means.values[i].term, weights.values[i].term});
  return Moment(mixture, a[2].term);
}

}  // namespace

std::vector<Function> actuarial_functions() {
  using enum Type;
  return {
      {"on_level", {dates, numbers, date, number}, number, on_level<PremiumBasis::calendar>},
      {"on_level_policy_year",
       {dates, numbers, date, number},
       number,
       on_level<PremiumBasis::policy>},
      {"average_link", {numbers, numbers, text}, number, labelled_average<true>},
      {"average_defined_link", {numbers, numbers, text}, number, labelled_average<false>},
      {"exponential_trend", {numbers, number}, number, fitted_trend<Curve::exponential>},
      {"linear_trend", {numbers, number}, number, fitted_trend<Curve::linear>},
      {"exponential_fit", {numbers, date}, number, fitted_point},
      {"r_squared", {numbers}, number, r_squared},
      {"limited_severity", {numbers, numbers, number}, number, limited_moment<limited_severity>},
      {"limited_second_moment",
       {numbers, numbers, number},
       number,
       limited_moment<limited_second_moment>},
      {"trend_factor",
       {number, number},
       number,
       [](Arguments a) -> Value { return trend_factor(a[0].term, a[1].term); }},
      {"net_trend",
       {number, number},
       number,
       [](Arguments a) -> Value { return net_trend(a[0].term, a[1].term); }},
      {"compound",
       {number, number},
       number,
       [](Arguments a) -> Value { return compound(std::array{a[0].term, a[1].term}); }},
      {"compound",
       {numbers},
       number,
       [](Arguments a) -> Value { return compound(a[0].series->terms()); }},
      {"square_root_credibility",
       {number, number},
       number,
       [](Arguments a) -> Value { return square_root_credibility(a[0].term, a[1].term); }},
      {"buhlmann_credibility",
       {number, number},
       number,
       [](Arguments a) -> Value { return buhlmann_credibility(a[0].term, a[1].term); }},
      {"credibility_weighted",
       {number, number, number},
       number,
       [](Arguments a) -> Value { return credibility_weighted(a[0].term, a[1].term, a[2].term); }},
      {"indicated_rate",
       {number, number, number, number},
       number,
       [](Arguments a) -> Value {
         return indicated_rate(a[0].term, a[1].term, {a[2].term, a[3].term});
       }},
      {"indicated_change",
       {number, number, number, number},
       number,
       [](Arguments a) -> Value {
         return indicated_change(a[0].term, a[1].term, {a[2].term, a[3].term});
       }},
      {"loss_cost_multiplier",
       {number, number},
       number,
       [](Arguments a) -> Value { return loss_cost_multiplier(a[0].term, a[1].term); }},
  };
}

}  // namespace ratecheck
