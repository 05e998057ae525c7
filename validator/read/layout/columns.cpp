#include "read/layout/columns.h"

#include <algorithm>
#include <set>
#include <utility>

#include "read/layout/headings.h"

namespace ratecheck::layout {
namespace {

// How far apart the short figures of one column may drift when proportional type is put on a grid.
constexpr double kDrift = 2;

// Phrases that stand above one another.
struct Stack {
  Column column;
  std::vector<Phrase*> phrases;
  std::set<const Line*> lines;

  Stack(const Line& line, Phrase& phrase)
      : column{phrase, phrase.figure, !phrase.figure}, phrases{&phrase}, lines{&line} {}

  bool shares_a_line(const Stack& other) const {
    return std::ranges::any_of(other.lines, [&](const Line* line) { return lines.contains(line); });
  }

  // A remark among figures may run on past them, but the column ends where they do.
  Column trimmed() const {
    Column result = column;
    if (!column.has_figures) return result;
    result.right = result.left;
    for (const Phrase* phrase : phrases) {
      if (phrase->figure) result.right = std::max(result.right, phrase->right);
    }
    return result;
  }

  void absorb(const Stack& other) {
    column.cover(other.column);
    column.has_figures = column.has_figures || other.column.has_figures;
    column.has_text = column.has_text || other.column.has_text;
    phrases.insert(phrases.end(), other.phrases.begin(), other.phrases.end());
    lines.insert(other.lines.begin(), other.lines.end());
  }
};

// Goes from left to right, merging each stack into the one before it where `belongs` says so.
template <typename Test>
void merge_neighbours(std::vector<Stack>& stacks, Test belongs) {
  std::ranges::sort(stacks, {}, [](const Stack& stack) {
    return std::pair(stack.column.left, *stack.lines.begin());
  });
  std::vector<Stack> merged;
  for (Stack& stack : stacks) {
    if (!merged.empty() && belongs(merged.back(), stack)) {
      merged.back().absorb(stack);
    } else {
      merged.push_back(std::move(stack));
    }
  }
  stacks = std::move(merged);
}

std::vector<Stack> stack_phrases(const std::vector<Line*>& body) {
  std::vector<Stack> stacks;
  std::vector<Stack> texts;
  for (Line* line : body) {
    for (Phrase& phrase : line->phrases)
      (phrase.figure ? stacks : texts).emplace_back(*line, phrase);
  }
  merge_neighbours(stacks, [](const Stack& a, const Stack& b) {
    return a.column.overlap(b.column) > 0 && !a.shares_a_line(b);
  });
  // Text goes by its left edge, since one long label may run across several columns.
  merge_neighbours(
      texts, [](const Stack& a, const Stack& b) { return lines_up(a.column.left, b.column.left); });
  // An edge that as many labels run across as start at is an indent, or a wide space in a label.
  merge_neighbours(texts, [](const Stack& a, const Stack& b) {
    if ((*a.lines.begin())->is_measured() && a.shares_a_line(b)) return false;
    const auto crossing = std::ranges::count_if(a.phrases, [&](const Phrase* phrase) {
      return phrase->left < b.column.left && phrase->right > b.column.left;
    });
    return crossing >= std::ssize(b.phrases);
  });
  std::ranges::move(texts, std::back_inserter(stacks));

  const double apart = body[0]->is_measured() ? 0 : kDrift;
  merge_neighbours(stacks, [&](const Stack& a, const Stack& b) {
    return a.column.overlap(b.column) >= -apart && !a.shares_a_line(b);
  });
  // A wide column has its text at the left and its figures at the right, with nothing between.
  merge_neighbours(stacks, [](const Stack& a, const Stack& b) {
    return !a.column.has_figures && b.column.has_figures && !a.shares_a_line(b);
  });
  return stacks;
}

void join_within_columns(Line& line) {
  std::ranges::sort(line.phrases, {}, [](const Phrase& p) { return std::pair(p.column, p.left); });
  std::vector<Phrase> joined;
  for (Phrase& phrase : line.phrases) {
    if (!joined.empty() && joined.back().column == phrase.column) {
      joined.back().append(phrase);
      continue;
    }
    if (!joined.empty()) {
      joined.back().span = std::min(joined.back().span, phrase.column - joined.back().column);
    }
    joined.push_back(std::move(phrase));
  }
  line.phrases = std::move(joined);
}

}  // namespace

std::vector<Column> assign_columns(Table table) {
  const bool has_figures = std::ranges::any_of(table, &Line::has_figure);
  std::vector<Line*> body;
  for (Line& line : table) {
    if (has_figures ? line.has_figure() : line.has_columns()) body.push_back(&line);
  }
  if (body.empty()) return {};

  const std::vector<Stack> stacks = stack_phrases(body);
  std::vector<Column> columns;
  for (const Stack& stack : stacks) {
    for (Phrase* phrase : stack.phrases) phrase->column = static_cast<int>(columns.size());
    // A long label must not draw the next column's heading to its own.
    if (!columns.empty()) columns.back().right = std::min(columns.back().right, stack.column.left);
    columns.push_back(stack.trimmed());
  }
  place_headings(table, body, columns);
  for (Line& line : table) join_within_columns(line);
  return columns;
}

}  // namespace ratecheck::layout
