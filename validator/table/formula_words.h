// The words of a printed formula, with each way of typing a sign brought to one.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ratecheck {

struct FormulaWord {
  enum class Kind { number, date, tag, word, sign, end };

  Kind kind = Kind::end;
  std::string text;  // Tags are in capitals, and words in small letters.
  double number = 0;
  std::size_t from = 0;  // Its place in the label.
  std::size_t to = 0;
  std::string row;  // What follows a tag within its brackets, as in "(3NextRow)".

  bool is(std::string_view other) const { return kind != Kind::tag && text == other; }
  bool is_operator() const {
    return kind == Kind::sign && std::string_view("+-*/^").find(text) != std::string_view::npos;
  }
};

// The last is always the end. With `letters`, "A" and "1e" are tags even without brackets.
std::vector<FormulaWord> formula_words(std::string_view label, bool letters);

}  // namespace ratecheck
