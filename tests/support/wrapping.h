// Wraps text as common programs do.
#pragma once

#include <re2/re2.h>

#include <sstream>
#include <string>
#include <vector>

namespace ratecheck::testing {

inline std::vector<std::string> lines_in(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

// It ends in a figure, and has tabs or few words.
inline bool is_table_row(const std::string& line) {
  static const RE2 kEndsInFigure(R"(\d[%*]?(</\w>)?\s*$)");
  static const RE2 kManyWords("(?i)^([^\t]*?[a-z]{2}[^ \t]* ){6}[^\t]*$");
  return RE2::PartialMatch(line, kEndsInFigure) && !RE2::PartialMatch(line, kManyWords);
}

// It has many words, and is long or ends a sentence.
inline bool is_prose(const std::string& line) {
  static const RE2 kManyWords("(?i)^([^\t]*?[a-z][^ \t]* ){7}[^\t]*$");
  static const RE2 kLongOrEnded(R"(^.{76}|\. *$)");
  return RE2::PartialMatch(line, kManyWords) && RE2::PartialMatch(line, kLongOrEnded);
}

// As `fold -s`: every line is cut after its last blank within the width.
inline std::string folded(const std::string& text, std::size_t width) {
  constexpr std::size_t kTabStop = 8;
  std::string result;
  for (std::string line : lines_in(text)) {
    for (std::size_t i = 0, column = 0; i < line.size();) {
      column += line[i] == '\t' ? kTabStop - column % kTabStop : 1;
      if (column <= width) {
        ++i;
        continue;
      }
      const std::size_t blank = line.find_last_of(" \t", i - 1);
      const std::size_t cut = blank == std::string::npos ? i : blank + 1;
      result += line.substr(0, cut) + "\n";
      line.erase(0, cut);
      i = column = 0;
    }
    result += line + "\n";
  }
  return result;
}

// As `fmt`, on the prose alone: its lines are joined, and filled again to the width.
inline std::string refilled(const std::string& text, std::size_t width) {
  std::string result;
  std::string filling;
  const auto end_line = [&] {
    if (!filling.empty()) result += filling + "\n";
    filling.clear();
  };
  for (const std::string& line : lines_in(text)) {
    if (!is_prose(line)) {
      end_line();
      result += line + "\n";
      continue;
    }
    std::istringstream words(line);
    for (std::string word; words >> word;) {
      if (filling.size() + 1 + word.size() > width) end_line();
      filling += (filling.empty() ? "" : " ") + word;
    }
  }
  end_line();
  return result;
}

}  // namespace ratecheck::testing
