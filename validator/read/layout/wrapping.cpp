#include "read/layout/wrapping.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "figure/strings.h"
#include "read/characters.h"
#include "read/layout/figure_words.h"

namespace ratecheck::layout {
namespace {

// A cell's padding, and the play between proportional type and a grid of characters.
constexpr double kMargin = 3;
constexpr double kLineHeight = 1.8;

bool starts_in_lower_case(const Phrase& phrase) {
  const std::string& word = phrase.words.front().text;
  // A letter by itself numbers a line.
  if (phrase.words.size() == 1 && word.size() == 1) return false;
  return word[0] >= 'a' && word[0] <= 'z' && !word.ends_with('.') && !word.ends_with(')');
}

// "1a x 1b", or "(3 + 5a) / 5b". Under a row of figures, it is that row's.
bool is_only_a_formula(const Line& line) {
  const std::vector<Word>& words = line.phrases[0].words;
  const auto is_sign = [](const Word& word) {
    return word.text == "×" || word.text == "÷" || word.text == "x" || word.text == "/";
  };
  return !line.has_columns() && is_one_of(words[0].text[0], "([0123456789") &&
         !is_line_label(words[0].text) && std::ranges::any_of(words, is_sign);
}

bool is_key(const Phrase& phrase) { return is_column_key(phrase.words.front().text); }

void prepend(Phrase& phrase, Phrase start) {
  // A word that was broken at its hyphen is one word again.
  std::string& last = start.words.back().text;
  if (last.size() > 1 && last.ends_with('-') && phrase.words[0].gap != Word::Gap::unknown) {
    phrase.words[0].text.insert(0, last);
    start.words.pop_back();
  }
  start.append(phrase);
  phrase.words = std::move(start.words);
}

bool is_numbered(const Line& line) {
  return !line.phrases.empty() && is_line_label(line.phrases[0].text());
}

// A row's number may stand on the first line of its label and its figures on the last. Gives that
// last line, unless the numbered line heads a group of rows.
Line* end_of_numbered_row(Table lines) {
  if (!is_numbered(lines[0]) || lines[0].has_figure() || !lines[0].has_columns()) return nullptr;
  Line* end = nullptr;
  for (Line& line : lines.subspan(1)) {
    if (line.after_gap || line.phrases.empty() || is_numbered(line)) break;
    const Phrase& label = line.phrases[0];
    if (label.column != lines[0].phrases[1].column || label.figure) return nullptr;
    if (!line.has_figure()) continue;
    const std::string& word = label.words[0].text;
    const bool is_item = word.size() <= 5 && (word.ends_with(')') || word.ends_with('.'));
    if (end != nullptr || is_item) return nullptr;
    end = &line;
  }
  return end;
}

// Moves a line's words to the start of the cells of `end`, but never into a figure.
void move_down(Line& line, Line& end) {
  std::vector<Phrase> kept;
  for (Phrase& phrase : line.phrases) {
    Phrase* rest = phrase_in(end, phrase.column);
    if (rest == nullptr) {
      const auto place = std::ranges::upper_bound(end.phrases, phrase.column, {}, &Phrase::column);
      end.phrases.insert(place, std::move(phrase));
    } else if (rest->figure) {
      kept.push_back(std::move(phrase));
    } else {
      prepend(*rest, std::move(phrase));
    }
  }
  line.phrases = std::move(kept);
}

void join_numbered_rows(Table table) {
  for (std::size_t i = 0; i < table.size(); ++i) {
    Line* const end = end_of_numbered_row(table.subspan(i));
    if (end == nullptr) continue;
    for (Line* line = end; line != &table[i];) move_down(*--line, *end);
  }
}

// The first row of a table may have only "None" or "N/A" where the others have figures.
bool is_row_without_figures(const Line& line) {
  return line.has_columns() &&
         std::all_of(line.phrases.begin() + 1, line.phrases.end(), [](const Phrase& phrase) {
           const std::string text = lower_case(phrase.text());
           return text == "none" || text == "n/a" || text == "included" || text == "no charge";
         });
}

// So may lettered lines, and the rows of a table that assigns tiers.
bool is_row_of_codes(const Line& line) {
  const auto is_short = [](const Phrase& phrase) { return phrase.text().size() <= 2; };
  const std::string first = line.phrases[0].text();
  return line.phrases.size() > 2 && line.phrases[0].column == 0 &&
         ((first.size() == 1 && is_letter(first[0])) ||
          std::ranges::all_of(line.phrases, is_short));
}

// A title, which may happen to line up with a heading.
bool is_in_larger_type(const Phrase& upper, const Phrase& lower) {
  return !upper.words[0].ocr && upper.words[0].height > 1.08 * lower.words[0].height;
}

// Measured headings need no guessing: what stands in one column, set alike, is one heading. Figures
// and column keys among them keep their own lines.
void join_stacked_headings(Table headings) {
  // So many lines are the rows of a table of words.
  constexpr std::ptrdiff_t kMostLines = 9;
  if (std::ranges::count_if(headings, &Line::has_columns) > kMostLines) return;
  // Where headings wrap within their cells, the lines that are left are rows.
  const bool wraps = std::ranges::any_of(headings, [](const Line& line) {
    return std::ranges::any_of(line.phrases, [](const Phrase& phrase) {
      return std::ranges::adjacent_find(phrase.words, [](const Word& a, const Word& b) {
               return b.left < a.right - 1;
             }) != phrase.words.end();
    });
  });
  for (std::size_t i = 0; i + 1 < headings.size(); ++i) {
    Line& upper = headings[i];
    Line& lower = headings[i + 1];
    if (lower.after_gap || upper.phrases.empty() || lower.phrases.empty() ||
        is_row_without_figures(lower) || is_row_of_codes(lower))
      continue;
    if (!lower.has_columns()) {
      // The first column's heading may be set a little lower than the rest.
      const bool is_low = lower.phrases[0].column < upper.phrases[0].column &&
                          upper.has_columns() && !is_key(upper.phrases[0]) &&
                          *lower.middle - *upper.middle < kLineHeight;
      if (is_low) move_down(upper, lower);
      if (is_low || !upper.has_columns()) continue;
    }
    if (upper.phrases[0].column == 0 && upper.phrases[0].words.back().text.ends_with(':')) continue;
    const bool heads_most =
        !wraps && upper.has_columns() && upper.phrases.size() * 4 >= lower.phrases.size() * 3;
    std::erase_if(upper.phrases, [&](const Phrase& phrase) {
      Phrase* below = phrase_in(lower, phrase.column);
      if (below == nullptr || phrase.span > 1 || phrase.figure || below->figure || is_key(phrase) ||
          is_key(*below) || !is_set_like(phrase, *below) || is_in_larger_type(phrase, *below)) {
        return false;
      }
      // Set to the left over a few columns, it is a title or the heading of a group.
      const bool only_left = std::abs(phrase.left - below->left) < 0.2 &&
                             (wraps || std::abs(phrase.middle() - below->middle()) >= 0.2);
      if (only_left && !heads_most && (wraps || !starts_in_lower_case(*below))) return false;
      prepend(*below, phrase);
      return true;
    });
  }
}

class Joiner {
 public:
  Joiner(Table table, const std::vector<Column>& columns)
      : table_(table), columns_(columns), starts_(columns.size() + 1, kFar) {
    for (const Line& line : table) {
      for (const Phrase& phrase : line.phrases) {
        double& start = starts_[static_cast<std::size_t>(phrase.column)];
        if (phrase.span == 1) start = std::min(start, phrase.left);
      }
    }
  }

