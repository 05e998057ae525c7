#include "figure/date_term.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ratecheck {
namespace {

constexpr double kDaysInYear = 365.25;
constexpr double kDayCountLatitude = 3;
constexpr double kLastSerial = 2958465;  // 31 December 9999.

Date date_at(double serial) {
  const double day = std::isnan(serial) ? 0 : std::clamp(serial, 0.0, kLastSerial);
  return Date::from_serial(static_cast<int>(std::lround(day)));
}

// Nothing in a formula, but it widens the bounds.
Term latitude(Interval bounds) { return Term::uncertain(0, bounds); }

}  // namespace

Term date_term(Date date) {
  const double serial = date.serial();
  return Term::from({.operation = Operation::uncertain,
                     .is_date = true,
                     .value = serial,
                     .bounds = Interval::point(serial)});
}

Date date_of(const Term& date) { return date_at(date.value()); }

Term add_months(const Term& date, int months) {
  if (months == 0) return date;
  if (date.node() != nullptr && date.node()->is_date)
    return date_term(date_of(date).plus_months(months));
  return rising(
      date, [months](double serial) { return date_at(serial).plus_months(months).serial(); },
      fmt::format("{}({{0}},{})", date_of(date).is_month_end() ? "EOMONTH" : "EDATE", months));
}

Term in_years(const Term& date) {
  const Date day = date_of(date);
  const double first = Date{day.year, 1, 1}.serial();
  const double by_days =
      day.year + (day.serial() - first) / (Date{day.year + 1, 1, 1}.serial() - first);
  const Term by_twelfths = rising(
      date, [](double serial) { return date_at(serial).in_years(); },
      "(YEAR({0})+(MONTH({0})-1+(DAY({0})-1)/DAY(EOMONTH({0},0)))/12)");
  return by_twelfths +
         latitude(hull(Interval::point(0), Interval::point(by_days - day.in_years())));
}

Term years_between(const Term& from, const Term& to) {
  return (to - from + latitude(Interval::around(0, kDayCountLatitude))) / kDaysInYear;
}

}  // namespace ratecheck
