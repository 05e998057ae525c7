// What an expression evaluates to.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "figure/term.h"
#include "recognise/schema.h"

namespace ratecheck {

// Known when a rule loads, so that a mistake is reported before any filing is read.
enum class Type { number, date, text, truth, numbers, dates, texts, truths };

// Equal keys have one address.
using KeyList = SmallVector<const Key*, 4>;

struct Series;

struct Value {
  Term term;  // A number, a date's serial, or 1 and 0 for true and false.
  std::shared_ptr<const std::string> words;
  std::shared_ptr<const Series> series;
  std::optional<FigureId> figure;  // Set where the value is a filed figure as it stands.
  bool missing = false;            // The filing does not give it, and `text` says why.

  Value() = default;
  Value(Term number) : term(std::move(number)) {}
  Value(FigureId id, Term number) : term(std::move(number)), figure(id) {}

  static Value of_truth(bool truth) { return {Term(truth ? 1 : 0)}; }
  static Value of_text(std::string text) {
    Value value;
    value.words = std::make_shared<const std::string>(std::move(text));
    return value;
  }
  // The text must outlive the value.
  static Value of_lent_text(const std::string& text, std::optional<FigureId> figure = {}) {
    Value value;
    value.words = {std::shared_ptr<const std::string>(), &text};
    value.figure = figure;
    return value;
  }
  static Value absent(std::string reason) {
    Value value = of_text(std::move(reason));
    value.missing = true;
    return value;
  }

  const std::string& text() const {
    static const std::string kNone;
    return words ? *words : kNone;
  }
  double number() const { return term.value(); }
  bool is_true() const { return number() == 1; }
};

// Values in the order of their keys.
struct Series {
  KeyList keys;
  std::vector<Value> values;

  std::vector<Term> terms() const {
    std::vector<Term> result;
    result.reserve(values.size());
    for (const Value& value : values) result.push_back(value.term);
    return result;
  }
};

}  // namespace ratecheck
