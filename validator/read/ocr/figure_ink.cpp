#include "read/ocr/figure_ink.h"

#include <algorithm>

#include "document/document.h"
#include "read/characters.h"
#include "read/layout/figure_words.h"

namespace ratecheck::ocr {
namespace {

bool is_dash(const Blot& blot, const InkRun& run) {
  const double rise = (run.baseline - blot.middle()) / run.capital;
  return rise > 0.22 && rise < 0.65 && blot.height() < 0.3 * run.capital &&
         blot.width() > std::max(1.2 * blot.height(), 0.2 * run.capital);
}

bool is_point_or_comma(const Blot& blot, const InkRun& run) {
  return blot.top > run.baseline - 0.35 * run.capital && blot.top < run.baseline &&
         blot.width() < 0.4 * run.capital;
}

}  // namespace

bool looks_like_a_figure(std::string_view text) {
  const auto digits = std::ranges::count_if(text, is_digit);
  return digits >= 2 && 2 * digits >= std::ssize(text) && text.find_first_of("=[]^*") == kNpos;
}

std::string with_sign_of_ink(std::string text, const InkRun& run) {
  const std::size_t start = text.find_first_of("0123456789$.");
  constexpr std::size_t kLongestSign = 3;  // In bytes.
  if (start > kLongestSign || run.blots.size() < 2 || !layout::is_figure(text.substr(start)))
    return text;
  const Blot& first = run.blots[0];
  // The bars of "=" are one above the other.
  if (is_dash(first, run) && first.overlap(run.blots[1]) < 0.5 * first.width())
    return "-" + text.substr(start);
  // A sign that touches its digit makes a wide blot.
  const bool is_one_digit = first.height() > 0.8 * run.capital && first.width() < 0.8 * run.capital;
  const bool has_sign =
      start > 0 && text[0] != '(' && !is_letter(text[0]) && !is_one_of(text[0], "<>[#");
  const auto characters =
      static_cast<std::size_t>(std::ssize(text) + 2 * std::ranges::count(text, '%'));
  return has_sign && is_one_digit && run.blots.size() + start <= characters ? text.substr(start)
                                                                            : text;
}

bool fits_ink(std::string_view text, const InkRun& run) {
  if (contains(text, " ") || !looks_like_a_figure(text) || is_line_label(text)) return true;
  if (!layout::is_figure(text)) return text.find_first_of("/-") != kNpos;
  const auto marks = std::ranges::count_if(
      run.blots, [&](const Blot& blot) { return is_point_or_comma(blot, run); });
  const auto tall = std::ranges::count_if(
      run.blots, [&](const Blot& blot) { return blot.height() > 0.85 * run.capital; });
  // Blots may be fewer than characters, since ink runs together.
  const auto marks_read = std::ranges::count_if(text, [](char c) { return c == '.' || c == ','; });
  return marks <= marks_read && tall <= std::ssize(text) - marks_read;
}

}  // namespace ratecheck::ocr