  void run() {
    bool in_body = false;
    for (std::size_t i = 0; i + 1 < table_.size(); ++i) {
      Line& upper = table_[i];
      Line& lower = table_[i + 1];
      in_body = in_body || upper.has_figure();
      if (lower.after_gap || upper.phrases.empty() || lower.phrases.empty()) continue;
      if (i > 0 && table_[i - 1].has_figure() && is_only_a_formula(upper)) continue;
      if (!upper.has_figure() && !lower.has_figure() && is_heading(lower, in_body)) {
        if (in_body || !upper.is_measured()) join_headings(upper, lower);
      } else if (!upper.has_figure() && (in_body || !upper.has_columns())) {
        join_label_down(upper, lower, in_body);
      } else if (upper.has_figure() && !lower.has_figure() && ends_label(upper, i + 1)) {
        phrase_in(upper, lower.phrases[0].column)->append(lower.phrases[0]);
        lower.phrases.clear();
      }
    }
  }

 private:
  static constexpr double kFar = std::numeric_limits<double>::infinity();

  const Column& column_of(const Phrase& phrase) const {
    return columns_[static_cast<std::size_t>(phrase.column)];
  }

  bool is_heading(const Line& line, bool in_body) const {
    const auto over_figures = std::ranges::count_if(
        line.phrases, [&](const Phrase& phrase) { return column_of(phrase).has_figures; });
    return over_figures > (in_body ? 1 : 0) && (line.has_columns() || line.phrases[0].column > 0);
  }

