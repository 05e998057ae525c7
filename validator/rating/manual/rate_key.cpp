#include "rating/manual/rate_key.h"

#include <re2/re2.h>

#include <algorithm>

#include "figure/strings.h"
#include "rating/name.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr Amount kFeetInMile = 5280;
constexpr Amount kMonthsInYear = 12;

struct BandEnd {
  Amount value = 0;
  bool is_percent = false;
  std::string before;  // The words between it and the number before.
  std::string unit;
};

Amount scale_of_unit(std::string_view unit, bool in_smaller_unit) {
  if (unit == "k") return 1'000;
  if (unit == "million") return 1'000'000;
  if (in_smaller_unit && unit.starts_with("mi")) return kFeetInMile;
  return in_smaller_unit && unit.starts_with('y') ? kMonthsInYear : 1;
}

// Leaves in `rest` what follows the last number.
std::vector<BandEnd> ends_in(re2::StringPiece& rest, bool in_smaller_unit) {
  static const RE2 kEnd(
      R"((\D*?)(?:\$ ?)?(\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+(?:\.\d+)?|\.\d+) ?(%?)(?:\+? ?(k|million|miles?|mi|years?|yrs?)\b)?)");
  std::vector<BandEnd> ends;
  std::string digits;
  std::string percent;
  for (BandEnd end; RE2::Consume(&rest, kEnd, &end.before, &digits, &percent, &end.unit);) {
    const auto number = parse_number(digits + percent);
    if (!number) return {};
    // After another number, a lone dash parts the two.
    const bool is_negative =
        end.before.ends_with('-') &&
        (ends.empty() ? end.before.size() == 1 || end.before.ends_with(" -")
                      : contains(end.before, "to") || contains(end.before, "- "));
    if (is_negative) end.before.pop_back();
    end.value =
        amount_of(*number) * scale_of_unit(end.unit, in_smaller_unit) * (is_negative ? -1 : 1);
    end.is_percent = !percent.empty();
    ends.push_back(end);
  }
  return ends;
}

// "Three or more"
std::string with_count_in_digits(const std::string& text) {
  static const Words kCounts{"zero", "one", "two", "three", "four", "five", "six"};
  const std::string first = text.substr(0, text.find(' '));
  const auto count = std::ranges::find(kCounts, first);
  return count == kCounts.end()
             ? text
             : std::to_string(count - kCounts.begin()) + text.substr(first.size());
}

std::optional<Band> band_named(const std::string& text, bool in_smaller_unit) {
  static const RE2 kAbove(R"(>[^=]|>$|\b(over|above|more than|greater than|after|exceeding)\b)");
  static const RE2 kBelow(R"(<[^=]|<$|\b(under|below|less than|fewer than|before|prior to|pre)\b)");
  static const RE2 kAtLeast(R"(>=|≥|\bat least\b)");
  static const RE2 kAtMost(R"(<=|≤|\b(up to|at most|within|through|not over)\b)");
  static const RE2 kAndMore(
      R"(\+|(\b(and|or)|&) (over|above|more|up|older|greater|higher|later|newer|after)\b)");
  static const RE2 kAndLess(
      R"((\b(and|or)|&) (under|below|less|fewer|younger|lower|prior|earlier|before)\b)");
  static const RE2 kAndOlder(R"((\b(and|or)|&) older\b)");
  static const RE2 kBetween(R"(-|\b(to|through|thru|but)\b|[<≤])");
  static const RE2 kCodeBefore(R"([a-z]-?$)");
  static const RE2 kCodeAfter(R"(^[a-z]{1,2}$|^(st|nd|rd|th)\b)");
  constexpr Amount kFirstYear = 1800;
  constexpr Amount kLastYear = 2200;

  re2::StringPiece rest(text);
  const std::vector<BandEnd> ends = ends_in(rest, in_smaller_unit);
  if (ends.empty() || ends.size() > 2) return std::nullopt;
  const std::string after(rest);
  const auto has = [](const std::string& words, const RE2& pattern) {
    return RE2::PartialMatch(words, pattern);
  };
  const BandEnd& first = ends.front();
  const BandEnd& last = ends.back();
  // "HO3" and "8B" are codes.
  if ((has(first.before, kCodeBefore) && !has(first.before, kBelow)) ||
      (has(after, kCodeAfter) && !text.ends_with(" " + after)))
    return std::nullopt;
  Band band{first.value, last.value, true, true, last.is_percent};
  if (ends.size() == 2) {
    if (!has(last.before, kBetween)) return std::nullopt;
    // "1 - 3 miles" gives its unit once.
    if (first.unit.empty() && has_only(last.before, " -to"))
      band.low *= scale_of_unit(last.unit, in_smaller_unit);
    band.has_low = !has(first.before, kAbove);
    band.has_high = !has(last.before, kBelow);
    if (band.low > band.high) std::swap(band.low, band.high);
    return band;
  }
  const bool is_older_year =
      has(after, kAndOlder) && first.value > kFirstYear && first.value < kLastYear;
  if (has(after, kAndLess) || has(first.before, kAtMost) || is_older_year) {
    band.low = -Band::kOpen;
  } else if (has(after, kAndMore) || contains(text, "+") || has(first.before, kAtLeast)) {
    band.high = Band::kOpen;
  } else if (has(first.before, kAbove)) {
    band = {first.value, Band::kOpen, false, true, first.is_percent};
  } else if (has(first.before, kBelow)) {
    band = {-Band::kOpen, first.value, true, false, first.is_percent};
  }
  return band;
}

}  // namespace

