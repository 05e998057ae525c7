#include "rules/language/evaluator.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "figure/date_term.h"

namespace ratecheck {
namespace {

using Kind = Expression::Kind;
using Clause = Expression::Clause;

Key key_from(const Value& value, const Dimension& dimension) {
  return dimension.is_text() ? Key{.text = value.text()} : Key{value.number()};
}

const Field* first_field(const Expression& expression) {
  if (expression.kind == Kind::field) return expression.field;
  if (expression.kind == Kind::definition) return first_field(expression.definition->expression);
  for (const Expression& operand : expression.operands) {
    if (const Field* field = first_field(operand)) return field;
  }
  return nullptr;
}

}  // namespace

// Sets keys, and puts back the earlier ones when it goes out of scope.
class Evaluator::Setting {
 public:
  explicit Setting(Evaluator& evaluator)
      : keys_(evaluator.keys_), replaced_(evaluator.replaced_), before_(replaced_.size()) {}
  Setting(const Setting&) = delete;
  Setting& operator=(const Setting&) = delete;
  ~Setting() {
    for (; replaced_.size() > before_; replaced_.pop_back())
      keys_[replaced_.back().first] = replaced_.back().second;
  }

  void set(const Dimension& dimension, const Key* key) {
    replaced_.emplace_back(dimension.index, std::exchange(keys_[dimension.index], key));
  }