  // Whether the first word of `lower` would not have fitted after `upper`.
  bool is_full(const Phrase& upper, const Phrase& lower) const {
    const auto index = static_cast<std::size_t>(upper.column);
    const Column& column = columns_[index];
    const double end =
        column.has_figures ? std::max(column.right, upper.right) : starts_[index + 1];
    const Word& word = lower.words.front();
    return upper.width() + 1 + (word.right - word.left) + kMargin > end - starts_[index];
  }

  void join_headings(Line& upper, Line& lower) const {
    const auto continues_in = [&](const Phrase& phrase) -> Phrase* {
      Phrase* below = phrase_in(lower, phrase.column);
      if (below == nullptr || phrase.span > 1 || is_key(phrase) || is_key(*below)) {
        return nullptr;
      }
      const bool aligned = lines_up(phrase.left, below->left) ||
                           lines_up(phrase.right, below->right) ||
                           lines_up(phrase.middle(), below->middle());
      return aligned ? below : nullptr;
    };
    // A title at the margin is no part of the first heading.
    if (!upper.has_columns() && upper.phrases[0].column == 0) return;
    // Nor are the lines of a form, each a label and its value, parts of one another.
    if (upper.phrases[0].words.back().text.ends_with(':')) return;
    // Headings of groups are few, so a line that heads nearly every column is not made of them.
    const bool stacked =
        std::ranges::count_if(upper.phrases, continues_in) * 4 > std::ssize(lower.phrases) * 3;
    std::vector<Phrase> kept;
    for (Phrase& phrase : upper.phrases) {
      Phrase* below = continues_in(phrase);
      if (below != nullptr &&
          (stacked || starts_in_lower_case(*below) || is_full(phrase, *below))) {
        prepend(*below, std::move(phrase));
      } else {
        kept.push_back(std::move(phrase));
      }
    }
    upper.phrases = std::move(kept);
  }

  // A label whose figures stand on its last line.
  void join_label_down(Line& upper, Line& lower, bool in_body) const {
    const Phrase& label = upper.phrases.back();
    if (column_of(label).has_figures || label.words.back().text.ends_with(':')) return;
    const auto others = std::span(upper.phrases).first(upper.phrases.size() - 1);
    if (std::ranges::any_of(others, [&](const Phrase& p) { return phrase_in(lower, p.column); })) {
      return;
    }
    Phrase* rest = phrase_in(lower, label.column);
    if (rest != nullptr) {
      const bool full = in_body && lines_up(label.left, rest->left) && is_full(label, *rest) &&
                        lower.phrases[0].column < label.column;
      if (!starts_in_lower_case(*rest) && !full) return;
      prepend(*rest, label);
      upper.phrases.pop_back();
    } else if (!in_body || !lower.has_figure() || lower.phrases[0].column < label.column) {
      return;
    }
    move_down(upper, lower);
  }

  // Whether a line is the end of a label whose figures stand on its first line, `upper`.
  bool ends_label(Line& upper, std::size_t index) const {
    const Line& line = table_[index];
    if (line.phrases.size() != 1) return false;
    const Phrase& rest = line.phrases[0];
    const Phrase* label = phrase_in(upper, rest.column);
    if (label == nullptr || label->figure) return false;
    // Between two numbered rows, a line with no number is the end of the first one's label.
    const bool unnumbered = line.is_measured() && rest.column > 0 && is_numbered(upper) &&
                            index + 1 < table_.size() && is_numbered(table_[index + 1]) &&
                            table_[index + 1].has_figure() && is_set_like(*label, rest) &&
                            is_full(*label, rest) && !starts_label(table_[index + 1], rest);
    return unnumbered || starts_in_lower_case(rest);
  }

  // Whether `text` is rather the start of the label of the row below it.
  bool starts_label(Line& below, const Phrase& text) const {
    const Phrase* label = phrase_in(below, text.column);
    return label != nullptr && (starts_in_lower_case(*label) || is_full(text, *label));
  }

  Table table_;
  const std::vector<Column>& columns_;
  std::vector<double> starts_;  // The left edge of all that each column holds, headings too.
};

}  // namespace

void join_wrapped_cells(Table table, const std::vector<Column>& columns) {
  if (std::ranges::none_of(columns, &Column::has_figures)) return;
  if (table[0].is_measured()) join_stacked_headings(table.first(first_row_of_values(table)));
  join_numbered_rows(table);
  Joiner(table, columns).run();
}

}  // namespace ratecheck::layout
