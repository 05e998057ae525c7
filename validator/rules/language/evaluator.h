// Evaluates expressions against the figures of one filing.
#pragma once

#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "recognise/figures.h"
#include "rules/language/expression.h"
#include "rules/language/figure_index.h"

namespace ratecheck {

class Evaluator {
 public:
  Evaluator(const Schema& schema, const Figures& figures)
      : schema_(schema),
        figures_(figures),
        index_(schema, figures),
        keys_(schema.dimensions().size()) {}

  // Each key that the expression needs must be set.
  Value evaluate(const Expression& expression);

  // Calls `visit` with the keys set, once for each figure that the expression's first field has.
  void for_each(const Expression& expression, const std::function<void()>& visit);

  // Why the expression's first field has no figures.
  std::string why_absent(const Expression& expression) const;

  const Key& key(const Dimension& dimension) const { return *keys_[dimension.index]; }

  // What corrected() does.
  void set_corrections(std::function<Term(const Term&)> correct) { correct_ = std::move(correct); }

  // Gives a definition that needs no keys a value from outside the filing.
  void bind(const Definition& definition, Value value);

 private:
  class Setting;
  using Values = std::unordered_map<KeyList, Value, SpreadHash, SameKey>;
  using KeyRun = std::span<const Key* const>;

  const Value* known_value(const Definition& definition, const KeyList& keys) const;
  void visit_from(const Expression& expression, Dimensions::Iterator dimension,
                  const std::function<void()>& visit);
  KeyRun keys_of(const Expression& expression, const Dimension& dimension);
  KeyRun keys_of_field(const Field& field, const Dimension& dimension);
  KeyRun keys_of_keyed(const Expression& keyed, const Dimension& dimension);
  KeyList current_keys(const auto& dimensions) const;
  std::string why_absent(const Field& field) const;

  Value field(const Field& field, Type type);
  Value definition(const Definition& definition);
  Value call(const Expression& expression);
  Value special_form(const Expression& expression);
  Value keyed(const Expression& expression);
  Value series(const Expression& expression);

  const Schema& schema_;
  const Figures& figures_;
  FigureIndex index_;
  std::vector<const Key*> keys_;  // By dimension, and null where none is set.
  std::vector<std::pair<std::size_t, const Key*>> replaced_;  // What each Setting puts back.
  FlatMap<const Definition*, Values> defined_;
  std::function<Term(const Term&)> correct_;
};

}  // namespace ratecheck
