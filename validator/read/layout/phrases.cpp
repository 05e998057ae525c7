#include "read/layout/phrases.h"

#include <iterator>
#include <set>
#include <utility>

#include "figure/strings.h"
#include "read/characters.h"
#include "read/layout/figure_words.h"

namespace ratecheck::layout {
namespace {

constexpr double kWidestSpace = 1.5;
// Prose has two spaces after a sentence, and more where it is justified.
constexpr double kWidestSpaceInProse = 3.5;
constexpr std::size_t kNearbyLines = 4;
// No table is this wide, and the bound keeps the searches here short.
constexpr std::size_t kMostPhrases = 500;

bool touch(const Word& first, const Word& second) {
  if (second.gap != Word::Gap::unknown) return second.gap == Word::Gap::space;
  return second.left - first.right <= kWidestSpace;
}

// Whether `word` and the last of `words` are a figure and its sign.
bool completes_figure(const std::vector<Word>& words, const Word& word) {
  const Word& last = words.back();
  if (last.text != "$") return word.text == "%" && touch(last, word) && is_figure(last.text);
  // Accounting formats print "$" at the far left of the cell, but "Premium $" is a label.
  if (words.size() > 1 && !touch(last, word)) {
    const Word& before = words[words.size() - 2];
    if (touch(before, last) && is_letter(before.text.back())) return false;
  }
  return is_figure(word.text) || is_line_label(word.text) || word.text == "-";
}

std::vector<Word> attach_signs(std::vector<Word> words) {
  std::vector<Word> attached;
  for (Word& word : words) {
    if (!attached.empty() && completes_figure(attached, word)) {
      attached.back().text += " " + word.text;
      attached.back().right = word.right;
      attached.back().frame.cover(word.frame);
      attached.back().doubtful = word.doubtful;
    } else {
      attached.push_back(std::move(word));
    }
  }
  return attached;
}

std::vector<Phrase> split_at_gaps(std::vector<Word> words) {
  std::vector<Phrase> phrases;
  std::vector<Word> run;
  for (Word& word : words) {
    if (!run.empty() && !touch(run.back(), word)) {
      phrases.emplace_back(std::exchange(run, {}));
    }
    run.push_back(std::move(word));
  }
  if (!run.empty()) phrases.emplace_back(std::move(run));
  return phrases;
}

void join_all(Line& line) {
  for (std::size_t i = 1; i < line.phrases.size(); ++i) line.phrases[0].append(line.phrases[i]);
  line.phrases.erase(line.phrases.begin() + 1, line.phrases.end());
}

// The 3 and the 11 of "3.11 Deductibles".
std::optional<std::pair<int, int>> paragraph_number_of(const Line& line) {
  const Phrase& first = line.phrases[0];
  const std::vector<std::string_view> parts = split(first.words[0].text, '.');
  if (parts.size() != 2 || parts[0].size() > 2 || parts[1].size() > 2 ||
      line.phrases.size() != (first.words.size() == 1 ? 2 : 1))
    return std::nullopt;
  const char next = (first.words.size() == 1 ? line.phrases[1].words[0] : first.words[1]).text[0];
  const auto rule = parse_integer(parts[0]);
  const auto paragraph = parse_integer(parts[1]);
  if (!rule || !paragraph || next < 'A' || next > 'Z' || (parts[1].size() == 2 && *paragraph < 10))
    return std::nullopt;
  return std::pair(*rule, *paragraph);
}

// Such numbers look like factors, but they count up by one.
std::set<const Line*> numbered_paragraphs(const std::vector<Line>& lines) {
  std::set<const Line*> numbered;
  const Line* before = nullptr;
  std::pair<int, int> expected;
  for (const Line& line : lines) {
    const auto number = paragraph_number_of(line);
    if (!number) continue;
    const bool opens_next_rule = number->first == expected.first + 1 && number->second <= 1;
    if (before != nullptr && (*number == expected || opens_next_rule))
      numbered.insert({before, &line});
    before = &line;
    expected = {number->first, number->second + 1};
  }
  return numbered;
}

// The edges that the lines around one line have. They say whether a narrow gap parts two cells.
class Neighbours {
 public:
  Neighbours(const std::vector<Line>& lines, std::size_t index) {
    const std::size_t end = std::min(lines.size(), index + kNearbyLines + 1);
    for (std::size_t i = index - std::min(index, kNearbyLines); i < end; ++i) {
      if (i != index && lines[i].has_columns()) lines_.push_back(&lines[i]);
    }
  }

  bool figure_ends_at(double right) const {
    return count([&](const Line&, const Phrase& p) {
             if (p.figure) return lines_up(p.right, right);
             const Word& first = p.words[0];  // It may be a figure that has yet to be split off.
             return lines_up(first.right, right) && !is_plain_integer(first.text) &&
                    is_figure(first.text);
           }) > 0;
  }

  bool text_column_starts_at(double left) const {
    return count([&](const Line& line, const Phrase& p) {
             return !p.figure && &p != line.phrases.data() && std::abs(p.left - left) < 0.5 &&
                    line.has_figure();
           }) >= 2;
  }

