#include "read/pdf/regions.h"

#include <cmath>
#include <iterator>
#include <optional>
#include <span>
#include <utility>

namespace ratecheck::pdf {
namespace {

// In heights of a line.
constexpr double kDeepSpace = 7;
constexpr double kBlankRow = 1.2;
constexpr double kNarrowestGutter = 1.5;

constexpr std::size_t kFewestRows = 4;

using Runs = std::span<Run>;

// The end of the first stretch of runs that has no blank space this deep within it.
std::size_t end_of_band(Runs runs, double depth) {
  double bottom = runs[0].bottom;
  for (std::size_t i = 1; i < runs.size(); ++i) {
    if (runs[i].top - bottom > depth * std::min(runs[i].height(), runs[i - 1].height())) return i;
    bottom = std::max(bottom, runs[i].bottom);
  }
  return runs.size();
}

// Every figure on the right stands level with something on the left, as on the lines of one table.
bool are_all_level(Runs runs, double gutter, double level) {
  std::vector<double> left;
  for (const Run& run : runs) {
    if (run.left < gutter) left.push_back(run.middle());
  }
  std::ranges::sort(left);
  return std::ranges::all_of(runs, [&](const Run& run) {
    const auto beside = std::ranges::lower_bound(left, run.middle() - level);
    return run.left < gutter || !run.figure ||
           (beside != left.end() && *beside < run.middle() + level);
  });
}

// The rows on the two sides are about as many, and few are level. Values that are centred on groups
// of rows are at most half as many as the rows.
bool are_out_of_step(Runs runs, double gutter) {
  std::vector<double> left;
  std::vector<double> right;
  const double level = 0.15 * runs[0].height();
  for (const Run& run : runs) {
    std::vector<double>& rows = run.left < gutter ? left : right;
    if (run.figure && (rows.empty() || run.middle() - rows.back() > level))
      rows.push_back(run.middle());
  }
  if (left.size() > right.size()) left.swap(right);
  if (left.size() < kFewestRows) return false;
  const auto beside = std::ranges::count_if(
      right, [&](double row) { return row > left.front() - level && row < left.back() + level; });
  const auto shared = std::ranges::count_if(left, [&](double row) {
    const auto other = std::ranges::lower_bound(right, row - level);
    return other != right.end() && *other < row + level;
  });
  return beside >= 3 && beside < 2 * std::ssize(left) - 2 && 2 * shared <= std::ssize(left) &&
         !are_all_level(runs, gutter, level);
}

std::optional<double> gutter_of(Runs runs) {
  std::vector<Box> boxes(runs.begin(), runs.end());
  std::ranges::sort(boxes, {}, &Box::left);
  std::optional<double> gutter;
  double widest = kNarrowestGutter * runs[0].height();
  double right = boxes[0].right;
  for (const Box& box : boxes) {
    if (box.left - right > widest && are_out_of_step(runs, right)) {
      widest = box.left - right;
      gutter = right;
    }
    right = std::max(right, box.right);
  }
  return gutter;
}

// The longest stretch of a page that is set in two columns of prose, as a manual's rules often are.
Runs prose_in_columns(Runs runs, double middle, double width) {
  constexpr std::size_t kFewestWords = 5;
  constexpr std::ptrdiff_t kFewestLines = 8;
  Runs longest;
  for (auto first = runs.begin(); first != runs.end();) {
    const auto end = std::find_if(
        first, runs.end(), [&](const Run& run) { return run.left < middle && run.right > middle; });
    if (end - first > std::ssize(longest)) longest = {first, end};
    first = end == runs.end() ? end : end + 1;
  }
  const auto lines_that_run_on = [&](bool on_the_left) {
    return std::ranges::count_if(longest, [&](const Run& run) {
      const char first = run.words[0].text[0];
      return (run.left < middle) == on_the_left && run.words.size() >= kFewestWords &&
             run.width() > width / 3 && first >= 'a' && first <= 'z';
    });
  };
  const auto [fewer, more] = std::minmax({lines_that_run_on(true), lines_that_run_on(false)});
  return fewer > 0 && fewer + more >= kFewestLines ? longest : Runs();
}

void add_regions(Runs page, std::vector<std::vector<Run>>& regions) {
  while (!page.empty()) {
    Runs part = page.first(end_of_band(page, kDeepSpace));
    page = page.subspan(part.size());
    regions.emplace_back();
    while (!part.empty()) {
      const Runs band = part.first(end_of_band(part, kBlankRow));
      part = part.subspan(band.size());
      const std::optional<double> gutter = gutter_of(band);
      if (!gutter) {
        std::ranges::move(band, std::back_inserter(regions.back()));
        continue;
      }
      const std::size_t left = regions.size();
      regions.resize(left + 3);
      for (Run& run : band) regions[run.left < *gutter ? left : left + 1].push_back(std::move(run));
    }
  }
}

}  // namespace

std::vector<std::vector<Run>> regions_of(std::vector<Run> runs) {
  if (runs.empty()) return {};
  std::ranges::sort(runs, {}, downwards);
  const double left = std::ranges::min_element(runs, {}, &Box::left)->left;
  const double right = std::ranges::max_element(runs, {}, &Box::right)->right;
  const double middle = (left + right) / 2;
  std::vector<Runs> parts{runs};
  if (const Runs prose = prose_in_columns(runs, middle, right - left); !prose.empty()) {
    // The head and the foot of the page have words on both sides of what crosses its middle.
    const auto is_level_with = [](const Run* other) {
      return [other](const Run& run) {
        return std::abs(run.middle() - other->middle()) < run.height() / 3;
      };
    };
    Run* first = prose.data();
    Run* end = first + prose.size();
    if (first != runs.data()) first = std::find_if_not(first, end, is_level_with(first - 1));
    if (end != runs.data() + runs.size()) end = std::find_if(first, end, is_level_with(end));
    Run* second =
        std::stable_partition(first, end, [&](const Run& run) { return run.left < middle; });
    parts = {
        {runs.data(), first}, {first, second}, {second, end}, {end, runs.data() + runs.size()}};
  }
  std::vector<std::vector<Run>> regions;
  for (const Runs part : parts) add_regions(part, regions);
  std::erase_if(regions, [](const std::vector<Run>& region) { return region.empty(); });
  return regions;
}

}  // namespace ratecheck::pdf
