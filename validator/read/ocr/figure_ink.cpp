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
  return digits >= 2 && 2 * digits >= std::ssize(text) && text.find_first_of("=[]^*") == kNpos &&
         !contains(text, "$000");
}

std::string with_sign_of_ink(std::string text, const InkRun& run) {
  const std::size_t start = text.find_first_of("0123456789$.");
  constexpr std::size_t kLongestSign = 3;  // In bytes.
  if (start > kLongestSign || run.blots.size() < 2 || !layout::is_figure(text.substr(start)))
    return text;
  const Blot& first = run.blots[0];
  // The bars of "=" are one above the other.
  if (is_dash(first, run) && first.overlap(run.blots[1]) < 0.5 * first.width())
    return std::string("-").append(text, start);
  // A sign that touches its digit makes a wide blot.
  const bool is_one_digit = first.height() > 0.8 * run.capital && first.width() < 0.8 * run.capital;
  const bool has_sign =
      start > 0 && text[0] != '(' && !is_letter(text[0]) && !is_one_of(text[0], "<>[#");
  const auto characters =
      static_cast<std::size_t>(std::ssize(text) + 2 * std::ranges::count(text, '%'));
  return has_sign && is_one_digit && run.blots.size() + start <= characters ? text.substr(start)
                                                                            : text;
}

std::string without_invented_stop(std::string text, const InkRun& run) {
  if (text.size() < 2 || !is_one_of(text.back(), ".,:_")) return text;
  const std::string rest = text.substr(0, text.size() - 1);
  // "3." may number a paragraph, but a speck is likelier after "3,500".
  const bool is_invented =
      run.blots.back().height() > 0.45 * run.capital || !has_only(rest, "0123456789");
  if (is_invented && layout::is_figure(rest)) text.pop_back();
  return text;
}

std::string with_marks_of_ink(std::string text, const InkRun& run) {
  if (!has_only(text, "0123456789.,$%()+- ")) return text;
  const std::string closed = replaced(replaced(replaced(text, ", ", ","), ". ", "."), " .", ".");
  if (!contains(closed, " ") && layout::is_figure(closed)) text = closed;
  const auto is_mark = [&](const Blot& blot) { return is_point_or_comma(blot, run); };
  if (text.find_first_of(".,") != kNpos || std::ranges::count_if(run.blots, is_mark) != 1)
    return text;
  // The blots before the mark tell its place, unless two characters have run together.
  const auto mark = std::ranges::find_if(run.blots, is_mark);
  const auto place = static_cast<std::size_t>(mark - run.blots.begin());
  if (place >= text.size() || std::any_of(run.blots.begin(), mark, [&](const Blot& blot) {
        return blot.width() > 0.95 * run.capital;
      }))
    return text;
  const std::string mended =
      text.substr(0, place).append(".").append(text, place + (text[place] == ' ' ? 1 : 0));
  return !contains(mended, " ") && layout::is_figure(mended) ? mended : text;
}

std::string with_commas_of_ink(std::string text, const InkRun& run,
                               const std::function<bool(const Blot&)>& has_tail) {
  if (!contains(text, ".") || !has_only(text, "0123456789.,$()- ")) return text;
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (is_one_of(text[i], ".,")) places.push_back(i);
  }
  std::vector<Blot> marks = run.blots;
  std::erase_if(marks, [&](const Blot& blot) { return !is_point_or_comma(blot, run); });
  const bool ends_in_thousands = text.find_last_of("0123456789") == places.back() + 3;
  // Where one comma was taken for a point, the next may be too. "2.100.1" numbers a rule.
  const bool are_all_points = places.size() > 1 && !contains(text, ",");
  if (are_all_points && !ends_in_thousands) return text;
  std::string mended = text;
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (are_all_points || i + 1 < places.size() ||
        (marks.size() == places.size() && has_tail(marks[i])))
      mended[places[i]] = ',';
  }
  return layout::is_figure(mended) ? mended : text;
}

bool fits_ink(std::string_view text, const InkRun& run) {
  if (contains(text, " ") || !looks_like_a_figure(text) || is_line_label(text)) return true;
  // Ranges, ages, "($000)" and a year that ends a sentence are no numbers either.
  if (!layout::is_figure(text))
    return text.find_first_of("/-:(") != kNpos || layout::is_plain_integer(trim(text, "$.,;"));
  const auto marks = std::ranges::count_if(
      run.blots, [&](const Blot& blot) { return is_point_or_comma(blot, run); });
  const auto tall = std::ranges::count_if(
      run.blots, [&](const Blot& blot) { return blot.height() > 0.85 * run.capital; });
  // Blots may be fewer than characters, since ink runs together.
  const auto marks_read = std::ranges::count_if(text, [](char c) { return c == '.' || c == ','; });
  return marks <= marks_read && tall <= std::ssize(text) - marks_read;
}

}  // namespace ratecheck::ocr
