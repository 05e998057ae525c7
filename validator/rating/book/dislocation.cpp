// Risks by the size of their change.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "rating/book/impact.h"

namespace ratecheck {
namespace {

constexpr int kMostBands = 14;

// The multiple of `width` that `points` goes up to.
int top_of_band(int points, int width) {
  return (points > 0 ? points + width - 1 : points) / width * width;
}

std::string points_text(int points) { return points == 0 ? "0%" : fmt::format("{:+}%", points); }

}  // namespace

std::vector<Impact::Band> Impact::dislocation() const {
  const auto first = by_change.upper_bound(kUnchanged);
  const auto unchanged = by_change.find(kUnchanged);
  std::vector<Band> bands;
  if (first == by_change.end()) {
    if (unchanged != by_change.end()) bands.push_back({"No change", unchanged->second});
    return bands;
  }
  const int lowest = first->first;
  const int highest = by_change.rbegin()->first;
  int width = 1;
  for (std::size_t step = 0; (highest - lowest) / width >= kMostBands; ++step)
    width = step % 3 == 1 ? width / 2 * 5 : width * 2;
  const bool has_unchanged = unchanged != by_change.end();
  const int from = top_of_band(has_unchanged ? std::min(lowest, 1) : lowest, width);
  const int to = top_of_band(has_unchanged ? std::max(highest, 0) : highest, width);
  if (has_unchanged && from > 0) bands.push_back({"No change", unchanged->second});
  for (int top = from; top <= to; top += width) {
    Band& band = bands.emplace_back(
        Band{fmt::format("{} to {}", points_text(top - width), points_text(top)), {}, top > 0});
    for (auto own = by_change.upper_bound(top - width); own != by_change.upper_bound(top); ++own) {
      band.premium.current += own->second.current;
      band.premium.proposed += own->second.proposed;
      band.premium.risks += own->second.risks;
    }
    if (has_unchanged && top == 0) bands.push_back({"No change", unchanged->second});
  }
  return bands;
}

}  // namespace ratecheck
