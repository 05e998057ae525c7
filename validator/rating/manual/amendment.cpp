// Replacement pages, laid over the manual that they amend. Text has no pages, so the unit is a
// part: what runs from a heading or the top of a page to the next.
#include <algorithm>
#include <map>
#include <set>

#include "rating/manual/pieces.h"
#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

struct ManualPart {
  std::span<const Piece> pieces;
  std::set<std::string> lines;  // Each row counts twice: by its key, and whole.
};

void add_lines_of(const Piece& piece, std::set<std::string>& lines) {
  if (!piece.text.empty()) lines.insert(code_of(piece.text));
  for (const std::vector<std::string>& heading : piece.headings) {
    for (const std::string& text : heading) lines.insert(code_of(text));
  }
  for (const RateRow& row : piece.rows) {
    std::string whole;
    for (const RateCell& cell : row) whole += code_of(cell.text) + "|";
    lines.insert(code_of(row[0].text));
    lines.insert(std::move(whole));
  }
}

std::vector<ManualPart> parts_of_manual(std::span<const Piece> pieces) {
  const auto opens = [](const Piece& piece) { return piece.kind <= Piece::Kind::heading; };
  std::vector<ManualPart> parts;
  while (!pieces.empty()) {
    const auto end = std::find_if(std::ranges::find_if_not(pieces, opens), pieces.end(), opens);
    ManualPart& part = parts.emplace_back(ManualPart{{pieces.begin(), end}});
    for (const Piece& piece : part.pieces) add_lines_of(piece, part.lines);
    pieces = {end, pieces.end()};
  }
  return parts;
}

std::string last_heading_of(const ManualPart& part) {
  std::string heading;
  for (const Piece& piece : part.pieces) {
    if (piece.kind == Piece::Kind::heading) heading = code_of(piece.text);
  }
  return heading;
}

double likeness_of_parts(const ManualPart& a, const ManualPart& b) {
  constexpr double kForSameHeading = 0.3;
  const auto shared = static_cast<double>(std::ranges::count_if(
      a.lines, [&](const std::string& line) { return b.lines.contains(line); }));
  if (shared == 0) return 0;
  const std::string heading = last_heading_of(a);
  return shared / (static_cast<double>(a.lines.size() + b.lines.size()) - shared) +
         (heading == last_heading_of(b) ? kForSameHeading : 0);
}

}  // namespace

Pieces amended(const Pieces& whole, const Pieces& replacements) {
  constexpr double kLeastLikeness = 0.45;
  const std::vector<ManualPart> old_parts = parts_of_manual(whole);
  const std::vector<ManualPart> new_parts = parts_of_manual(replacements);
  std::map<std::size_t, const ManualPart*> replacing;
  std::multimap<std::size_t, const ManualPart*> following;
  std::size_t last = 0;
  for (const ManualPart& part : new_parts) {
    double best = kLeastLikeness;
    std::optional<std::size_t> found;
    // Pages come in order, so of equals it is the first after the last that was replaced.
    for (std::size_t step = 0; step < old_parts.size(); ++step) {
      const std::size_t i = (last + step) % old_parts.size();
      const double alike = replacing.contains(i) ? 0 : likeness_of_parts(part, old_parts[i]);
      if (alike <= best) continue;
      best = alike;
      found = i;
    }
    if (found) {
      replacing[last = *found] = &part;
    } else {
      following.emplace(last, &part);
    }
  }
  Pieces pieces;
  const auto add = [&](const ManualPart& part) {
    pieces.insert(pieces.end(), part.pieces.begin(), part.pieces.end());
  };
  for (std::size_t i = 0; i < old_parts.size(); ++i) {
    add(replacing.contains(i) ? *replacing[i] : old_parts[i]);
    for (auto [entry, end] = following.equal_range(i); entry != end; ++entry) add(*entry->second);
  }
  return pieces;
}

}  // namespace ratecheck
