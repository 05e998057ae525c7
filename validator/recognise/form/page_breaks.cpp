#include "recognise/form/page_breaks.h"

#include <algorithm>

#include "table/row_kind.h"

namespace ratecheck {
namespace {

using Lines = std::span<const Line>;

bool is_row_of_figures(const Line& line) {
  return line.has_figures && kind_of_row(line.row()) == RowKind::figures &&
         !is_page_foot(line.row());
}

// "Exhibit 4" may be a page's foot, but anywhere else it is the next title.
bool numbers_page(const Line& line) {
  static const Pattern kPage(R"(^page \d+( of \d+)?$)");
  const bool ends_page =
      line.place.page->number > 0 && &line.row() == &line.place.page->rows.back();
  return ends_page ? is_page_foot(line.row()) : kPage.matches(line.labels[0]);
}

// Whether `between` only turns the page and says again what `head` said, down to its last line.
bool repeats_on_new_page(Lines between, Lines head, const Line& last_row) {
  const auto says_the_same = [](const Line& a, const Line& b) { return a.labels == b.labels; };
  const auto is_repeat = [&](const Line& line) {
    return numbers_page(line) ||
           std::ranges::any_of(head, [&](const Line& old) { return says_the_same(old, line); });
  };
  return !head.empty() && says_the_same(between.back(), head.back()) &&
         (between.back().place.page->number != last_row.place.page->number ||
          std::ranges::any_of(between, numbers_page)) &&
         std::ranges::all_of(between, is_repeat);
}

// Rows that start again, or follow a total, are another table under the same heading.
bool goes_on(Lines body, const Line& last_row, const Line& next, const Vocabulary& vocabulary) {
  const auto has_same_key = [&](const Line& row) {
    return row.labels[0] == next.labels[0] && is_row_of_figures(row);
  };
  return std::ranges::none_of(body, has_same_key) &&
         !vocabulary.read(last_row.labels[0]).is(concepts::kTotal);
}

}  // namespace

std::vector<Line> without_page_breaks(Lines lines, const Vocabulary& vocabulary) {
  std::vector<Line> kept;
  auto copied = lines.begin();
  Lines head;
  auto words = lines.begin();  // The first line after the last row of figures.
  for (auto row = lines.begin(); row != lines.end(); ++row) {
    if (!is_row_of_figures(*row)) continue;
    const Lines between(words, row);
    if (!between.empty()) {
      if (words != lines.begin() && repeats_on_new_page(between, head, words[-1]) &&
          goes_on({head.end(), words}, words[-1], *row, vocabulary)) {
        kept.insert(kept.end(), copied, words);
        copied = row;
      } else {
        head = between;
      }
    }
    words = row + 1;
  }
  if (!kept.empty()) kept.insert(kept.end(), copied, lines.end());
  return kept;
}

}  // namespace ratecheck
