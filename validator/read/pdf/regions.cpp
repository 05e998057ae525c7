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

}  // namespace

std::vector<std::vector<Run>> regions_of(std::vector<Run> runs) {
  std::ranges::sort(runs, {}, downwards);
  std::vector<std::vector<Run>> regions;
  for (Runs page = runs; !page.empty();) {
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
  std::erase_if(regions, [](const std::vector<Run>& region) { return region.empty(); });
  return regions;
}

}  // namespace ratecheck::pdf
