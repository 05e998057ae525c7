// What a label says of time: a period, an age of development, or a window of periods.
#pragma once

#include <optional>
#include <string_view>

#include "figure/date.h"

namespace ratecheck {

// The age, in months, that stands for "ultimate".
inline constexpr int kUltimate = 9999;

// The two ages of a development factor. "To 24" gives no first age, and has 0.
struct AgeSpan {
  int from = 0;
  int to = 0;
};

// The periods that an average or a fit takes in. An empty one takes them all.
struct Window {
  std::size_t latest = 0;
  bool in_years = false;  // `latest` counts years, whatever the spacing of the periods.
  int first_year = 0;
  int last_year = 0;

  bool is_empty() const { return latest == 0 && first_year == 0; }
};

// Beyond these years, four digits are an amount or a code.
inline bool could_end_a_period(Date end) { return end.year >= 1950 && end.year <= 2080; }

// The last day of "2019", "AY 2019", "2019 Q2", "Mar-19", "2019/20" or "7/1/2018 - 6/30/2019".
std::optional<Date> period_named_by(std::string_view label);

// "24", "24 months", "120+" or "2nd report".
std::optional<int> age_named_by(std::string_view label);

// "12-24", "24:12", "To 24", "1st to 2nd" or "120 to Ult".
std::optional<AgeSpan> age_span_named_by(std::string_view label);

// "Latest 5", "3-year", "3 of the last 5" or "2019-2022".
Window window_named_by(std::string_view label);

}  // namespace ratecheck
