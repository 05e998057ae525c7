// What an expression evaluates to.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "exhibit/schema.h"
#include "figure/term.h"

namespace ratecheck {

// Known when a rule loads, so that a mistake is reported before any filing is read.
enum class Type { number, date, text, truth, numbers, dates, texts, truths };

struct Series;

struct Value {
  Term term;  // A number, a date's serial, or 1 and 0 for true and false.
  std::string text;
  std::optional<FigureId> figure;  // Set where the value is a filed figure as it stands.
  std::shared_ptr<const Series> series;
  bool missing = false;  // The filing does not give it, and `text` says why.

  Value() = default;
  Value(Term number) : term(std::move(number)) {}
  Value(FigureId id, Term number) : term(std::move(number)), figure(id) {}
  Value(FigureId id, std::string words) : text(std::move(words)), figure(id) {}

  static Value of_truth(bool truth) { return {Term(truth ? 1 : 0)}; }
  static Value of_text(std::string text) {
    Value value;
    value.text = std::move(text);
    return value;
  }
  static Value absent(std::string reason) {
    Value value = of_text(std::move(reason));
    value.missing = true;
    return value;
  }

  double number() const { return term.value(); }
  bool is_true() const { return number() == 1; }
};

// Values in the order of their keys.
struct Series {
  std::vector<const Key*> keys;  // Equal keys have one address.
  std::vector<Value> values;

  std::vector<Term> terms() const {
    std::vector<Term> result;
    result.reserve(values.size());
    for (const Value& value : values) result.push_back(value.term);
    return result;
  }
};

}  // namespace ratecheck
