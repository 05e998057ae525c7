#include "read/xlsx/number_format.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "read/characters.h"

namespace ratecheck::xlsx {
namespace {

using Kind = FormatToken::Kind;

// Digits past these are the noise of binary arithmetic, not something the filer chose.
constexpr int kSignificantDigits = 10;
constexpr int kMostDecimals = 14;

constexpr int kLastSerial = 2'958'465;  // 31 December 9999.
constexpr int kDaysFrom1900To1904 = 1462;
constexpr long long kSecondsPerDay = 86'400;

int magnitude(double value) {
  return value == 0 ? 0 : static_cast<int>(std::floor(std::log10(std::abs(value))));
}

int stored_decimals(double value) {
  if (value == std::floor(value)) return 0;
  int decimals = std::clamp(kSignificantDigits - 1 - magnitude(value), 0, kMostDecimals);
  const std::string text = fixed_point(value, decimals);
  for (auto digit = text.rbegin(); decimals > 0 && *digit == '0'; ++digit) --decimals;
  return decimals;
}

std::string general_text(double value) {
  if (std::abs(value) >= 1e15) return fmt::format("{:.6G}", value);
  return format_number(value, {.decimals = stored_decimals(value)});
}

bool meets_condition(const FormatSection& section, double value) {
  const char relation = value < section.threshold ? '<' : value > section.threshold ? '>' : '=';
  return is_one_of(relation, section.comparison);
}

struct Choice {
  const FormatSection& section;
  bool shows_own_sign;  // It serves only negative values, so no minus is added.
};

Choice choose_section(const std::vector<FormatSection>& sections, double value) {
  for (std::size_t i = 0; i < sections.size(); ++i) {
    const FormatSection& section = sections[i];
    const bool last = i + 1 == sections.size();
    if (!section.comparison.empty()) {
      const bool negatives = section.comparison[0] == '<' && !contains(section.comparison, ">") &&
                             section.threshold <= 0;
      if (meets_condition(section, value)) return {section, negatives};
    } else if (i == 0) {
      if (last || value > 0 || (value == 0 && sections.size() == 2)) return {section, false};
    } else if (last || value < 0) {
      return {section, i == 1 && sections[0].comparison.empty()};
    }
  }
  return {sections.back(), false};
}

// Fills the places before the point from the right. The first takes all the digits left over.
std::string whole_part(const FormatSection& section, std::size_t end, std::string_view digits) {
  const auto& tokens = section.tokens;
  const auto first = static_cast<std::size_t>(
      std::ranges::find(tokens, Kind::digit, &FormatToken::kind) - tokens.begin());
  std::string text;
  int written = 0;
  const auto write = [&](char digit) {
    if (section.grouped && written > 0 && written % 3 == 0) text.insert(0, 1, ',');
    text.insert(0, 1, digit);
    ++written;
  };
  const auto write_digits = [&](std::size_t count) {
    for (; count > 0; --count, digits.remove_suffix(1)) write(digits.back());
  };
  if (first >= end && section.has(Kind::point)) write_digits(digits.size());
  for (std::size_t i = end; i-- > 0;) {
    if (tokens[i].kind != Kind::digit) {
      text.insert(0, tokens[i].text);
    } else if (!digits.empty()) {
      write_digits(i == first ? digits.size() : 1);
    } else if (tokens[i].text == "0") {
      write('0');
    }
  }
  return text;
}

// `size` is never negative, and has been scaled and rounded.
std::string digits_text(const FormatSection& section, double size, int exponent) {
  const std::string fixed = fixed_point(size, section.decimals);
  const std::string_view whole = std::string_view(fixed).substr(0, fixed.find('.'));
  const auto& tokens = section.tokens;
  std::size_t at = 0;
  while (at < tokens.size() && tokens[at].kind != Kind::point &&
         tokens[at].kind != Kind::exponent) {
    ++at;
  }
  std::string text = whole_part(section, at, whole == "0" ? "" : whole);
  std::string_view fraction =
      std::string_view(fixed).substr(std::min(fixed.size(), whole.size() + 1));
  for (; at < tokens.size(); ++at) {
    const FormatToken& token = tokens[at];
    if (token.kind == Kind::exponent) {
      text += fmt::format("E{:+03}", exponent);
    } else if (token.kind != Kind::digit) {
      text += token.text;
    } else if (!fraction.empty()) {
      if (token.text == "0" || !has_only(fraction, "0")) text += fraction[0];
      fraction.remove_prefix(1);
    }
  }
  return text;
}

std::string literal_text(const FormatSection& section, double size) {
  std::string text;
  for (const FormatToken& token : section.tokens) {
    text += token.kind == Kind::general ? general_text(size) : token.text;
  }
  return text;
}

void show_number(Cell& cell, const Choice& choice) {
  const FormatSection& section = choice.section;
  const double value = cell.number.value;
  NumberStyle& style = cell.number.style;
  style = {style.decimals, section.percent, section.grouped, section.currency};

  double size = std::abs(value);
  if (section.fraction) {
    cell.text = general_text(size);
  } else if (section.has(Kind::digit)) {
    const int exponent = section.has(Kind::exponent) ? magnitude(size) : 0;
    const int shift = (section.percent ? 2 : 0) - 3 * section.thousands - exponent;
    size = round_to(size * std::pow(10.0, shift), section.decimals);
    cell.text = digits_text(section, size, exponent);
    style.decimals = std::max(style.decimals, section.decimals + shift);
  } else {
    cell.text = literal_text(section, size);
  }
  cell.text = tidy_spaces(cell.text);
  if (value < 0 && size != 0 && !choice.shows_own_sign && !cell.text.empty()) {
    cell.text.insert(0, 1, '-');
  }
}

std::optional<Date> date_of(double serial, DateSystem dates) {
  if (serial < 0 || serial > kLastSerial) return std::nullopt;
  const int days = static_cast<int>(std::llround(serial * kSecondsPerDay) / kSecondsPerDay);
  if (dates == DateSystem::from_1904) return Date::from_serial(days + kDaysFrom1900To1904);
  if (days == 0) return std::nullopt;
  // Spreadsheets count a 29 February 1900 that never was.
  return Date::from_serial(days < 60 ? days + 1 : days);
}

std::string padded(long long number, std::size_t width) {
  return fmt::format("{:0{}}", number, std::min<std::size_t>(width, 2));
}

std::string calendar_field(std::string_view field, Date date) {
  static constexpr std::array<std::string_view, 7> kWeekdays = {
      "Saturday", "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday"};
  if (field[0] == 'y') return padded(field.size() > 2 ? date.year : date.year % 100, 2);
  if (field.size() <= 2) return padded(field[0] == 'm' ? date.month : date.day, field.size());
  const std::string_view name = field[0] == 'm'
                                    ? month_name(date.month)
                                    : kWeekdays[static_cast<std::size_t>(date.serial() % 7)];
  return std::string(field.size() == 3 ? name.substr(0, 3) : name);
}

std::string clock_field(const FormatToken& field, long long seconds, bool twelve_hours) {
  const char unit = field.text[0];
  const long long hour = seconds / 3600 % 24;
  if (unit == 'a') return hour < 12 ? "AM" : "PM";
  const long long count = unit == 'h' ? seconds / 3600 : unit == 's' ? seconds : seconds / 60;
  if (field.kind == Kind::elapsed) return padded(count, field.text.size());
  if (unit != 'h') return padded(count % 60, field.text.size());
  return padded(twelve_hours ? (hour + 11) % 12 + 1 : hour, field.text.size());
}

// A time of day or a duration stays a number. So does a value that no calendar has.
void show_date(Cell& cell, const FormatSection& section, DateSystem dates) {
  const double serial = cell.number.value;
  if (serial < 0 || serial > kLastSerial) return;
  if (section.has(Kind::calendar)) {
    const auto date = date_of(serial, dates);
    if (!date) return;
    cell.kind = CellKind::date;
    cell.date = *date;
  }
  const bool twelve_hours =
      std::ranges::find(section.tokens, "am/pm", &FormatToken::text) != section.tokens.end();
  for (const FormatToken& token : section.tokens) {
    if (token.kind == Kind::calendar) {
      cell.text += calendar_field(token.text, cell.date);
    } else if (token.kind == Kind::clock || token.kind == Kind::elapsed) {
      cell.text += clock_field(token, std::llround(serial * kSecondsPerDay), twelve_hours);
    } else {
      cell.text += token.text;
    }
  }
  cell.text = tidy_spaces(cell.text);
}

}  // namespace

Cell NumberFormat::cell(double value, DateSystem dates) const {
  Cell cell;
  cell.kind = CellKind::number;
  cell.number = {value, {.decimals = stored_decimals(value)}};
  const Choice choice = choose_section(sections_, value);
  const FormatSection& section = choice.section;
  if (section.has(Kind::calendar) || section.has(Kind::clock) || section.has(Kind::elapsed)) {
    show_date(cell, section, dates);
  } else {
    show_number(cell, choice);
  }
  // A value that its format hides still feeds the sums.
  if (cell.text.empty()) cell.text = general_text(value);
  // Typing the heading "(3)" stores -3.
  if (is_line_label(cell.text) && value == std::floor(value) && std::abs(value) < 100) {
    cell.kind = CellKind::text;
  }
  return cell;
}

}  // namespace ratecheck::xlsx
