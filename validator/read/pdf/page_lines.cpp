#include "read/pdf/page_lines.h"

#include <cmath>
#include <utility>

#include "figure/strings.h"
#include "read/characters.h"
#include "read/pdf/regions.h"
#include "read/pdf/upright.h"
#include "read/pdf/wrapped_runs.h"

namespace ratecheck::pdf {
namespace {

double digit_width(const std::vector<WordBox>& words) {
  std::vector<double> widths;
  for (const WordBox& word : words) {
    if (!word.ends.empty() && is_digit(word.text[0])) widths.push_back(word.width() * word.ends[0]);
  }
  if (widths.size() < 5) {
    for (const WordBox& word : words) widths.push_back(0.55 * word.height());
  }
  const auto median = widths.begin() + std::ssize(widths) / 2;
  std::ranges::nth_element(widths, median);
  return std::max(*median, 0.1);
}

struct RunLine {
  std::vector<Run> runs;
  double top = 0;  // Of all the lines of its cells.
  double bottom = 0;

  double height() const { return runs[0].height(); }
};

std::vector<RunLine> lines_of(std::vector<Run> runs) {
  std::ranges::sort(runs, {}, downwards);
  std::vector<RunLine> lines;
  for (Run& run : runs) {
    const auto is_level = [&](const Run& first) {
      return run.middle() - first.middle() < 0.33 * std::max(run.height(), first.height());
    };
    if (lines.empty() || !is_level(lines.back().runs[0]))
      lines.push_back({{}, run.top, run.bottom});
    RunLine& line = lines.back();
    line.top = std::min(line.top, run.whole.top);
    line.bottom = std::max(line.bottom, run.whole.bottom);
    line.runs.push_back(std::move(run));
  }
  return lines;
}

// A typist draws a rule with a line of dashes. It is no text, and no blank row either.
std::vector<Run> take_typed_rules(std::vector<Run>& runs) {
  constexpr std::size_t kShortestRule = 4;
  const auto is_dashes = [](const Run& run) {
    return std::ranges::all_of(run.words, [](const WordBox& word) {
      return word.text.size() >= kShortestRule && has_only(word.text, "-=_");
    });
  };
  std::vector<Run> rules;
  for (const Run& run : runs) {
    const auto is_text_beside_it = [&](const Run& other) {
      return std::abs(other.middle() - run.middle()) < 0.33 * run.height() && !is_dashes(other);
    };
    if (is_dashes(run) && std::ranges::none_of(runs, is_text_beside_it)) rules.push_back(run);
  }
  std::erase_if(runs, [&](const Run& run) {
    return is_dashes(run) && std::ranges::count(rules, run.top, &Run::top) > 0;
  });
  return rules;
}

void reach_over_rules(std::vector<RunLine>& lines, const std::vector<Run>& rules) {
  for (const Run& rule : rules) {
    const auto below = std::ranges::upper_bound(lines, rule.top, {}, &RunLine::top);
    if (below != lines.begin() && rule.top - below[-1].bottom < 0.9 * rule.height())
      below[-1].bottom = std::max(below[-1].bottom, rule.bottom);
  }
}

// A blank row, or space that is much wider than that on either side of it.
bool follows_gap(const std::vector<RunLine>& lines, std::size_t index) {
  if (index == 0) return true;
  const auto space = [&](std::size_t i) { return lines[i].top - lines[i - 1].bottom; };
  const double height = std::min(lines[index].height(), lines[index - 1].height());
  if (space(index) > 0.9 * height) return true;
  return index > 1 && index + 1 < lines.size() &&
         space(index) > 0.55 * height + std::max({0.0, space(index - 1), space(index + 1)});
}

std::vector<Word> words_of(std::vector<Run>& runs, double unit) {
  std::ranges::sort(runs, {}, across);
  std::vector<Word> words;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    Run& run = runs[i];
    const double near = 0.4 * run.height();
    const bool overprinted = (i > 0 && run.overlap(runs[i - 1]) > near) ||
                             (i + 1 < runs.size() && run.overlap(runs[i + 1]) > near);
    // A change of font moves the baseline, but does not end the cell.
    const bool continues = i > 0 && !run.parted && !run.figure && !runs[i - 1].figure &&
                           std::abs(run.left - runs[i - 1].right) < near;
    const std::size_t first = words.size();
    for (WordBox& word : run.words) {
      words.push_back({std::move(word.text), word.left / unit, word.right / unit, Word::Gap::space,
                       word.doubtful || overprinted, word.ocr, word.frame, run.height() / unit});
    }
    if (!continues) words[first].gap = Word::Gap::edge;
    words[first].left = run.left / unit;
    words.back().right = run.right / unit;
  }
  return words;
}

}  // namespace

std::vector<Part> page_lines(std::vector<WordBox> words) {
  words = set_upright(std::move(words));
  const double unit = digit_width(words);
  std::vector<Part> parts;
  for (std::vector<Run>& region : regions_of(runs_of(mended_baselines(std::move(words))))) {
    const std::vector<Run> rules = take_typed_rules(region);
    join_wrapped_runs(region);
    std::vector<RunLine> lines = lines_of(std::move(region));
    reach_over_rules(lines, rules);
    std::vector<WordLine>& part = parts.emplace_back(Part{unit}).lines;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      part.push_back(
          {.after_gap = follows_gap(lines, i), .middle = lines[i].runs[0].middle() / unit});
    }
    for (std::size_t i = 0; i < lines.size(); ++i) part[i].words = words_of(lines[i].runs, unit);
  }
  return parts;
}

}  // namespace ratecheck::pdf
