// Numbers and dates.
#include <cmath>

#include "figure/date.h"
#include "figure/printed_number.h"
#include "fuzz/target.h"

namespace ratecheck::fuzz {
namespace {

bool read_number(std::string_view text) {
  const auto number = parse_number(text);
  if (!number) return false;
  require(number->interval().bounded() && number->radius() > 0, "a number has bounds");
  // Printed in full, a number with an exponent may be too long to read.
  if (const auto again = parse_number(format_number(number->value, number->style)))
    require(same_when_printed(*number, *again), "a number prints as it was read");
  return true;
}

std::vector<std::string> number_seeds() {
  return {"1,234", "(16,703)", "-22.0%", "$ 10,489.56", ".017", "\u22121.5E-03", "12-", "(4) %"};
}

bool read_date(std::string_view text) {
  const auto day = parse_date(text);
  const auto end = parse_period_end(text);
  for (const auto& date : {day, end}) {
    if (!date) continue;
    require(make_date(date->year, date->month, date->day) == date, "the calendar has the date");
    require(Date::from_serial(date->serial()) == date, "a date keeps its serial number");
    require(parse_date(date->iso()) == date && parse_date(date->american()) == date,
            "a date prints as it was read");
  }
  if (end) require(parse_period_end(format_period_end(*end)) == end, "a period prints as read");
  return day || end;
}

std::vector<std::string> date_seeds() {
  return {"5/1/2019", "02/29/20", "2019-05-01", "September 1, 2019", "20182", "2018 Q2", "Q2 2018"};
}

}  // namespace

std::vector<Target> figure_targets() {
  return {{"number", read_number, number_seeds}, {"date", read_date, date_seeds}};
}

}  // namespace ratecheck::fuzz
