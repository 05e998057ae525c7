#include "report/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "engine/wording.h"

namespace ratecheck {

std::string percent(double fraction) {
  return format_number(fraction, {.decimals = 3, .percent = true});
}

std::string_view standing_of(const RateRange& range) {
  if (range.in_range) return "in range";
  return range.proposed.value() > range.max.value() ? "above the maximum" : "below the minimum";
}

std::string tally_of(const Review& review) {
  return fmt::format("{}, {}, {}", counted(review.count(Severity::error), "error"),
                     counted(review.count(Severity::warning), "warning"),
                     counted(review.count(Severity::note), "note"));
}

std::string checked_of(const Review& review) {
  return fmt::format("{} of {}",
                     format_number(static_cast<double>(review.checked.size()), {.grouped = true}),
                     counted(review.figure_count, "figure"));
}

std::string rule_tally_of(const Review& review) {
  using enum RuleStatus::Outcome;
  const auto ended = [&](RuleStatus::Outcome outcome) {
    return std::ranges::count(review.statuses, outcome, &RuleStatus::outcome);
  };
  const auto in_part = std::ranges::count_if(review.statuses, [](const RuleStatus& status) {
    return status.outcome != skipped && !status.reason.empty();
  });
  return fmt::format("{} passed, {} failed, {} skipped{}", ended(passed), ended(failed),
                     ended(skipped),
                     in_part > 0 ? fmt::format("; {} ran only in part", in_part) : "");
}

std::string caveat_of(const RateRange& range, const Figures& figures) {
  std::vector<std::string> titles;
  for (const FigureId id : range.unverified) {
    const std::string& title = figures[id].field->title;
    if (std::ranges::count(titles, title) == 0) titles.push_back(title);
  }
  if (titles.empty()) return "";
  return fmt::format("Taken as filed, for want of their support: {}.", fmt::join(titles, ", "));
}

std::string printable(std::string_view text) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const bool c1 =
        byte == 0xc2 && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xa0;
    if (c1) {
      result += fmt::format("\\x{:02x}", static_cast<unsigned char>(text[++i]));
    } else if (byte == '\n' || byte == '\t') {
      result += ' ';
    } else if (byte < 0x20 || byte == 0x7f) {
      result += fmt::format("\\x{:02x}", byte);
    } else {
      result += text[i];
    }
  }
  return result;
}

std::string wrapped(std::string_view text, std::size_t width, std::string_view indent) {
  std::string result;
  std::size_t line_start = 0;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (!result.empty() && result.size() - line_start + 1 + word.size() > width) {
      line_start = result.size() + 1;
      result += fmt::format("\n{}", indent);
    } else if (!result.empty()) {
      result += ' ';
    }
    result += word;
  }
  return result;
}

}  // namespace ratecheck