 private:
  std::vector<const Key*>& keys_;
  std::vector<std::pair<std::size_t, const Key*>>& replaced_;
  std::size_t before_;
};

KeyList Evaluator::current_keys(const auto& dimensions) const {
  KeyList keys;
  for (const Dimension* dimension : dimensions) keys.push_back(keys_[dimension->index]);
  return keys;
}

void Evaluator::bind(const Definition& definition, Value value) {
  defined_[&definition].insert_or_assign(current_keys(Dimensions()), std::move(value));
}

const Value* Evaluator::known_value(const Definition& definition, const KeyList& keys) const {
  if (const auto values = defined_.find(&definition); values != defined_.end()) {
    if (const auto known = values->second.find(keys); known != values->second.end())
      return &known->second;
  }
  return nullptr;
}

Value Evaluator::evaluate(const Expression& expression) {
  switch (expression.kind) {
    case Kind::constant:
      return expression.constant;
    case Kind::field:
      return field(*expression.field, expression.type);
    case Kind::key: {
      const Key& current = key(*expression.dimensions[0]);
      if (expression.type == Type::date) return date_term(date_of(current.number));
      return expression.type == Type::text ? Value::of_lent_text(current.text)
                                           : Term(current.number);
    }
    case Kind::definition:
      return definition(*expression.definition);
    case Kind::call:
      return call(expression);
    case Kind::keyed:
      return keyed(expression);
    case Kind::series:
      return series(expression);
    default:
      return special_form(expression);
  }
}

Value Evaluator::special_form(const Expression& expression) {
  const std::vector<Expression>& operands = expression.operands;
  Value first = evaluate(operands[0]);
  if (expression.kind == Kind::exists) return Value::of_truth(!first.missing);
  if (expression.kind == Kind::fallback) {
    if (!first.missing) return first;
    Value second = evaluate(operands[1]);
    return second.missing ? first : second;
  }
  if (first.missing) return first;
  if (expression.kind == Kind::choice) return evaluate(operands[first.is_true() ? 1 : 2]);
  if (expression.kind == Kind::corrected) {
    const Term corrected = correct_(first.term);
    return corrected.node() == first.term.node() ? first : corrected;
  }
  return first.is_true() == (expression.kind == Kind::any) ? first : evaluate(operands[1]);
}

Value Evaluator::field(const Field& field, Type type) {
  if (figures_.of(field).empty()) return Value::absent(why_absent(field));
  const auto found = index_.find(field, current_keys(field.dimensions));
  if (!found) {
    Keys keys;
    keys.reserve(field.dimensions.size());
    for (const Dimension* dimension : field.dimensions) keys.push_back(key(*dimension));
    const std::string coverage = field.coverage(keys);
    return Value::absent(fmt::format("{} gives no {}{}", field.exhibit, field.describe(keys),
                                     coverage.empty() ? "" : " (" + coverage + ")"));
  }
  const Figure& figure = figures_[*found];
  if (type == Type::text) return Value::of_lent_text(figure.cell.text, found);
  // The term is asked first, which spares fetching the cell from memory.
  if (figure.term.node() == nullptr && figure.cell.kind == CellKind::text) {
    return Value::absent(fmt::format("\"{}\" at {} is not {}", figure.cell.text,
                                     figure.location().where(), name_of(type)));
  }
  return {*found, figure.term};
}

Value Evaluator::definition(const Definition& definition) {
  const Dimensions& needs = definition.expression.needs;
  if (const Value* known = known_value(definition, current_keys(needs))) return *known;
  Value value = evaluate(definition.expression);
  if (!definition.title.empty() && !value.missing) {
    std::string name = definition.title;
    for (const Dimension* dimension : needs) {
      if (!dimension->goes_without_saying(key(*dimension)))
        name += ", " + format_key(*dimension, key(*dimension));
    }
    value.term = step(std::move(name), value.term);
  }
  return defined_[&definition].emplace(current_keys(needs), std::move(value)).first->second;
}

Value Evaluator::call(const Expression& expression) {
  SmallVector<Value, 2> arguments;
  arguments.reserve(expression.operands.size());
  for (const Expression& operand : expression.operands) {
    arguments.push_back(evaluate(operand));
    if (arguments.back().missing) return arguments.back();
  }
  return expression.function->apply({arguments, schema_.vocabulary()});
}

Value Evaluator::keyed(const Expression& expression) {
  KeyList keys;
  for (std::size_t i = 0; i < expression.dimensions.size(); ++i) {
    Value value = evaluate(expression.operands[i + 1]);
    if (value.missing) return value;
    if (std::isnan(value.number())) return Value::absent("a key is undefined");
    keys.push_back(index_.intern(key_from(value, *expression.dimensions[i])));
  }
  Setting setting(*this);
  for (std::size_t i = 0; i < keys.size(); ++i) setting.set(*expression.dimensions[i], keys[i]);
  return evaluate(expression.operands[0]);
}

Value Evaluator::series(const Expression& expression) {
  const Dimension& dimension = *expression.dimensions[0];
  const Expression& element = expression.operands[0];
  // In `age over age where exists(field)`, it is the condition that has the keys.
  const auto where = std::ranges::find(expression.clauses, Clause::where);
  const bool keys_in_where = element.kind == Kind::key && where != expression.clauses.end();
  const Expression& keyed_part =
      expression
          .operands[keys_in_where ? static_cast<std::size_t>(where - expression.clauses.begin()) + 1
                                  : 0];
  const KeyRun all = keys_of(keyed_part, dimension);
  KeyList keys(all.begin(), all.end());
  if (keys.empty()) return Value::absent(why_absent(keyed_part));
  const auto at = [&](const Key* key, const Expression& operand) {
    Setting setting(*this);
    setting.set(dimension, key);
    return evaluate(operand);
  };

  for (std::size_t i = 0; i < expression.clauses.size(); ++i) {
    const Clause clause = expression.clauses[i];
    const Expression& operand = expression.operands[i + 1];
    Value value = clause == Clause::where ? Value() : evaluate(operand);
    if (value.missing) return value;
    const Key limit = key_from(value, dimension);
    if (clause == Clause::last) {
      while (!keys.empty() && static_cast<double>(keys.size()) > value.number())
        keys.erase(keys.begin());
      continue;
    }
    const auto dropped = std::ranges::remove_if(keys, [&](const Key* key) {
      if (clause != Clause::where) return clause == Clause::from ? *key < limit : *key > limit;
      const Value kept = at(key, operand);
      if (kept.missing) value = kept;
      return !kept.is_true();
    });
    if (value.missing) return value;
    keys.erase(dropped.begin(), dropped.end());
  }
  auto result = std::make_shared<Series>();
  result->values.reserve(keys.size());
  for (const Key* key : keys) {
    result->values.push_back(at(key, element));
    if (result->values.back().missing) return result->values.back();
  }
  result->keys = std::move(keys);
  Value value;
  value.series = std::move(result);
  return value;
}

void Evaluator::for_each(const Expression& expression, const std::function<void()>& visit) {
  visit_from(expression, expression.needs.begin(), visit);
}

void Evaluator::visit_from(const Expression& expression, Dimensions::Iterator dimension,
                           const std::function<void()>& visit) {
  if (dimension == expression.needs.end()) return visit();
  for (const Key* key : keys_of(expression, **dimension)) {
    Setting setting(*this);
    setting.set(**dimension, key);
    visit_from(expression, std::next(dimension), visit);
  }
}

// A key runs over what the first field that varies by it has, given the keys already set.
Evaluator::KeyRun Evaluator::keys_of(const Expression& expression, const Dimension& dimension) {
  if (!expression.needs.contains(&dimension)) return {};
  if (expression.kind == Kind::field) return keys_of_field(*expression.field, dimension);
  if (expression.kind == Kind::definition)
    return keys_of(expression.definition->expression, dimension);
  if (expression.kind == Kind::keyed) return keys_of_keyed(expression, dimension);
  Setting setting(*this);
  if (expression.kind == Kind::series) setting.set(*expression.dimensions[0], nullptr);
  for (const Expression& operand : expression.operands) {
    const KeyRun keys = keys_of(operand, dimension);
    if (!keys.empty()) return keys;
  }
  return {};
}

Evaluator::KeyRun Evaluator::keys_of_keyed(const Expression& keyed, const Dimension& dimension) {
  if (std::ranges::count(keyed.dimensions, &dimension) > 0) return {};
  KeyList keys;
  for (std::size_t i = 0; i < keyed.dimensions.size(); ++i) {
    const Expression& operand = keyed.operands[i + 1];
    const bool known = std::ranges::all_of(operand.needs, [&](const Dimension* needed) {
      return needed != &dimension && keys_[needed->index] != nullptr;
    });
    const Value value = known ? evaluate(operand) : Value::absent("");
    if (known && value.missing) return {};
    keys.push_back(known ? index_.intern(key_from(value, *keyed.dimensions[i])) : nullptr);
  }
  Setting setting(*this);
  for (std::size_t i = 0; i < keys.size(); ++i) setting.set(*keyed.dimensions[i], keys[i]);
  return keys_of(keyed.operands[0], dimension);
}

Evaluator::KeyRun Evaluator::keys_of_field(const Field& field, const Dimension& dimension) {
  const auto position = static_cast<std::size_t>(std::ranges::find(field.dimensions, &dimension) -
                                                 field.dimensions.begin());
  KeyList keys = current_keys(field.dimensions);
  keys[position] = nullptr;
  return index_.keys_along(field, position, keys);
}

std::string Evaluator::why_absent(const Expression& expression) const {
  const Field* field = first_field(expression);
  return field == nullptr ? "it reads no figure" : why_absent(*field);
}

std::string Evaluator::why_absent(const Field& field) const {
  if (&field == &schema_.later_copy()) return "no exhibit is given twice";
  if (figures_.of(*field.heading).empty()) {
    return fmt::format("{} is not among the files", field.exhibit);
  }
  return fmt::format("{} gives no {}", field.exhibit, field.title);
}

}  // namespace ratecheck
