#include "read/pdf/overleaf.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <optional>
#include <utility>

#include "read/layout/figure_words.h"
#include "read/layout/phrases.h"

namespace ratecheck::pdf {
namespace {

constexpr std::size_t kLongestHeader = 8;
constexpr std::size_t kLongestFooter = 4;
constexpr double kRowHeight = 2.3;  // In widths of a digit.

struct Position {
  Part* part = nullptr;
  std::size_t index = 0;

  const WordLine& line() const { return part->lines[index]; }
};

std::ptrdiff_t cell_count(const WordLine& line) {
  return std::ranges::count(line.words, Word::Gap::edge, &Word::gap);
}

// In points. A figure within a label does not count.
std::vector<layout::Extent> figures_of(Position at) {
  std::vector<layout::Extent> figures;
  const std::vector<Word>& words = at.line().words;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const bool alone = words[i].gap == Word::Gap::edge &&
                       (i + 1 == words.size() || words[i + 1].gap == Word::Gap::edge);
    if (alone && layout::is_figure(words[i].text)) {
      figures.push_back({words[i].left * at.part->unit, words[i].right * at.part->unit});
    }
  }
  return figures;
}

bool is_row(Position at) { return cell_count(at.line()) > 1 && !figures_of(at).empty(); }

// Every figure of the row `next` is set as one in the last rows up to `last` is.
bool lines_up_under(Position last, Position next) {
  std::vector<layout::Extent> above;
  for (std::size_t back = 0; back <= std::min(last.index, kLongestHeader); ++back) {
    std::ranges::copy(figures_of({last.part, last.index - back}), std::back_inserter(above));
  }
  return std::ranges::all_of(figures_of(next), [&](const layout::Extent& figure) {
    return std::ranges::any_of(
        above, [&](const layout::Extent& other) { return layout::is_set_like(figure, other); });
  });
}

// The first or the last lines of a page, from its edge inwards.
std::vector<Position> edge_of(std::vector<Part>& page, bool foot, std::size_t count) {
  std::vector<Position> lines;
  for (std::size_t p = 0; p < page.size(); ++p) {
    Part& part = page[foot ? page.size() - 1 - p : p];
    for (std::size_t i = 0; i < part.lines.size() && lines.size() < count; ++i) {
      lines.push_back({&part, foot ? part.lines.size() - 1 - i : i});
    }
  }
  return lines;
}

std::optional<std::pair<Position, Position>> find_seam(std::vector<Part>& before,
                                                       std::vector<Part>& page) {
  const std::vector<Position> foot = edge_of(before, true, kLongestFooter + 1);
  for (const Position next : edge_of(page, false, kLongestHeader + 1)) {
    if (!is_row(next)) continue;
    // A table that repeats its headings sets its own columns.
    if (next.index > 0 && !next.line().after_gap &&
        cell_count(next.part->lines[next.index - 1]) > 1)
      break;
    for (const Position last : foot) {
      if (std::abs(last.part->unit / next.part->unit - 1) > 0.15) continue;
      // A line that stands alone is a running footer or header, which all pages have in one place.
      if (last.line().after_gap && (last.index == 0 || &last.line() == &foot[0].line())) continue;
      const bool is_heading = figures_of(last).empty() && cell_count(last.line()) > 1 &&
                              &last.line() == &foot[0].line() &&
                              &next.line() == page[0].lines.data();
      if (is_heading || (is_row(last) && lines_up_under(last, next))) return std::pair(last, next);
    }
  }
  return std::nullopt;
}

}  // namespace

void continue_overleaf(std::vector<Part>& before, std::vector<Part>& page) {
  const auto seam = find_seam(before, page);
  if (!seam) return;
  const auto [last, next] = *seam;
  const auto take = [](std::vector<WordLine>& lines, std::size_t count) {
    const auto end = lines.begin() + static_cast<std::ptrdiff_t>(count);
    std::vector<WordLine> taken(std::move_iterator(lines.begin()), std::move_iterator(end));
    lines.erase(lines.begin(), end);
    return taken;
  };
  const double unit = last.part->unit;
  const double scale = next.part->unit / unit;
  std::vector<WordLine> joined = take(last.part->lines, last.index + 1);
  Part header{next.part->unit, take(next.part->lines, next.index)};

  std::vector<WordLine>& rest = next.part->lines;
  const double shift = *joined.back().middle + kRowHeight - *rest[0].middle * scale;
  rest[0].after_gap = false;
  for (WordLine& line : rest) {
    line.middle = *line.middle * scale + shift;
    for (Word& word : line.words) {
      word.left *= scale;
      word.right *= scale;
    }
    joined.push_back(std::move(line));
  }
  *next.part = {unit, std::move(joined)};
  before.push_back(std::move(header));
}

}  // namespace ratecheck::pdf