  bool share_an_edge_with(const Phrase& phrase) const {
    return count([&](const Line& line, const Phrase& p) {
             if (&p == line.phrases.data()) return false;
             if (line.is_measured() && std::abs(p.middle() - phrase.middle()) < 0.15) return true;
             if (p.figure) return p.overlap(phrase) > 0 && phrase.width() < 3 * p.width() + 10;
             return std::abs(p.left - phrase.left) < 0.5 ||
                    (phrase.figure && lines_up(p.right, phrase.right));
           }) > 0;
  }

 private:
  template <typename Test>
  int count(Test test) const {
    int found = 0;
    for (const Line* line : lines_) {
      for (const Phrase& phrase : line->phrases) found += test(*line, phrase) ? 1 : 0;
    }
    return found;
  }

  std::vector<const Line*> lines_;
};

// Its gaps are all narrow, and most of them lead to no column.
bool is_loose_prose(const Line& line, const Neighbours& neighbours) {
  std::size_t in_columns = 0;
  for (std::size_t i = 1; i < line.phrases.size(); ++i) {
    const Phrase& phrase = line.phrases[i];
    const Phrase& before = line.phrases[i - 1];
    if (phrase.left - before.right > kWidestSpaceInProse) return false;
    if (phrase.figure && (before.figure || i + 1 == line.phrases.size())) return false;
    if (neighbours.share_an_edge_with(phrase)) ++in_columns;
  }
  return in_columns * 2 <= line.phrases.size() - 1;
}

// A narrow gap in a row's label that leads to no column is only a wide space.
void join_loose_labels(Line& line, const Neighbours& neighbours) {
  for (std::size_t i = line.phrases.size(); i-- > 1;) {
    Phrase& before = line.phrases[i - 1];
    const Phrase& phrase = line.phrases[i];
    if (before.figure || phrase.figure || !is_letter(phrase.words[0].text[0]) ||
        is_line_label(before.text()) || phrase.left - before.right > kWidestSpaceInProse ||
        neighbours.share_an_edge_with(phrase)) {
      continue;
    }
    before.append(phrase);
    line.phrases.erase(line.phrases.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

// Whether the single space before a phrase's word is the edge of a cell. Full cells touch, and a
// figure set to the right touches the text set to the left after it.
bool is_cell_edge(const Line& line, const Phrase& phrase, std::size_t index,
                  const Neighbours& neighbours) {
  const Word& before = phrase.words[index - 1];
  const Word& word = phrase.words[index];
  const bool in_table = line.has_columns();
  if (index == 1 && is_figure(before.text)) {
    const bool aligned = neighbours.figure_ends_at(before.right);
    if (is_figure(word.text)) return in_table || aligned;
    if (word.text[0] >= 'a' && word.text[0] <= 'z') return false;
    if (is_plain_integer(before.text)) {
      return aligned && line.has_figure() && !parse_period_end(phrase.text());
    }
    // At the margin it is a label, such as "$500 Deductible".
    if (phrase.left < kWidestSpace) return false;
    return aligned || line.has_figure();
  }
  if (!in_table) return false;
  if (is_figure(word.text) && neighbours.figure_ends_at(word.right)) {
    const bool ends_label =
        index + 1 == phrase.words.size() || is_figure(phrase.words[index + 1].text);
    return ends_label && (line.has_figure() || !is_plain_integer(word.text));
  }
  return line.has_figure() && neighbours.text_column_starts_at(word.left);
}

void split_touching_cells(Line& line, const Neighbours& neighbours) {
  for (std::size_t p = 0; p < line.phrases.size() && line.phrases.size() < kMostPhrases; ++p) {
    Phrase& phrase = line.phrases[p];
    for (std::size_t i = 1; i < phrase.words.size() && !phrase.figure; ++i) {
      if (!is_cell_edge(line, phrase, i, neighbours)) continue;
      Phrase rest = phrase.split_at(i);
      line.phrases.insert(line.phrases.begin() + static_cast<std::ptrdiff_t>(p) + 1,
                          std::move(rest));
      break;
    }
  }
}

}  // namespace

Phrase::Phrase(std::vector<Word> all_words)
    : Extent{all_words.front().left, all_words.back().right}, words(std::move(all_words)) {
  figure = is_figure(text());
}

void Phrase::append(const Phrase& other) {
  words.insert(words.end(), other.words.begin(), other.words.end());
  cover(other);
  figure = false;
}

Phrase Phrase::split_at(std::size_t index) {
  const auto middle = words.begin() + static_cast<std::ptrdiff_t>(index);
  Phrase rest({middle, words.end()});
  *this = Phrase({words.begin(), middle});
  return rest;
}

std::vector<Line> find_phrases(std::vector<WordLine> word_lines) {
  std::vector<Line> lines;
  for (WordLine& words : word_lines) {
    if (words.words.empty()) continue;
    lines.push_back({words.number, words.after_gap,
                     split_at_gaps(attach_signs(std::move(words.words))), words.middle});
    if (lines.back().phrases.size() > kMostPhrases) join_all(lines.back());
  }
  const std::set<const Line*> numbered = numbered_paragraphs(lines);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const Neighbours neighbours(lines, i);
    if (numbered.contains(&lines[i]) ||
        (lines[i].has_columns() && is_loose_prose(lines[i], neighbours))) {
      join_all(lines[i]);
    } else {
      if (lines[i].has_figure()) join_loose_labels(lines[i], neighbours);
      if (!lines[i].is_measured()) split_touching_cells(lines[i], neighbours);
    }
  }
  return lines;
}

}  // namespace ratecheck::layout
