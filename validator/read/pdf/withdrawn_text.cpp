#include "read/pdf/withdrawn_text.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <span>

#include "read/pdf/box_index.h"
#include "read/pdf/scans.h"

namespace ratecheck::pdf {
namespace {

using Glyphs = std::span<Glyph>;

template <typename Test>
std::vector<Glyphs> split_glyphs(Glyphs glyphs, Test goes_on) {
  std::vector<Glyphs> parts;
  std::size_t start = 0;
  for (std::size_t end = 1; end <= glyphs.size(); ++end) {
    if (end < glyphs.size() && goes_on(glyphs[end - 1], glyphs[end])) continue;
    parts.push_back(glyphs.subspan(start, end - start));
    start = end;
  }
  return parts;
}

Box extent_of_glyphs(Glyphs glyphs) {
  Box box = glyphs.front();
  box.cover(glyphs.back());
  return box;
}

// Slanted headings and chart labels are small and dark, and a large title is dark.
void drop_watermarks(Glyphs glyphs) {
  constexpr double kLargeType = 20;
  constexpr double kHugeType = 30;
  for (Glyph& glyph : glyphs) {
    if (glyph.slanted ? glyph.pale || glyph.size >= kLargeType
                      : glyph.pale && glyph.size >= kHugeType)
      glyph.dropped = true;
  }
}

bool is_printed_over(const Glyph& again, const Glyph& first) {
  // Less than the advance, or "ll" would be one letter.
  const double slack = std::min(0.1 * first.size, 0.4 * first.upright().width());
  return again.code == first.code && again.character == first.character &&
         std::abs(again.left - first.left) <= slack && std::abs(again.top - first.top) <= slack;
}

// A printer that has no bold face strikes each character, or each string, two or more times.
void drop_second_impressions(Glyphs glyphs) {
  Glyphs kept;
  const auto same_string = [](const Glyph& a, const Glyph& b) { return a.string == b.string; };
  for (const Glyphs string : split_glyphs(glyphs, same_string)) {
    if (std::ranges::equal(string, kept, is_printed_over) && !kept[0].dropped &&
        !kept[0].invisible && !kept[0].clipped) {
      for (Glyph& glyph : string) glyph.dropped = true;
    } else {
      kept = string;
    }
  }
}

bool hides(const Mark& mark, const Glyph& glyph) {
  const double across = 0.25 * glyph.width();
  const double down = 0.25 * glyph.height();
  return mark.holds(glyph.left + across, glyph.top + down) &&
         mark.holds(glyph.right - across, glyph.bottom - down);
}

// How high a thin line crosses a glyph, in sizes of the type. Nothing if it is no such line.
std::optional<double> rise_of(const Mark& mark, const Glyph& glyph) {
  const Box line = turned_back(mark, glyph.turns);
  const Box letter = glyph.upright();
  if (line.height() >= 0.2 * glyph.size || line.width() <= 0.7 * letter.width() ||
      line.left > letter.centre() || line.right < letter.centre())
    return std::nullopt;
  return (letter.bottom - line.middle()) / glyph.size;
}

bool strikes(const Mark& mark, const Glyph& glyph) {
  const auto rise = rise_of(mark, glyph);
  return rise && *rise > 0.15 && *rise < 0.5;
}

bool underlines(const Mark& mark, const Glyph& glyph) {
  const auto rise = rise_of(mark, glyph);
  return rise && *rise > -0.25 && *rise < 0.05;
}

// A table's border or a chart's grid may cross text too, but runs on far beyond it.
double share_of(const Mark& mark, const std::vector<Glyph*>& glyphs) {
  double length = 0;
  for (const Glyph* glyph : glyphs) length += glyph->upright().width();
  return length / std::max(mark.width(), mark.height());
}

// Calls `visit` once with each mark and each glyph near it.
template <typename Visit>
void for_marked_glyphs(const Drawing& drawing, const std::vector<Mark>& marks,
                       const std::vector<Glyphs>& stretches, Visit visit) {
  if (marks.empty()) return;
  BoxIndex<Mark> index(drawing.page);
  for (const Mark& mark : marks) index.add(mark);
  std::vector<const Mark*> near;
  for (const Glyphs stretch : stretches) {
    near.clear();
    index.any(extent_of_glyphs(stretch), [&](const Mark& mark) {
      near.push_back(&mark);
      return false;
    });
    std::ranges::sort(near);
    near.erase(std::ranges::unique(near).begin(), near.end());
    for (const Mark* mark : near) {
      for (Glyph& glyph : stretch) visit(*mark, glyph);
    }
  }
}

bool is_covered_by(const Mark& mark, const Glyph& glyph, const Drawing& drawing) {
  return mark.opaque && &glyph < drawing.glyphs.data() + mark.glyphs_before && hides(mark, glyph);
}

void drop_covered_and_struck(Drawing& drawing, const std::vector<Glyphs>& stretches) {
  std::map<const Mark*, std::vector<Glyph*>> crossed;
  std::map<const Mark*, std::vector<Glyph*>> underlined;
  for_marked_glyphs(drawing, drawing.rectangles, stretches, [&](const Mark& mark, Glyph& glyph) {
    if (is_covered_by(mark, glyph, drawing)) {
      glyph.dropped = true;
    } else if (strikes(mark, glyph)) {
      crossed[&mark].push_back(&glyph);
    } else if (underlines(mark, glyph)) {
      underlined[&mark].push_back(&glyph);
    }
  });
  for (const auto& [mark, glyphs] : crossed) {
    if (share_of(*mark, glyphs) < 0.6) continue;
    for (Glyph* glyph : glyphs) glyph->dropped = glyph->struck = true;
  }
  for (const auto& [mark, glyphs] : underlined) {
    if (share_of(*mark, glyphs) < 0.9) continue;
    for (Glyph* glyph : glyphs) glyph->underlined = true;
  }

  // Some scanners put their text under the picture, where others make it invisible.
  const bool is_scan = has_large_pictures(drawing);
  for_marked_glyphs(drawing, drawing.pictures, stretches, [&](const Mark& mark, Glyph& glyph) {
    if (is_covered_by(mark, glyph, drawing)) (is_scan ? glyph.ocr : glyph.dropped) = true;
  });
}

// It is a figure of which nothing shows, or lies in a part of a page that was cropped off.
bool is_clipped_away(Glyphs stretch) {
  const auto is_letter = [](const Glyph& glyph) {
    return glyph.character >= 'A' && glyph.character <= 'z';
  };
  return std::ranges::all_of(stretch, &Glyph::clipped_far) ||
         (std::ranges::none_of(stretch, is_letter) &&
          std::ranges::all_of(
              stretch, [](const Glyph& glyph) { return glyph.clipped || glyph.is_space(); }));
}

// The part of a label that its cell cuts off still says what the row is, so it goes only where it
// would run into text that shows.
void drop_unseen(Drawing& drawing, const std::vector<Glyphs>& stretches) {
  const auto is_unseen = [](const Glyph& glyph) {
    return (glyph.clipped || glyph.invisible) && !glyph.is_space();
  };
  if (std::ranges::none_of(drawing.glyphs, is_unseen)) return;
  const auto shows = [&](const Glyph& glyph) {
    return !is_unseen(glyph) && !glyph.is_space() && !glyph.dropped;
  };
  BoxIndex<Glyph> shown(drawing.page);
  for (const Glyph& glyph : drawing.glyphs) {
    if (shows(glyph)) shown.add(glyph);
  }
  for (const Glyphs stretch : stretches) {
    const auto collides = [&](const Glyph& glyph) {
      return is_unseen(glyph) && shown.any(glyph, [&](const Glyph& other) {
        return (&other < stretch.data() || &other > &stretch.back()) &&
               std::abs(other.upright().bottom - glyph.upright().bottom) < 0.5 * glyph.size;
      });
    };
    const bool goes = is_clipped_away(stretch) || std::ranges::any_of(stretch, collides);
    for (Glyph& glyph : stretch) {
      if (goes && is_unseen(glyph)) glyph.dropped = true;
      if (glyph.invisible) glyph.ocr = true;
    }
  }
}

// What is left of a figure that has lost some of its digits may not be what was meant.
void doubt_remnants(Glyphs glyphs) {
  for (std::size_t i = 1; i < glyphs.size(); ++i) {
    Glyph& before = glyphs[i - 1];
    Glyph& glyph = glyphs[i];
    const Glyph& lost = before.dropped ? before : glyph;
    const bool is_hidden_digit =
        lost.clipped && (lost.is_digit() || lost.character == ',' || lost.character == '.');
    if (before.dropped != glyph.dropped && is_hidden_digit && glyph.follows(before))
      before.doubtful = glyph.doubtful = true;
  }
}

}  // namespace

void drop_withdrawn_text(Drawing& drawing) {
  const std::vector<Glyphs> stretches =
      split_glyphs(drawing.glyphs,
                   [](const Glyph& before, const Glyph& glyph) { return glyph.follows(before); });
  drop_watermarks(drawing.glyphs);
  drop_covered_and_struck(drawing, stretches);
  drop_second_impressions(drawing.glyphs);
  drop_unseen(drawing, stretches);
  doubt_remnants(drawing.glyphs);
}

}  // namespace ratecheck::pdf
