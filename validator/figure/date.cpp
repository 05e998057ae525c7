#include "figure/date.h"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>

#include "figure/characters.h"

namespace ratecheck {
namespace {

namespace chrono = std::chrono;

constexpr std::size_t kDigitsOfYearAndMonth = 6;  // As in "201806".

constexpr chrono::sys_days kSerialZero = chrono::year{1899} / 12 / 30;
constexpr int kFirstYear = 1900;
constexpr int kLastYear = 2199;
constexpr int kCenturyPivot = 50;  // '49 is 2049, and '50 is 1950.

int days_in_month(int year, int month) {
  return static_cast<int>(static_cast<unsigned>((chrono::year{year} / month / chrono::last).day()));
}

Date month_end(int year, int month) { return {year, month, days_in_month(year, month)}; }

bool abbreviates(std::string_view word, std::string_view full) {
  return word.size() <= full.size() && std::equal(word.begin(), word.end(), full.begin(),
                                                  [](char a, char b) { return to_lower(a) == b; });
}

bool is_word(std::string_view word, std::string_view full) {
  return word.size() == full.size() && abbreviates(word, full);
}

// From 1, or 0 if the word is no month.
int month_named(std::string_view word) {
  for (int month = 1; word.size() >= 3 && month <= 12; ++month) {
    const std::string_view name = month_name(month);
    if (to_lower(word[0]) == to_lower(name[0]) && abbreviates(word.substr(1), name.substr(1))) {
      return month;
    }
  }
  return 0;
}

// A short text as numbers and words. Its shape has "n" for a number, "m" for a month's name, "q"
// for the word quarter, and any slashes and hyphens: "1-May-19" is "n-m-n".
class Spelling {
 public:
  explicit Spelling(std::string_view text) {
    while (!text.empty()) {
      if (!take_token(text)) {
        length_ = 0;
        return;
      }
    }
  }

  std::string_view shape() const { return {shape_.data(), length_}; }
  // These count only the numbers and months.
  int value(std::size_t index) const { return values_[index]; }
  std::size_t digits(std::size_t index) const { return digits_[index]; }

  // 0 if that part cannot be a year.
  int year(std::size_t index) const {
    const int number = value(index);
    if (digits(index) == 2) return number + (number < kCenturyPivot ? 2000 : 1900);
    return digits(index) == 4 && number >= kFirstYear && number <= kLastYear ? number : 0;
  }

 private:
  static std::string_view take_while(std::string_view& text, bool (*wanted)(char)) {
    std::size_t length = 0;
    while (length < text.size() && wanted(text[length])) ++length;
    const std::string_view run = text.substr(0, length);
    text.remove_prefix(length);
    return run;
  }

  bool take_token(std::string_view& text) {
    if (is_digit(text[0])) return add_number(take_while(text, is_digit));
    if (is_letter(text[0])) return add_word(take_while(text, is_letter));
    const char mark = text[0];
    text.remove_prefix(1);
    if (mark == '/' || mark == '-') return add_shape(mark);
    // A point may shorten a word, but "2018.2" is a number.
    if (mark == '.') return length_ > 0 && shape().back() != 'n';
    return mark == ' ' || mark == '\n' || mark == ',' || mark == '\'';
  }

  bool add_number(std::string_view digits) {
    if (digits.size() > kDigitsOfYearAndMonth) return false;
    int number = 0;
    for (const char digit : digits) number = number * 10 + (digit - '0');
    return add_value('n', number, digits.size());
  }

  bool add_word(std::string_view word) {
    if (is_word(word, "q") || is_word(word, "qtr") || is_word(word, "quarter")) {
      return add_shape('q');
    }
    if (const int month = month_named(word)) return add_value('m', month, 0);
    return shape().ends_with('n') && (is_word(word, "st") || is_word(word, "nd") ||
                                      is_word(word, "rd") || is_word(word, "th"));
  }

  bool add_value(char kind, int number, std::size_t digits) {
    if (count_ == values_.size()) return false;
    values_[count_] = number;
    digits_[count_++] = digits;
    return add_shape(kind);
  }

  bool add_shape(char kind) {
    if (length_ == shape_.size()) return false;
    shape_[length_++] = kind;
    return true;
  }

