#include "rating/manual/table_headings.h"

#include <algorithm>
#include <limits>
#include <set>

#include "figure/strings.h"
#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

// Text has no merged cells, so an upper heading stands for the blanks after it as well.
std::vector<std::vector<std::string>> headings_as_printed(const Outline& outline,
                                                          const std::vector<int>& columns,
                                                          bool is_text) {
  std::vector<std::vector<std::string>> headings;
  std::set<int> starts;
  for (const Row* row : outline.heading) {
    std::vector<std::string>& line = headings.emplace_back();
    const bool carries = is_text && row != outline.heading.back();
    for (const int column : columns) {
      const auto cells = outline.cells_of(*row);
      const auto over = std::ranges::find_if(cells, [&](const Cell& cell) {
        return cell.column <= column && column < cell.column + cell.span;
      });
      const bool is_carried = carries && !line.empty() && !starts.contains(column) &&
                              outline.heading.back()->at(column) != nullptr &&
                              outline.heading.back()->at(columns[line.size() - 1]) != nullptr;
      line.push_back(over != cells.end() ? collapse_spaces(over->text)
                     : is_carried        ? line.back()
                                         : "");
    }
    // A heading may stand just clear of its figures.
    for (const Cell& cell : outline.cells_of(*row)) {
      starts.insert(cell.column);
      const auto next = static_cast<std::size_t>(std::ranges::lower_bound(columns, cell.column) -
                                                 columns.begin());
      const bool is_clear = next == columns.size() || columns[next] >= cell.column + cell.span;
      if (is_clear && next > 0 && row == outline.heading.back() && line[next - 1].empty())
        line[next - 1] = collapse_spaces(cell.text);
    }
  }
  return headings;
}

// Words over some of a row of numbers, as "Number of Families" is, are the heading of them all.
void spread_over_numbers(std::vector<std::vector<std::string>>& headings,
                         const Vocabulary& vocabulary) {
  if (headings.size() < 2) return;
  const std::vector<std::string>& lowest = headings.back();
  std::vector<std::string>& upper = headings.end()[-2];
  const auto is_numeric = [](const std::string& text) {
    return !text.empty() && is_one_of(text[0], "$0123456789");
  };
  const auto first =
      std::find_if_not(lowest.rbegin(), lowest.rend(), is_numeric).base() - lowest.begin();
  const auto over = std::span(upper).subspan(static_cast<std::size_t>(first));
  if (over.size() < 2 || std::ranges::count(over, "") == 0 || std::ranges::any_of(over, is_numeric))
    return;
  // Coverages each head their own column, over a line of basic limits.
  const auto is_coverage = [&](const std::string& text) {
    return vocabulary.read(text).is_coverage;
  };
  if (std::ranges::count_if(over, is_coverage) > 1 &&
      std::ranges::adjacent_find(over) == over.end())
    return;
  std::string words;
  for (auto part = over.begin(); part != over.end(); ++part) {
    if (std::find(over.begin(), part, *part) == part) append_words(words, *part);
  }
  std::ranges::fill(over, words);
}

// "Single" and "Married", over "Male, Female, Male, Female", each head an equal share.
void spread_over_repeats(std::vector<std::vector<std::string>>& headings) {
  if (headings.size() < 2) return;
  const std::vector<std::string>& lowest = headings.back();
  std::vector<std::string>& upper = headings.end()[-2];
  std::vector<std::string> groups = upper;
  std::erase(groups, "");
  groups.erase(std::ranges::unique(groups).begin(), groups.end());
  const auto before_last = std::find(lowest.rbegin() + 1, lowest.rend(), lowest.back());
  const auto width = static_cast<std::size_t>(before_last - lowest.rbegin());
  if (groups.size() < 2 || width < 2 || width * groups.size() >= lowest.size()) return;
  const std::size_t first = lowest.size() - width * groups.size();
  const auto repeats = std::span(lowest).subspan(first);
  if (!std::ranges::equal(repeats.subspan(width), repeats.first(repeats.size() - width))) return;
  for (std::size_t i = 0; i < upper.size(); ++i)
    upper[i] = i < first ? "" : groups[(i - first) / width];
}

// The words of a cell that stand on a line above all the other cells' words.
std::size_t length_above_others(const Row& row, const Cell& cell) {
  float top = std::numeric_limits<float>::infinity();
  for (const PrintedWord& word : row.words) {
    if (word.column != cell.column) top = std::min(top, word.frame.top);
  }
  std::size_t length = 0;
  for (const PrintedWord& word : row.words) {
    if (word.column == cell.column && (word.frame.top + word.frame.bottom) / 2 < top)
      length = static_cast<std::size_t>(word.end);
  }
  return length;
}

// Centred over an odd number of codes or bands, their heading passes for part of the middle one's.
void lift_heading_of_all(const Outline& outline, const std::vector<int>& columns,
                         std::vector<std::vector<std::string>>& headings,
                         const Vocabulary& vocabulary) {
  constexpr std::size_t kLongestCode = 4;
  if (headings.size() != 1 || columns.size() < 4) return;
  const std::vector<std::string> line = headings[0];
  const auto is_a_key = [&](const std::string& text) {
    return !text.empty() && (text.size() <= kLongestCode || RateKey(text).is_band()) &&
           !vocabulary.read(text).is_coverage;
  };
  const auto after = static_cast<std::size_t>(
      std::find_if_not(line.rbegin(), line.rend(),
                       [&](const std::string& text) {
                         const Cell* cell = outline.heading[0]->at(
                             columns[static_cast<std::size_t>(&text - line.data())]);
                         return is_a_key(text) && cell != nullptr &&
                                length_above_others(*outline.heading[0], *cell) == 0;
                       }) -
      line.rbegin());
  if (after == 0 || 2 * after + 1 >= line.size()) return;
  const std::size_t middle = line.size() - 1 - after;
  const Cell* cell = outline.heading[0]->at(columns[middle]);
  const std::size_t length = cell == nullptr ? 0 : length_above_others(*outline.heading[0], *cell);
  if (length == 0 || length + 1 >= line[middle].size() ||
      !is_a_key(line[middle].substr(length + 1)))
    return;
  headings[0][middle].erase(0, length + 1);
  headings.insert(headings.begin(), std::vector<std::string>(line.size()));
  std::fill(headings[0].begin() + static_cast<std::ptrdiff_t>(middle - after), headings[0].end(),
            line[middle].substr(0, length));
}

}  // namespace

std::vector<std::vector<std::string>> headings_over(const Outline& outline,
                                                    const std::vector<int>& columns, bool is_text,
                                                    const Vocabulary& vocabulary) {
  std::vector<std::vector<std::string>> headings = headings_as_printed(outline, columns, is_text);
  lift_heading_of_all(outline, columns, headings, vocabulary);
  spread_over_numbers(headings, vocabulary);
  spread_over_repeats(headings);
  return headings;
}

}  // namespace ratecheck
