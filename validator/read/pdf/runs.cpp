#include "read/pdf/runs.h"

#include <cmath>
#include <map>
#include <ranges>
#include <utility>

#include "read/characters.h"
#include "read/layout/figure_words.h"

namespace ratecheck::pdf {
namespace {

using layout::is_figure;
using layout::is_plain_integer;

constexpr double kWidestSpace = 1.5;  // In spaces.
constexpr double kEdgeSlack = 0.015;  // In heights of the type.
constexpr std::size_t kNearbyLines = 8;

// The width of a space in each size of type. Cells may be nearer than that, but seldom just that.
class Spaces {
 public:
  explicit Spaces(const std::vector<Baseline>& lines) {
    std::vector<double> all;
    std::map<long, std::vector<double>> by_size;
    for (const Baseline& line : lines) {
      for (std::size_t i = 1; i < line.size(); ++i) {
        const double share = (line[i].left - line[i - 1].right) / line[i].height();
        if (share < 0.12 || share > 0.8 || !is_letter(line[i].text[0]) ||
            !is_letter(line[i - 1].text.back())) {
          continue;
        }
        all.push_back(share);
        by_size[size_of(line[i])].push_back(share);
      }
    }
    if (!all.empty()) usual_ = typical(all);
    for (auto& [size, shares] : by_size) {
      if (shares.size() >= 3) shares_[size] = typical(shares);
    }
  }

  double before(const WordBox& word) const {
    const auto found = shares_.find(size_of(word));
    return word.height() * (found == shares_.end() ? usual_ : found->second);
  }

 private:
  static long size_of(const WordBox& word) { return std::lround(word.height() * 5); }
  // Below the median, since narrow gaps between headings are counted too.
  static double typical(std::vector<double>& shares) {
    std::ranges::sort(shares);
    return shares[shares.size() / 3];
  }

  double usual_ = 0.28;
  std::map<long, double> shares_;
};

class Splitter {
 public:
  explicit Splitter(const std::vector<Baseline>& lines) : lines_(lines), spaces_(lines) {
    for (const Baseline& line : lines) {
      std::vector<double>& starts = starts_.emplace_back();
      for (std::size_t i = 1; i < line.size(); ++i) {
        if (gap_before(line, i) > kWidestSpace && !is_figure(line[i].text))
          starts.push_back(line[i].left);
      }
    }
  }

  bool starts_cell(std::size_t line_index, std::size_t index) const {
    const Baseline& line = lines_[line_index];
    const WordBox& before = line[index - 1];
    const WordBox& word = line[index];
    const double gap = gap_before(line, index);
    if (is_double_space(line_index, index)) return false;
    if (gap > kWidestSpace || gap < -1) return true;
    const bool figure_before = is_figure(before.text);
    const bool alone_before =
        index == 1 || gap_before(line, index - 1) > kWidestSpace || is_figure(line[index - 2].text);
    if (figure_before && alone_before) {
      if (word.text == "%") return false;
      if (word.text[0] == '$' || std::abs(gap - 1) > 0.25) return true;
      if (is_figure(word.text) && !is_plain_integer(before.text)) return true;
    }
    if (gap < 0.7 && (figure_before || is_figure(word.text)) && before.text != "$") {
      if (!starts_[line_index].empty()) return true;
    }
    if (!figure_before && is_in_a_column_of_figures(line_index, index)) return true;
    const int above_and_below = starts_near(line_index, word);
    if (std::abs(gap - 1) > 0.07) return above_and_below > 0;
    return above_and_below >= 2 && !starts_[line_index].empty();
  }

 private:
  double gap_before(const Baseline& line, std::size_t index) const {
    return (line[index].left - line[index - 1].right) / spaces_.before(line[index]);
  }

  // Typists leave two spaces after a sentence, and around the signs of a formula.
  bool is_double_space(std::size_t line_index, std::size_t index) const {
    const Baseline& line = lines_[line_index];
    if (std::abs(gap_before(line, index) - 2) > 0.15) return false;
    const std::string& before = line[index - 1].text;
    const std::string& word = line[index].text;
    const bool runs_on = is_one_of(before.back(), ".,;=+*/") || is_one_of(word[0], "=+*/") ||
                         (word[0] >= 'a' && word[0] <= 'z');
    return runs_on && !is_figure(word) && starts_near(line_index, line[index]) <= 1;
  }

  // A label may fill its cell, and so end a space before the figure in the next.
  bool is_in_a_column_of_figures(std::size_t line_index, std::size_t index) const {
    const Baseline& line = lines_[line_index];
    const WordBox& word = line[index];
    if (index + 1 == line.size() || gap_before(line, index + 1) <= kWidestSpace ||
        !is_letter(line[index - 1].text.back()) || is_plain_integer(word.text) ||
        !is_figure(word.text))
      return false;
    int count = 0;
    for (const std::size_t near : lines_near(line_index)) {
      for (std::size_t i = 1; i < lines_[near].size(); ++i) {
        const WordBox& other = lines_[near][i];
        const double offset =
            std::min(std::abs(other.left - word.left), std::abs(other.right - word.right));
        if (offset < kEdgeSlack * word.height() && gap_before(lines_[near], i) > kWidestSpace &&
            is_figure(other.text))
          ++count;
      }
    }
    return count >= 2;
  }

  std::ranges::iota_view<std::size_t, std::size_t> lines_near(std::size_t line) const {
    return {line - std::min(line, kNearbyLines), std::min(lines_.size(), line + kNearbyLines + 1)};
  }

  int starts_near(std::size_t line, const WordBox& word) const {
    const double slack = kEdgeSlack * word.height();
    int count = 0;
    for (const std::size_t i : lines_near(line)) {
      const auto start = std::ranges::lower_bound(starts_[i], word.left - slack);
      const bool inner = start != starts_[i].end() && *start < word.left + slack;
      const bool first = i != line && std::abs(lines_[i][0].left - word.left) < slack;
      count += inner || first ? 1 : 0;
    }
    return count;
  }

  const std::vector<Baseline>& lines_;
  Spaces spaces_;
  std::vector<std::vector<double>> starts_;  // Of each line's words that follow a wide gap.
};

Run run_of(std::vector<WordBox> words, bool parted) {
  // A word that has a mark or a symbol in it may be taller than its line.
  Run run{*std::ranges::min_element(words, {}, &Box::height), std::move(words)};
  run.left = run.words[0].left;
  std::string text = run.words[0].text;
  for (std::size_t i = 1; i < run.words.size(); ++i) text += " " + run.words[i].text;
  run.right = run.words.back().right;
  run.figure = is_figure(text);
  run.parted = parted;
  run.whole = run;
  return run;
}

}  // namespace

std::vector<Run> runs_of(std::vector<Baseline> lines) {
  const Splitter splitter(lines);
  std::vector<Run> runs;
  for (std::size_t l = 0; l < lines.size(); ++l) {
    const auto words = lines[l].begin();
    std::ptrdiff_t start = 0;
    for (std::ptrdiff_t end = 1; end <= std::ssize(lines[l]); ++end) {
      if (end < std::ssize(lines[l]) && !splitter.starts_cell(l, static_cast<std::size_t>(end)))
        continue;
      runs.push_back(run_of({words + start, words + end}, start > 0));
      start = end;
    }
  }
  return runs;
}

}  // namespace ratecheck::pdf
