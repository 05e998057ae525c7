#include "read/layout/headings.h"

#include <algorithm>
#include <optional>
#include <ranges>
#include <utility>

namespace ratecheck::layout {
namespace {

// How far from the end of a column's figures its heading may end, when it touches the next.
constexpr double kReach = 3.5;

bool stands_over(const Extent& heading, const Column& column) {
  // A heading set to the left starts where the figures before it end, give or take a character.
  if (column.has_figures && lines_up(heading.left, column.right) && heading.width() > kReach) {
    return false;
  }
  return heading.overlap(column) > 0;
}

// Nothing, if the heading is over no column and there are no figures just to its right.
std::optional<std::size_t> column_under(const Extent& heading, const std::vector<Column>& columns) {
  std::optional<std::size_t> best;
  // A wide remark in one column must not draw the heading of the narrow marks in the next.
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (!columns[i].has_figures && columns[i].width() < kReach &&
        std::abs(columns[i].middle() - heading.middle()) < 0.1)
      return i;
  }
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const Column& column = columns[i];
    if (column.has_text && lines_up(column.left, heading.left)) return i;
    if (stands_over(heading, column)) {
      if (!best || heading.overlap(column) > heading.overlap(columns[*best])) best = i;
    } else if (!best && column.left >= heading.right) {
      return column.has_figures || column.left - heading.right < kReach ? std::optional(i) : best;
    }
  }
  return best;
}

// The word that starts nearest to `position`, other than the first. 0 if none is within `slack`.
std::size_t word_starting_at(const Phrase& phrase, double position, double slack) {
  std::size_t best = 0;
  for (std::size_t i = 1; i < phrase.words.size(); ++i) {
    const double distance = std::abs(phrase.words[i].left - position);
    if (distance >= slack) continue;
    slack = distance;
    best = i;
  }
  return best;
}

void split_line_at(Line& line, double position, double slack) {
  for (auto phrase = line.phrases.begin(); phrase != line.phrases.end(); ++phrase) {
    if (phrase->left >= position - slack) return;
    if (const std::size_t word = word_starting_at(*phrase, position, slack)) {
      Phrase rest = phrase->split_at(word);
      line.phrases.insert(phrase + 1, std::move(rest));
      return;
    }
  }
}

// In the lowest heading each column has its own words, so a phrase that leaves the next column
// without any is two headings that touch.
void split_lowest_heading(Line& line, const std::vector<Column>& columns) {
  for (std::size_t i = 1; i < columns.size(); ++i) {
    const Column& before = columns[i - 1];
    const Column& column = columns[i];
    const bool headed = std::ranges::any_of(line.phrases, [&](const Phrase& phrase) {
      return phrase.left >= before.right - kReach && column_under(phrase, columns) == i;
    });
    if (headed) continue;
    if (before.has_figures) {
      split_line_at(line, before.right + 1, kReach);
    } else if (column.has_text) {
      split_line_at(line, column.left, 1.5);
    }
  }
}

// Higher up, a phrase may span columns. It is two only if both parts line up with headings below.
void split_upper_heading(Line& line, const Line& lowest) {
  for (std::size_t i = 1; i < lowest.phrases.size(); ++i) {
    const Phrase& first = lowest.phrases[i - 1];
    const Phrase& second = lowest.phrases[i];
    const auto some_phrase = [&](auto test) { return std::ranges::any_of(line.phrases, test); };
    if (some_phrase([&](const Phrase& p) {
          return lines_up(p.left, first.left) && p.right > second.left;
        })) {
      split_line_at(line, second.left, 1.5);
    } else if (some_phrase([&](const Phrase& p) {
                 return lines_up(p.right, second.right) && p.left < first.right;
               })) {
      split_line_at(line, first.right + 1, 1.5);
    }
  }
}