std::string code_of(std::string_view text) {
  std::string code;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    const bool follows_digit = i > 0 && is_digit(text[i - 1]);
    const bool before_digit = i + 1 < text.size() && is_digit(text[i + 1]);
    if (is_letter(c) || is_digit(c) || is_one_of(c, "<>=+%") || (c == '.' && before_digit) ||
        (c == '-' && i == 0 && before_digit)) {
      code += to_lower(c);
    } else if (c == '&') {
      code += "and";
    } else if (c != ',' && follows_digit && text.find_first_of("0123456789", i) != kNpos) {
      code += '/';  // "1-15" is not "11-5".
    }
  }
  if (code == "y" || code == "true") return "yes";
  return code == "n" || code == "false" ? "no" : code;
}

KeyValue::KeyValue(std::string_view text, std::optional<Amount> number, bool is_percent)
    : code(code_of(text)), number(number), is_percent(is_percent) {}

bool Band::holds(Amount value) const {
  return (has_low ? value >= low : value > low) && (has_high ? value <= high : value < high);
}

RateKey::RateKey(std::string_view printed, bool in_smaller_unit) : code_(code_of(printed)) {
  static const RE2 kAnything(R"(^$|^(all|any)\b|^(otherwise|remainder)\b)");
  static const RE2 kAdditional(R"(\b(each|per|ea\.?) add)");
  static const RE2 kSplitLimit(R"(\d ?/ ?\$?\d)");
  const std::string text = lower_case(label_of(printed));
  is_anything_ = RE2::PartialMatch(text, kAnything);
  if (RE2::PartialMatch(text, kAdditional)) {
    re2::StringPiece rest(text);
    const std::vector<BandEnd> ends = ends_in(rest, in_smaller_unit);
    additional_ = ends.empty() || ends[0].value <= 0 ? 1 : ends[0].value;
    return;
  }
  if (RE2::PartialMatch(text, kSplitLimit)) return;
  const auto whole = band_named(with_count_in_digits(text), in_smaller_unit);
  if (whole) bands_.push_back(*whole);
  const std::vector<std::string> parts = listed_in(text);
  for (std::size_t i = 0;
       parts.size() > 1 && !is_band() && !is_not_applicable() && i < parts.size(); ++i)
    listed_.push_back(code_of(parts[i]));
  // "1, 2 and 5-7"
  for (std::size_t i = 0; !whole && i < listed_.size(); ++i) {
    if (const auto band = band_named(parts[i], in_smaller_unit)) bands_.push_back(*band);
  }
}

std::optional<Amount> RateKey::point() const {
  if (bands_.size() != 1 || bands_[0].low != bands_[0].high) return std::nullopt;
  return bands_[0].low;
}

std::optional<Amount> RateKey::end() const {
  if (bands_.size() != 1 || is_percent() || bands_[0].high == Band::kOpen) return std::nullopt;
  return bands_[0].high;
}

RateKey::Match RateKey::match(const KeyValue& value) const {
  if (!code_.empty() && value.code == code_) return Match::same;
  for (const Band& band : value.number ? std::span(bands_) : std::span<const Band>()) {
    // A book may give 0.02 for 2%, but 2% is never an amount of 0.02.
    if ((value.is_percent && !band.is_percent) || !band.holds(*value.number)) continue;
    return band.low == band.high ? Match::same : Match::band;
  }
  if (std::ranges::count(listed_, value.code) > 0 || (code_ == "none" && value.number == 0))
    return Match::listed;
  return is_anything_ ? Match::anything : Match::none;
}

bool is_declined(std::string_view text) {
  static const RE2 kDeclined(
      R"((?i)none|no cov\w*|not (covered|purchased|selected)|declined|rejected|n/?c)");
  return !text.empty() && is_letter(text[0]) &&
         RE2::FullMatch({text.data(), text.size()}, kDeclined);
}

bool is_free(std::string_view text) {
  static const RE2 kFree(R"((?i)none|no (charge|credit|discount|surcharge)|incl(uded|\.)?)");
  return RE2::FullMatch({text.data(), text.size()}, kFree);
}

bool mixes_units(const std::vector<std::string_view>& keys) {
  const auto some_key_has = [&](const RE2& unit) {
    return std::ranges::any_of(keys, [&](std::string_view key) {
      return RE2::PartialMatch({key.data(), key.size()}, unit);
    });
  };
  static const RE2 kSmaller(R"((?i)\d ?(ft|feet|months?|mos?)\b)");
  static const RE2 kLarger(R"((?i)\d\+? ?(miles?|mi|years?|yrs?)\b)");
  return some_key_has(kSmaller) && some_key_has(kLarger);
}

}  // namespace ratecheck
