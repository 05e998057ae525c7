// Calendar dates, and the ways that filings spell dates and periods.
#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>

namespace ratecheck {

struct Date {
  int year = 1900;
  int month = 1;
  int day = 1;

  auto operator<=>(const Date&) const = default;

  // Days since 30 December 1899, which is how spreadsheets count from March 1900 on.
  int serial() const;
  static Date from_serial(int serial);

  Date plus_days(int days) const { return from_serial(serial() + days); }
  // The last day of a month goes to the last day of a month.
  Date plus_months(int months) const;
  bool is_month_end() const;
  // The start of this day in years, each month being a twelfth: 1 July 2018 is 2018.5.
  double in_years() const;

  std::string iso() const;       // 2019-05-01
  std::string american() const;  // 5/1/2019
};

// "May" for 5.
std::string_view month_name(int month);

// The date, if the calendar has it and a filing could mean it: from 1900 to 2199.
std::optional<Date> make_date(int year, int month, int day);

// Reads a whole text that names a day: "5/1/2019", "05/01/19", "2019-05-01", "May 1, 2019".
std::optional<Date> parse_date(std::string_view text);

// Reads a whole text that names a month, a quarter or a year, and gives its last day: "Jun-18",
// "2018-06", "20182", "2018 Q2" and "6/30/2018" are all 30 June 2018, and "2018" is 31 December.
std::optional<Date> parse_period_end(std::string_view text);

// "2018 Q2" for the last day of a quarter, and the date otherwise.
std::string format_period_end(Date end);

}  // namespace ratecheck
