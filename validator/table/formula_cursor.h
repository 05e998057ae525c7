// A place among the words of a formula, for the parts of its grammar to share.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <span>

#include "table/formula_words.h"

namespace ratecheck {

class FormulaCursor {
 public:
  using Texts = std::initializer_list<std::string_view>;

  FormulaCursor(std::span<const FormulaWord> words, std::size_t start)
      : words_(words), at_(start) {}

  std::size_t position() const { return at_; }
  const FormulaWord& peek(std::size_t ahead = 0) const {
    return words_[std::min(at_ + ahead, words_.size() - 1)];
  }
  const FormulaWord& take() { return words_[at_++]; }

  bool sees(Texts texts, std::size_t ahead = 0) const {
    return std::ranges::any_of(texts, [&](std::string_view text) { return peek(ahead).is(text); });
  }
  bool sees(FormulaWord::Kind kind, std::size_t ahead = 0) const {
    return peek(ahead).kind == kind;
  }

  bool accept(Texts texts) {
    const bool found = sees(texts);
    at_ += found ? 1 : 0;
    return found;
  }

  // Whether no space parts a word from the one before it.
  bool is_joined(std::size_t ahead = 0) const {
    return at_ + ahead > 0 && at_ + ahead < words_.size() &&
           peek(ahead).from == words_[at_ + ahead - 1].to;
  }

  // Goes back if `read` gives nothing.
  auto attempt(const auto& read) {
    const std::size_t start = at_;
    auto result = read();
    if (!result) at_ = start;
    return result;
  }

 private:
  std::span<const FormulaWord> words_;
  std::size_t at_;
};

}  // namespace ratecheck
