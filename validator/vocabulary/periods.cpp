#include "vocabulary/periods.h"

#include <algorithm>

#include "figure/characters.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

// Workers' compensation counts ages by yearly reports.
constexpr int kMonthsBetweenReports = 12;

int number_in(const Pattern::Match& match) { return parse_integer(*match.capture).value_or(0); }

// A year that straddles two calendar years is taken to end in the middle of the second.
std::optional<Date> split_year(std::string_view label) {
  static const Pattern kFirst(R"(^((?:19|20)\d\d) ?[-/] ?)");
  const auto first = kFirst.find(label);
  const auto second = first ? parse_integer(first->rest) : std::nullopt;
  if (!second) return std::nullopt;
  const int year = number_in(*first) + 1;
  return *second == year || *second == year % 100 ? make_date(year, 6, 30) : std::nullopt;
}

std::optional<Date> end_of_dates(std::string_view label) {
  static const Pattern kDates(
      R"(^\d\d?/\d\d?/\d{2,4} ?(?:-|to|through|thru) ?(\d\d?/\d\d?/\d{2,4})$)");
  const auto dates = kDates.find(label);
  return dates ? parse_date(*dates->capture) : std::nullopt;
}

std::optional<Date> bare_period(std::string_view label) {
  if (const auto end = parse_period_end(label)) return end;
  if (const auto end = split_year(label)) return end;
  return end_of_dates(label);
}

}  // namespace

std::optional<Date> period_named_by(std::string_view label) {
  static const Pattern kPrefixed(
      R"(^(?:[acpfru]y|(?:\w+\.? )*?(?:year|yr|quarter|qtr|month)s?\.?(?: \d\d?| end\w+)?|[\d.]+\b) ?((?:19|20)\d\d(?: ?q[1-4]|[-/]\d+)?|[\d/]{6,10})\W*$)");
  std::optional<Date> end = bare_period(label);
  if (const auto match = end ? std::nullopt : kPrefixed.find(label))
    end = bare_period(*match->capture);
  return end && could_end_a_period(*end) ? end : std::nullopt;
}

std::optional<int> age_named_by(std::string_view label) {
  static const Pattern kReport(R"((?:^| )(\d\d?)(?:st|nd|rd|th)(?: report| rpt\.?)?$)");
  if (const auto report = kReport.find(label)) return number_in(*report) * kMonthsBetweenReports;
  static const Pattern kAge(
      R"((?:^|[ @])(\d{1,3})(?: ?(?:months?|mos?\.?|mths?|m))?(?: ?- ?tail|\+)?$)");
  const auto age = kAge.find(label);
  return age ? std::optional(number_in(*age)) : std::nullopt;
}

std::optional<AgeSpan> age_span_named_by(std::string_view label) {
  static const Pattern kFrom(R"((?:^| )(\d{1,3}) ?(?:months? |mos\.? )?(?:->|-|/|:|to|→) ?)");
  static const Pattern kOnlyTo(R"((?:^|[a-z):] )to |^to )");
  static const Pattern kTo(R"(^(\d{1,3}|ult\w*|tail)\W*(?:months?|mos)?\W*$)");
  static const Pattern kFromReport(R"((?:^| )(\d\d?)(?:st|nd|rd|th) ?(?:-|/|:|to) ?)");
  static const Pattern kToReport(R"(^(?:(\d\d?)(?:st|nd|rd|th)|ult\w*)\W*(?:report)?$)");
  const auto first = kFromReport.find(label);
  if (const auto next = first ? kToReport.find(first->rest) : std::nullopt)
    return AgeSpan{number_in(*first) * kMonthsBetweenReports,
                   next->capture ? number_in(*next) * kMonthsBetweenReports : kUltimate};
  static const Pattern kUltimateOver(R"((?:^| )ult\w*\.? ?[:/] ?(\d{1,3})$)");
  if (const auto last = kUltimateOver.find(label)) return AgeSpan{number_in(*last), kUltimate};
  const auto from = kFrom.find(label);
  const auto start = from ? from : kOnlyTo.find(label);
  const auto to = start ? kTo.find(start->rest) : std::nullopt;
  if (!to) return std::nullopt;
  const auto [young, old] =
      std::minmax({from ? number_in(*from) : 0, parse_integer(*to->capture).value_or(kUltimate)});
  return AgeSpan{young, old};
}

Window window_named_by(std::string_view label) {
  static const Pattern kFirstYear(R"(\b((?:19|20)\d\d) ?(?:-|to|through|thru) ?)");
  static const Pattern kLastYear(R"(^((?:19|20)\d\d|\d\d)\b)");
  static const Pattern kOutOf(R"(\d+ (?:of |last |latest |the )+(\d\d?)\b)");
  static const Pattern kCount(R"((?:^|[^\d^])(\d\d?)(?:\D|$))");
  static const Pattern kInYears(R"(\d[- ]?y)");
  const auto first = kFirstYear.find(label);
  if (const auto last = first ? kLastYear.find(first->rest) : std::nullopt) {
    const int year = number_in(*first);
    const int end = number_in(*last);
    return {.first_year = year, .last_year = end < 100 ? year / 100 * 100 + end : end};
  }
  const auto count = (kOutOf.matches(label) ? kOutOf : kCount).find(label);
  if (!count) return {};
  return {static_cast<std::size_t>(number_in(*count)), kInYears.matches(label)};
}

}  // namespace ratecheck