void add_empty_columns(const Line& heading, const std::vector<Line*>& body,
                       std::vector<Column>& columns) {
  std::vector<Column> added;
  for (const Phrase& phrase : heading.phrases) {
    const auto under = column_under(phrase, columns);
    const bool outdone = under && phrase.overlap(columns[*under]) <= 0 &&
                         std::ranges::any_of(heading.phrases, [&](const Phrase& other) {
                           return other.left > phrase.left && column_under(other, columns) == under;
                         });
    if (!under || outdone) added.push_back({phrase, false, true});
  }
  for (const Column& column : added) {
    const auto place = std::ranges::upper_bound(columns, column.left, {}, &Column::left);
    const auto index = place - columns.begin();
    columns.insert(place, column);
    for (Line* line : body) {
      for (Phrase& phrase : line->phrases) phrase.column += phrase.column >= index ? 1 : 0;
    }
  }
}

void add_last_columns(const Line& heading, std::vector<Column>& columns) {
  if (!heading.has_columns()) return;
  for (const Phrase& phrase : heading.phrases) {
    if (phrase.left > columns.back().right) columns.push_back({phrase, false, true});
  }
}

std::size_t nearest_column(const Extent& extent, const std::vector<Column>& columns) {
  const auto nearest = std::ranges::max_element(
      columns, {}, [&](const Column& column) { return extent.overlap(column); });
  return static_cast<std::size_t>(nearest - columns.begin());
}

void place(Phrase& phrase, const std::vector<Column>& columns, bool may_span) {
  std::size_t first = column_under(phrase, columns).value_or(nearest_column(phrase, columns));
  std::size_t last = first;
  const auto covers = [&](const Column& column) {
    return may_span && column.has_figures && stands_over(phrase, column);
  };
  while (first > 0 && covers(columns[first - 1])) --first;
  while (last + 1 < columns.size() && covers(columns[last + 1])) ++last;
  phrase.column = static_cast<int>(first);
  phrase.span = static_cast<int>(last - first + 1);
}

// It starts at the margin, or has blank space on both sides.
bool is_prose(Table table, std::size_t index, const std::vector<Column>& columns) {
  const Line& line = table[index];
  if (line.has_columns()) return false;
  return line.phrases[0].left <= columns[0].left ||
         (line.after_gap && (index + 1 == table.size() || table[index + 1].after_gap));
}

}  // namespace

void place_headings(Table table, const std::vector<Line*>& body, std::vector<Column>& columns) {
  const Line* lowest = nullptr;  // The last line in columns above the next row of figures.
  std::vector<std::pair<Line*, bool>> placed;
  const std::size_t first_values = first_row_of_values(table);
  for (std::size_t i = table.size(); i-- > 0;) {
    Line& line = table[i];
    if (std::ranges::binary_search(body, &line)) {
      // A row of years or ages is the lowest heading, so the words above it may span columns.
      lowest = i + 1 == first_values && &line == body.front() ? &line : nullptr;
    } else if (!is_prose(table, i, columns)) {
      placed.emplace_back(&line, lowest != nullptr || !line.has_columns());
      if (lowest != nullptr) {
        // Measured words that stand alone on their line are a title, whatever they line up with.
        if (line.has_columns() || !line.is_measured()) split_upper_heading(line, *lowest);
      } else if (line.has_columns()) {
        split_lowest_heading(line, columns);
        lowest = &line;
      }
      // Only the headings that wrap may reach down to the lowest line.
      const bool is_fuller = lowest != nullptr && line.is_measured() &&
                             line.phrases.size() > 2 * lowest->phrases.size();
      if ((lowest == &line || is_fuller) && &line < body.front())
        add_empty_columns(line, body, columns);
      if (lowest != nullptr && line.is_measured() && &line < body.front())
        add_last_columns(line, columns);
    }
  }
  for (const auto& [line, may_span] : placed) {
    for (Phrase& phrase : line->phrases) place(phrase, columns, may_span);
  }
}

}  // namespace ratecheck::layout
