#include "engine/language/evaluator.h"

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
  return dimension.is_text() ? Key{.text = value.text} : Key{value.number()};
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
  explicit Setting(Evaluator& evaluator) : keys_(evaluator.keys_) {}
  Setting(const Setting&) = delete;
  Setting& operator=(const Setting&) = delete;
  ~Setting() {
    for (; !saved_.empty(); saved_.pop_back())
      keys_[saved_.back().first] = std::move(saved_.back().second);
  }

  void set(const Dimension& dimension, std::optional<Key> key) {
    saved_.emplace_back(dimension.index, std::exchange(keys_[dimension.index], std::move(key)));
  }

 private:
  std::vector<std::optional<Key>>& keys_;
  std::vector<std::pair<std::size_t, std::optional<Key>>> saved_;
};

Keys Evaluator::current_keys(const auto& dimensions) const {
  Keys keys;
  keys.reserve(dimensions.size());
  for (const Dimension* dimension : dimensions) keys.push_back(key(*dimension));
  return keys;
}

Value Evaluator::evaluate(const Expression& expression) {
  const std::vector<Expression>& operands = expression.operands;
  switch (expression.kind) {
    case Kind::constant:
      return expression.constant;
    case Kind::field:
      return field(*expression.field, expression.type);
    case Kind::key: {
      const Key& current = key(*expression.dimensions[0]);
      if (expression.type == Type::date) return date_term(date_of(current.number));
      return expression.type == Type::text ? Value::of_text(current.text) : Term(current.number);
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
      break;
  }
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

Value Evaluator::field(const Field& field, Type type) const {
  const Figures::Entries& entries = figures_.of(field);
  if (entries.empty()) return Value::absent(why_absent(field));
  const Keys keys = current_keys(field.dimensions);
  const auto found = entries.find(keys);
  if (found == entries.end()) {
    const std::string coverage = field.coverage(keys);
    return Value::absent(fmt::format("{} gives no {}{}", field.exhibit, field.describe(keys),
                                     coverage.empty() ? "" : " (" + coverage + ")"));
  }
  const Figure& figure = figures_[found->second];
  if (type != Type::text && figure.cell.kind == CellKind::text) {
    return Value::absent(fmt::format("\"{}\" at {} is not {}", figure.cell.text,
                                     figure.location().where(), name_of(type)));
  }
  Value value = type == Type::text ? Value::of_text(figure.cell.text) : figure.term;
  value.figure = figure.id;
  return value;
}

Value Evaluator::definition(const Definition& definition) {
  const Dimensions& needs = definition.expression.needs;
  std::pair entry{&definition, current_keys(needs)};
  if (const auto known = defined_.find(entry); known != defined_.end()) return known->second;
  Value value = evaluate(definition.expression);
  if (!definition.title.empty() && !value.missing) {
    std::string name = definition.title;
    for (const Dimension* dimension : needs) {
      if (!dimension->goes_without_saying(key(*dimension)))
        name += ", " + format_key(*dimension, key(*dimension));
    }
    value.term = step(std::move(name), value.term);
  }
  return defined_.emplace(std::move(entry), std::move(value)).first->second;
}

Value Evaluator::call(const Expression& expression) {
  std::vector<Value> arguments;
  arguments.reserve(expression.operands.size());
  for (const Expression& operand : expression.operands) {
    arguments.push_back(evaluate(operand));
    if (arguments.back().missing) return arguments.back();
  }
  return expression.function->apply(arguments);
}

Value Evaluator::keyed(const Expression& expression) {
  Keys keys;
  for (std::size_t i = 0; i < expression.dimensions.size(); ++i) {
    Value value = evaluate(expression.operands[i + 1]);
    if (value.missing) return value;
    if (std::isnan(value.number())) return Value::absent("a key is undefined");
    keys.push_back(key_from(value, *expression.dimensions[i]));
  }
  Setting setting(*this);
  for (std::size_t i = 0; i < keys.size(); ++i)
    setting.set(*expression.dimensions[i], std::move(keys[i]));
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
  auto result = std::make_shared<Series>(Series{keys_of(keyed_part, dimension)});
  std::vector<Key>& keys = result->keys;
  if (keys.empty()) return Value::absent(why_absent(keyed_part));
  const auto at = [&](const Key& key, const Expression& operand) {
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
    std::erase_if(keys, [&](const Key& key) {
      if (clause != Clause::where) return clause == Clause::from ? key < limit : key > limit;
      const Value kept = at(key, operand);
      if (kept.missing) value = kept;
      return !kept.is_true();
    });
    if (value.missing) return value;
  }
  result->values.reserve(keys.size());
  for (const Key& key : keys) {
    result->values.push_back(at(key, element));
    if (result->values.back().missing) return result->values.back();
  }
  Value value;
  value.series = std::move(result);
  return value;
}

void Evaluator::for_each(const Expression& expression, const std::function<void()>& visit) {
  visit_from(expression, expression.needs.begin(), visit);
}

void Evaluator::visit_from(const Expression& expression, Dimensions::const_iterator dimension,
                           const std::function<void()>& visit) {
  if (dimension == expression.needs.end()) return visit();
  for (Key& key : keys_of(expression, **dimension)) {
    Setting setting(*this);
    setting.set(**dimension, std::move(key));
    visit_from(expression, std::next(dimension), visit);
  }
}

// A key runs over what the first field that varies by it has, given the keys already set.
std::vector<Key> Evaluator::keys_of(const Expression& expression, const Dimension& dimension) {
  if (!expression.needs.contains(&dimension)) return {};
  if (expression.kind == Kind::field) return keys_of_field(*expression.field, dimension);
  if (expression.kind == Kind::definition)
    return keys_of(expression.definition->expression, dimension);
  if (expression.kind == Kind::keyed) return keys_of_keyed(expression, dimension);
  Setting setting(*this);
  if (expression.kind == Kind::series) setting.set(*expression.dimensions[0], std::nullopt);
  for (const Expression& operand : expression.operands) {
    std::vector<Key> keys = keys_of(operand, dimension);
    if (!keys.empty()) return keys;
  }
  return {};
}

std::vector<Key> Evaluator::keys_of_keyed(const Expression& keyed, const Dimension& dimension) {
  if (std::ranges::count(keyed.dimensions, &dimension) > 0) return {};
  std::vector<std::optional<Key>> keys;
  for (std::size_t i = 0; i < keyed.dimensions.size(); ++i) {
    const Expression& operand = keyed.operands[i + 1];
    const bool known = std::ranges::all_of(operand.needs, [&](const Dimension* needed) {
      return needed != &dimension && keys_[needed->index];
    });
    const Value value = known ? evaluate(operand) : Value::absent("");
    if (known && value.missing) return {};
    keys.push_back(known ? std::optional(key_from(value, *keyed.dimensions[i])) : std::nullopt);
  }
  Setting setting(*this);
  for (std::size_t i = 0; i < keys.size(); ++i)
    setting.set(*keyed.dimensions[i], std::move(keys[i]));
  return keys_of(keyed.operands[0], dimension);
}

std::vector<Key> Evaluator::keys_of_field(const Field& field, const Dimension& dimension) const {
  const auto& dimensions = field.dimensions;
  const auto is_set = [&](std::size_t i) {
    return dimensions[i] != &dimension && keys_[dimensions[i]->index];
  };
  Keys prefix;
  while (is_set(prefix.size())) prefix.push_back(key(*dimensions[prefix.size()]));
  const auto position =
      static_cast<std::size_t>(std::ranges::find(dimensions, &dimension) - dimensions.begin());

  std::vector<Key> found;
  const Figures::Entries& entries = figures_.of(field);
  for (auto entry = entries.lower_bound(prefix); entry != entries.end(); ++entry) {
    const Keys& keys = entry->first;
    if (!std::equal(prefix.begin(), prefix.end(), keys.begin())) break;
    bool fits = found.empty() || found.back() != keys[position];
    for (std::size_t i = prefix.size(); fits && i < keys.size(); ++i) {
      fits = !is_set(i) || keys[i] == key(*dimensions[i]);
    }
    if (fits) found.push_back(keys[position]);
  }
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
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
