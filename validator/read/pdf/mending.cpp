#include "read/pdf/mending.h"

#include <cmath>
#include <utility>

#include "read/characters.h"
#include "read/layout/figure_words.h"

namespace ratecheck::pdf {
namespace {

using layout::is_figure;
using layout::is_plain_integer;

// As shares of a line's height.
constexpr double kSameBaseline = 0.06;
constexpr double kNoSpace = 0.12;
constexpr double kSameEdge = 0.05;

bool is_raised_beside(const WordBox& small, const WordBox& word) {
  const double height = word.height();
  return small.height() < 0.85 * height && small.bottom < word.bottom - 0.2 * height &&
         small.bottom > word.top + 0.2 * height && std::abs(small.left - word.right) < 0.2 * height;
}

// A footnote's mark must not pass for one more digit, nor an exponent for a line of its own.
void attach_superscripts(std::vector<WordBox>& words) {
  for (std::size_t i = 0; i < words.size(); ++i) {
    WordBox& small = words[i];
    for (std::size_t j = i + 1;
         j < words.size() && words[j].bottom < small.bottom + 2 * small.height(); ++j) {
      WordBox& word = words[j];
      if (!is_raised_beside(small, word)) continue;
      const bool is_ordinal =
          small.text == "st" || small.text == "nd" || small.text == "rd" || small.text == "th";
      if (has_only(small.text, "0123456789")) {
        word.text += raise_digits(small.text);
      } else {
        word.text += (is_ordinal || small.text[0] == '*' ? "" : "^") + small.text;
      }
      word.right = small.right;
      word.ends.clear();
      small.text.clear();
      break;
    }
  }
  std::erase_if(words, [](const WordBox& word) { return word.text.empty(); });
}

// A spreadsheet pads an accounting format with spaces, and prints the last over the digits. The
// pieces then touch, so to join them is no guess.
void rejoin_digits(Baseline& line) {
  Baseline joined;
  for (WordBox& word : line) {
    if (!joined.empty()) {
      WordBox& last = joined.back();
      const double gap = (word.left - last.right) / word.height();
      const bool touches = std::abs(gap) < kNoSpace;
      const bool broken = gap > 0 && gap < 0.4 && word.text.size() > 1 && word.text[0] == ',';
      if ((touches || broken) && is_figure(last.text + word.text)) {
        last.text += word.text;
        last.right = word.right;
        last.frame.cover(word.frame);
        last.doubtful = last.doubtful || !touches;
        last.ends.clear();
        continue;
      }
    }
    joined.push_back(std::move(word));
  }
  line = std::move(joined);
}

// Where two lines are printed over each other, poppler keeps one copy of the words that they begin
// with. The other line then starts in mid-air, just where a word of the first does.
void restore_shared_start(Baseline& line, const Baseline& other) {
  for (std::size_t i = 0; i < line.size(); ++i) {
    const double height = line[i].height();
    const auto twin =
        std::ranges::lower_bound(other, line[i].left - kSameEdge * height, {}, &Box::left);
    if (twin == other.end() || twin->left > line[i].left + kSameEdge * height) continue;
    auto first = twin;
    while (first != other.begin() && first->left - (first - 1)->right < 0.4 * height &&
           !is_figure((first - 1)->text) && (i == 0 || (first - 1)->left > line[i - 1].right)) {
      --first;
    }
    Baseline lost(first, twin);
    for (WordBox& word : lost) {
      word.top = line[i].top;
      word.bottom = line[i].bottom;
    }
    line.insert(line.begin() + static_cast<std::ptrdiff_t>(i), lost.begin(), lost.end());
    i += lost.size();
  }
}

double end_of(const WordBox& word, std::size_t length) {
  return word.left + word.width() * word.ends[length - 1];
}

// How many characters of a word are a figure that has run into the next cell, or 0.
std::size_t fused_length(const WordBox& word, const std::vector<double>& figure_ends) {
  if (word.ends.size() < 2 || is_figure(word.text)) return 0;
  const std::string_view text = word.text;
  if (text.ends_with('$') && is_figure(text.substr(0, text.size() - 1))) return text.size() - 1;
  constexpr std::size_t kLongestFigure = 24;
  std::size_t found = 0;
  int readings = 0;
  for (std::size_t length = 3; length + 1 < text.size() && length < kLongestFigure; ++length) {
    const std::string_view first = text.substr(0, length);
    const std::string_view rest = text.substr(length);
    if (has_only(first, "0123456789") || !is_figure(first)) continue;
    // "1,000-2,000" is a range.
    const bool figures = is_figure(rest) && !is_plain_integer(rest) && rest[0] != '-';
    if (!figures && (!is_letter(rest[0]) || rest.size() < 3)) continue;
    const double slack = kSameEdge * word.height();
    const auto edge = std::ranges::lower_bound(figure_ends, end_of(word, length) - slack);
    if (edge != figure_ends.end() && *edge < end_of(word, length) + slack) return length;
    // With no column to go by, only thousands separators can show where one amount ends.
    if (figures && contains(first, ",") && contains(rest, ",")) {
      found = length;
      ++readings;
    }
  }
  if (readings == 1) return found;
  // Of three or more, the first ends where its column does.
  for (std::size_t length = 4; 3 * length <= text.size() + 4 && length < kLongestFigure; ++length) {
    const std::string_view first = text.substr(0, length);
    const double slack = kSameEdge * word.height();
    const auto edge = std::ranges::lower_bound(figure_ends, end_of(word, length) - slack);
    if (edge != figure_ends.end() && *edge < end_of(word, length) + slack &&
        has_only(text, "0123456789,.%$") && !has_only(first, "0123456789") && is_figure(first)) {
      return length;
    }
  }
  return 0;
}

void part_fused(Baseline& line, const std::vector<double>& figure_ends) {
  for (std::size_t i = 0; i < line.size(); ++i) {
    WordBox& word = line[i];
    const std::size_t length = fused_length(word, figure_ends);
    if (length == 0) continue;
    WordBox rest = word;
    rest.text.erase(0, length);
    rest.left = end_of(word, length);
    const float share = word.ends[length - 1];
    rest.ends.erase(rest.ends.begin(), rest.ends.begin() + static_cast<std::ptrdiff_t>(length));
    for (float& end : rest.ends) end = (end - share) / (1 - share);
    word.text.resize(length);
    word.right = rest.left;
    // On a page that was turned, each keeps the frame of both.
    if (word.frame.left == frame_of(word).left)
      word.frame.right = rest.frame.left = frame_of(rest).left;
    if (is_digit(rest.text[0]) && is_digit(word.text.back())) word.doubtful = rest.doubtful = true;
    line.insert(line.begin() + static_cast<std::ptrdiff_t>(i) + 1, std::move(rest));
  }
}

}  // namespace

std::vector<Baseline> mended_baselines(std::vector<WordBox> words) {
  std::ranges::sort(words, {}, [](const Box& box) { return std::pair(box.bottom, box.left); });
  attach_superscripts(words);

  std::vector<Baseline> lines;
  for (WordBox& word : words) {
    if (lines.empty() || word.bottom - lines.back()[0].bottom > kSameBaseline * word.height()) {
      lines.emplace_back();
    }
    lines.back().push_back(std::move(word));
  }
  std::vector<double> figure_ends;
  for (Baseline& line : lines) {
    std::ranges::sort(line, {}, across);
    rejoin_digits(line);
    for (const WordBox& word : line) {
      if (is_figure(word.text)) figure_ends.push_back(word.right);
    }
  }
  for (std::size_t i = 1; i < lines.size(); ++i) {
    if (lines[i][0].bottom - lines[i - 1][0].bottom > 0.2 * lines[i][0].height()) continue;
    restore_shared_start(lines[i - 1], lines[i]);
    restore_shared_start(lines[i], lines[i - 1]);
  }
  std::ranges::sort(figure_ends);
  for (Baseline& line : lines) part_fused(line, figure_ends);
  return lines;
}

}  // namespace ratecheck::pdf