  std::array<char, 5> shape_{};
  std::array<int, 3> values_{};
  std::array<std::size_t, 3> digits_{};
  std::size_t length_ = 0;
  std::size_t count_ = 0;
};

std::optional<Date> quarter_end(int year, int quarter) {
  if (year < kFirstYear || year > kLastYear || quarter < 1 || quarter > 4) return std::nullopt;
  return month_end(year, 3 * quarter);
}

std::optional<Date> end_of_month(int year, int month) {
  if (year < kFirstYear || year > kLastYear || month < 1 || month > 12) return std::nullopt;
  return month_end(year, month);
}

// "Jun-18", "2018 June", "2018-06", "6/2018" or "201806".
std::optional<Date> month_end_in(const Spelling& parts) {
  const std::string_view shape = parts.shape();
  if (shape == "mn" || shape == "m-n" || shape == "m/n")
    return end_of_month(parts.year(1), parts.value(0));
  if (shape == "n") {
    return parts.digits(0) == kDigitsOfYearAndMonth
               ? end_of_month(parts.value(0) / 100, parts.value(0) % 100)
               : std::nullopt;
  }
  const bool two_numbers = shape == "n-n" || shape == "n/n";
  if (parts.digits(0) == 4 &&
      (shape == "nm" || shape == "n-m" || (two_numbers && parts.digits(1) == 2)))
    return end_of_month(parts.year(0), parts.value(1));
  return two_numbers && parts.digits(1) == 4 ? end_of_month(parts.year(1), parts.value(0))
                                             : std::nullopt;
}

// Databases export a day with the time of its start.
std::string_view without_midnight(std::string_view text) {
  for (const std::string_view time : {" 00:00:00", "T00:00:00", " 0:00:00", " 00:00", " 0:00"}) {
    if (text.ends_with(time)) return text.substr(0, text.size() - time.size());
  }
  return text;
}

}  // namespace

int Date::serial() const {
  const chrono::sys_days days = chrono::year{year} / month / day;
  return static_cast<int>((days - kSerialZero).count());
}

Date Date::from_serial(int serial) {
  const chrono::year_month_day date = kSerialZero + chrono::days{serial};
  return {static_cast<int>(date.year()), static_cast<int>(static_cast<unsigned>(date.month())),
          static_cast<int>(static_cast<unsigned>(date.day()))};
}

Date Date::plus_months(int months) const {
  const int count = year * 12 + month - 1 + months;
  Date moved = month_end(count / 12, count % 12 + 1);
  if (!is_month_end()) moved.day = std::min(day, moved.day);
  return moved;
}

bool Date::is_month_end() const { return day == days_in_month(year, month); }

double Date::in_years() const {
  return year + (month - 1 + (day - 1.0) / days_in_month(year, month)) / 12;
}

std::string Date::iso() const { return fmt::format("{:04}-{:02}-{:02}", year, month, day); }

std::string Date::american() const {
  return fmt::format(FMT_COMPILE("{}/{}/{}"), month, day, year);
}

std::string_view month_name(int month) {
  static constexpr std::array<std::string_view, 12> kNames = {
      "January", "February", "March",     "April",   "May",      "June",
      "July",    "August",   "September", "October", "November", "December"};
  return kNames.at(static_cast<std::size_t>(month - 1));
}

std::optional<Date> make_date(int year, int month, int day) {
  if (year < kFirstYear || year > kLastYear || month < 1 || month > 12) return std::nullopt;
  if (day < 1 || day > days_in_month(year, month)) return std::nullopt;
  return Date{year, month, day};
}

std::optional<Date> parse_date(std::string_view text) {
  const Spelling parts(without_midnight(text));
  const std::string_view shape = parts.shape();
  if (shape == "n/n/n" || shape == "n-n-n") {
    if (parts.digits(0) == 4) return make_date(parts.year(0), parts.value(1), parts.value(2));
    // "1-2-10" is more likely the number of a rule or a form.
    if (shape == "n-n-n" && parts.digits(0) + parts.digits(1) + parts.digits(2) < 6) {
      return std::nullopt;
    }
    return make_date(parts.year(2), parts.value(0), parts.value(1));
  }
  if (shape == "mnn" || shape == "m-n-n") {
    return make_date(parts.year(2), parts.value(0), parts.value(1));
  }
  if (shape == "nmn" || shape == "n-m-n") {
    return make_date(parts.year(2), parts.value(1), parts.value(0));
  }
  return std::nullopt;
}

std::optional<Date> parse_period_end(std::string_view text) {
  if (const auto date = parse_date(text)) return date;
  const Spelling parts(text);
  const std::string_view shape = parts.shape();
  if (shape == "n" && text.find(',') == std::string_view::npos) {
    if (parts.digits(0) == 5) return quarter_end(parts.value(0) / 10, parts.value(0) % 10);
    if (parts.digits(0) == 4) return quarter_end(parts.value(0), 4);
  }
  const bool year_first = parts.digits(1) == 1;
  if (year_first &&
      (shape == "nqn" || shape == "n-qn" || shape == "n/qn" || shape == "nnq" || shape == "n-nq" ||
       (parts.digits(0) == 4 && (shape == "n-n" || shape == "n/n")))) {
    return quarter_end(parts.year(0), parts.value(1));
  }
  if (shape == "qnn" || shape == "qn-n" || shape == "qn/n" || shape == "nqn" || shape == "nq-n") {
    return quarter_end(parts.year(1), parts.value(0));
  }
  return shape == "n" && text.find(',') != std::string_view::npos ? std::nullopt
                                                                  : month_end_in(parts);
}

std::string format_period_end(Date end) {
  if (end.month % 3 != 0 || !end.is_month_end()) return end.american();
  return fmt::format(FMT_COMPILE("{} Q{}"), end.year, end.month / 3);
}

}  // namespace ratecheck
