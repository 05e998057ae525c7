#include "read/single_spaced/figure_run.h"

#include <algorithm>
#include <array>
#include <span>

#include "read/characters.h"
#include "read/layout/figure_words.h"

namespace ratecheck::single_spaced {
namespace {

using layout::is_figure;
using layout::is_plain_integer;
using Words = std::span<const Word>;

bool is_blank_mark(std::string_view text) {
  if (text.starts_with('$')) text = trim(text.substr(1));
  return (!text.empty() && has_only(text, "-")) || text == "—" || text == "N/A" || text == "n/a";
}

bool is_amount(const Word& word) { return !is_plain_integer(word.text) && is_figure(word.text); }
bool is_lower_case(const Word& word) { return word.text[0] >= 'a' && word.text[0] <= 'z'; }

bool is_surely_split(const Word& first, const Word& second) {
  const bool has_sign = first.text.starts_with('$');
  const std::string digits(trim(std::string_view(first.text).substr(has_sign ? 1 : 0)));
  if (second.text[0] == ',') return is_plain_integer(digits) && is_figure(digits + second.text);
  if (!contains(second.text, ",") || !may_be_split({digits}, second)) return false;
  return second.text[0] == '0' || has_sign;
}

std::vector<Word> mended(const std::vector<Word>& words) {
  std::vector<Word> all;
  for (const Word& word : words) {
    if (all.empty()) {
      all.push_back(word);
      continue;
    }
    Word& last = all.back();
    if (is_surely_split(last, word)) {
      last.text += word.text;
      last.doubtful = true;
    } else if ((last.text == "$" && (is_figure(word.text) || is_blank_mark(word.text))) ||
               (word.text == "%" && !last.text.ends_with('%') && is_figure(last.text))) {
      last.text += " " + word.text;
    } else {
      all.push_back(word);
    }
    all.back().right = word.right;
  }
  return all;
}

// The longest stretch of figures, and the last of those that are as long.
Words longest_run(Words words) {
  const auto belongs = [](const Word& word) {
    return is_figure(word.text) || is_blank_mark(word.text);
  };
  Words best;
  for (auto start = words.begin(); start != words.end();) {
    start = std::find_if(start, words.end(), belongs);
    const auto end = std::find_if_not(start, words.end(), belongs);
    if (end != start && end - start >= std::ssize(best)) best = {start, end};
    start = end;
  }
  return best;
}

// "a change of", "Exhibit": what follows is part of the sentence or the name.
bool leads_on(const Word& word) {
  static constexpr std::array<std::string_view, 23> kLeaders = {
      "of",      "to",   "is",      "are",   "was",     "by",   "at",  "and",
      "or",      "than", "from",    "in",    "on",      "the",  "for", "were",
      "through", "page", "exhibit", "table", "section", "rule", "="};
  return word.text.ends_with(',') ||
         std::ranges::find(kLeaders, lower_case(word.text)) != kLeaders.end();
}

bool is_row(Words label, Words figures, Words remark) {
  const auto amounts = std::ranges::count_if(figures, is_amount);
  const bool plain_start = label.empty() || !leads_on(label.back());
  if (figures.size() >= 3 && remark.empty()) return true;
  if (figures.size() >= 4) return amounts > 0 || plain_start;
  // "1,000 - 2,000" is a range.
  const bool has_dash = std::ranges::any_of(figures, [](const Word& w) { return w.text == "-"; });
  if (amounts == 0 || !plain_start || has_dash) return false;
  if (!remark.empty()) {
    return !is_lower_case(remark[0]) && is_letter(remark[0].text[0]) && remark.size() >= 3 &&
           std::ranges::none_of(label, is_lower_case) &&
           (amounts > 1 || figures.back().text.ends_with('%'));
  }
  if (figures.size() > 1) return true;
  if (label.empty() || figures[0].text.ends_with('.')) return false;
  constexpr std::ptrdiff_t kMostSmallWords = 4;
  return std::ranges::count_if(label, is_lower_case) <= kMostSmallWords &&
         (!is_lower_case(label[0]) || label[0].text.size() <= 2);
}

}  // namespace

bool may_be_split(const Word& first, const Word& second) {
  return first.text.size() == 1 && first.text[0] >= '1' && first.text[0] <= '9' &&
         is_digit(second.text[0]) && parse_number(first.text + second.text).has_value();
}

std::optional<FigureRun> figure_run(const std::vector<Word>& words) {
  const std::vector<Word> all = mended(words);
  const Words figures = longest_run(all);
  if (figures.empty()) return std::nullopt;
  const Words label(all.data(), figures.data());
  const Words remark = Words(all).subspan(label.size() + figures.size());
  if (!is_row(label, figures, remark)) return std::nullopt;
  return FigureRun{{label.begin(), label.end()},
                   {figures.begin(), figures.end()},
                   {remark.begin(), remark.end()}};
}

}  // namespace ratecheck::single_spaced
