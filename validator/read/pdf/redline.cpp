#include "read/pdf/redline.h"

#include <cmath>
#include <map>

namespace ratecheck::pdf {
namespace {

using GlyphLine = std::vector<Glyph*>;  // From left to right.

// A new figure stands this near to the one that it replaces, in sizes of the type.
constexpr double kWidestGapInCell = 1.0;

bool is_part_of_figure(const Glyph* glyph) {
  return glyph->is_digit() || glyph->character == '.' || glyph->character == ',' ||
         glyph->character == '$' || glyph->character == '%' || glyph->character == '-';
}

// Headings are underlined too, but they have no amount or factor.
bool has_underlined_figure(const GlyphLine& line) {
  const auto are_point_and_digit = [](const Glyph* a, const Glyph* b) {
    return a->underlined && b->is_digit() && !a->is_digit() && is_part_of_figure(a);
  };
  return std::ranges::adjacent_find(line, are_point_and_digit) != line.end() ||
         std::ranges::all_of(line, [](const Glyph* glyph) {
           return !glyph->underlined || is_part_of_figure(glyph);
         });
}

// Drops the figure that `glyph` starts, if it touches `struck`. It goes either way along the line.
template <typename Iterator>
bool drop_figure_beside(const Glyph* struck, Iterator glyph, const Iterator& end) {
  bool found = false;
  for (const Glyph* last = struck; glyph != end; last = *glyph++) {
    const double gap = -last->upright().overlap((*glyph)->upright());
    if ((*glyph)->struck || !is_part_of_figure(*glyph) ||
        gap > (found ? 0.2 : kWidestGapInCell) * last->size)
      break;
    found = (*glyph)->dropped = true;
  }
  return found;
}

void drop_replacements(const GlyphLine& line) {
  const auto is_struck = [](const Glyph* glyph) { return glyph->struck; };
  for (auto first = std::ranges::find_if(line, is_struck); first != line.end();) {
    const auto end = std::find_if_not(first, line.end(), is_struck);
    if (std::all_of(first, end, is_part_of_figure) && !drop_figure_beside(end[-1], end, line.end()))
      drop_figure_beside(*first, std::reverse_iterator(first), line.rend());
    first = std::find_if(end, line.end(), is_struck);
  }
}

// A figure that is kept or one that is dropped.
struct FigureRun : Box {
  GlyphLine glyphs;
};

std::vector<FigureRun> figure_runs_in(Drawing& drawing) {
  std::vector<FigureRun> runs;
  const Glyph* last = nullptr;
  for (Glyph& glyph : drawing.glyphs) {
    if (glyph.turns != 0 || !is_part_of_figure(&glyph)) continue;
    if (last == nullptr || last->dropped != glyph.dropped || !glyph.follows(*last))
      runs.push_back({glyph, {}});
    runs.back().right = glyph.right;
    runs.back().glyphs.push_back(&glyph);
    last = &glyph;
  }
  return runs;
}

}  // namespace

void close_up_revisions(Drawing& drawing) {
  if (std::ranges::none_of(drawing.glyphs, &Glyph::struck)) return;
  constexpr double kLinesNear = 3;
  const std::vector<FigureRun> runs = figure_runs_in(drawing);
  const auto is_in_a_column = [&](const FigureRun& run) {
    return std::ranges::any_of(runs, [&](const FigureRun& other) {
      const double lines = std::abs(other.middle() - run.middle()) / run.height();
      return !other.glyphs[0]->dropped && other.overlap(run) > 0 && lines > 0.5 &&
             lines < kLinesNear;
    });
  };
  for (const FigureRun& gone : runs) {
    if (!gone.glyphs[0]->dropped) continue;
    const auto kept = std::ranges::find_if(runs, [&](const FigureRun& run) {
      return !run.glyphs[0]->dropped && run.glyphs[0]->struck != gone.glyphs[0]->struck &&
             std::abs(run.middle() - gone.middle()) < run.height() / 2 &&
             -run.overlap(gone) < kWidestGapInCell * run.glyphs[0]->size;
    });
    if (kept == runs.end() || is_in_a_column(*kept) || !is_in_a_column(gone)) continue;
    const double shift = kept->left > gone.left ? gone.left - kept->left : gone.right - kept->right;
    for (Glyph* glyph : kept->glyphs) glyph->shift = static_cast<float>(shift);
  }
}

void reject_revisions(Drawing& drawing) {
  std::map<long, GlyphLine> lines;
  for (Glyph& glyph : drawing.glyphs) {
    if (glyph.struck) glyph.dropped = false;
    if (!glyph.dropped && !glyph.is_space())
      lines[std::lround(glyph.upright().bottom)].push_back(&glyph);
  }
  for (auto& [baseline, line] : lines) {
    std::ranges::stable_sort(line, {}, [](const Glyph* glyph) { return glyph->upright().left; });
    if (std::ranges::none_of(line, &Glyph::underlined)) {
      drop_replacements(line);
    } else if (std::ranges::any_of(line, &Glyph::struck) || has_underlined_figure(line)) {
      for (Glyph* glyph : line) glyph->dropped = glyph->underlined && !glyph->struck;
    }
  }
}

}  // namespace ratecheck::pdf
