#include "recognise/passage/titles.h"

#include <algorithm>

#include "figure/strings.h"

namespace ratecheck {
namespace {

// No title is longer, so longer lines are not taken apart.
constexpr std::size_t kLongestLikeTitle = 120;
// The words by which a template knows a sentence are taken to lie within so many characters.
constexpr std::size_t kSentenceReach = 120;

// A footnote's letter may have lost its raising, and run into the title's last word.
void drop_footnote_letter(std::vector<std::string>& line, std::span<const std::string> title) {
  if (line.back().size() == title.back().size() + 1 && line.back().starts_with(title.back()))
    line.back().pop_back();
}

// Whether at most one word was dropped, added or replaced.
bool is_within_one_word(std::span<const std::string> line, std::span<const std::string> title) {
  while (!line.empty() && !title.empty() && line.front() == title.front()) {
    line = line.subspan(1);
    title = title.subspan(1);
  }
  while (!line.empty() && !title.empty() && line.back() == title.back()) {
    line = line.first(line.size() - 1);
    title = title.first(title.size() - 1);
  }
  return line.size() <= 1 && title.size() <= 1;
}

// A line of contents adds a page number to a title, and the end of a sentence a full stop.
bool may_be_title(const JoinedText& line) {
  return !line.text.empty() && line.text.size() <= kLongestLikeTitle && !line.text.ends_with('.') &&
         std::ranges::none_of(line.text, [](char c) { return is_digit(c); });
}

bool starts_sentence(std::span<const JoinedText> lines, const Pattern& sentence) {
  if (!sentence) return false;
  std::string rest;
  for (const JoinedText& line : lines.subspan(1)) {
    if (line.after_gap() || rest.size() > kSentenceReach) break;
    rest += ' ' + line.text;
  }
  // If the later lines match by themselves, the sentence starts there.
  return sentence.matches(lines[0].text) ||
         (sentence.matches(lines[0].text + rest) && !sentence.matches(rest));
}

// A title in capitals may follow a full line by chance, and is still no part of it.
bool is_capital_title(const JoinedText& line, std::span<const Passage> passages) {
  const auto is_lower = [](char c) { return c >= 'a' && c <= 'z'; };
  if (std::ranges::any_of(line.text, is_lower)) return false;
  const Passage* started = passage_starting({&line, 1}, passages);
  if (started != nullptr && started->heading != nullptr && !started->from_sentence) return true;
  return std::ranges::any_of(
      passages, [&](const Passage& passage) { return is_capital_title(line, passage.inner); });
}

}  // namespace

std::vector<std::string> title_words(std::string_view title) {
  std::vector<std::string> words;
  for (const std::string_view word : split(title, ' ')) words.push_back(lower_case(word));
  return words;
}

std::vector<JoinedText> lines_to_read(std::span<const Line> lines, const PassageBook& book) {
  std::vector<JoinedText> joined;
  for (const Line& line : lines) {
    JoinedText own;
    own.append(line);
    if (book.guarded && line.row().wrapped && !joined.empty() &&
        !is_capital_title(own, book.exhibits)) {
      joined.back().append(line);
    } else {
      joined.push_back(std::move(own));
    }
  }
  return joined;
}

const Passage* passage_starting(std::span<const JoinedText> lines,
                                std::span<const Passage> passages) {
  for (const Passage& passage : passages) {
    if (passage.from.matches(lines[0].text) || starts_sentence(lines, passage.from_sentence))
      return &passage;
  }
  std::vector<std::string> words;
  for (const Passage& passage : passages) {
    for (const std::vector<std::string>& title : passage.like) {
      if (words.empty()) {
        if (!may_be_title(lines[0])) return nullptr;
        words = title_words(lines[0].text);
      }
      drop_footnote_letter(words, title);
      if (is_within_one_word(words, title)) return &passage;
    }
  }
  return nullptr;
}

std::size_t title_length(std::span<const JoinedText> lines, const Passage& passage) {
  std::size_t length = 1;
  while (passage.from_sentence && length < lines.size() && !lines[length - 1].ends_sentence() &&
         !lines[length].after_gap())
    ++length;
  return length;
}

}  // namespace ratecheck
