#include "rules/language/expression.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "rules/language/tokens.h"

namespace ratecheck {
namespace {

using Kind = Expression::Kind;

constexpr std::size_t kMostTokens = 2000;

[[noreturn]] void fail(const std::string& cause) { throw std::invalid_argument(cause); }

Type type_of(const Dimension& dimension) {
  if (dimension.is_text()) return Type::text;
  return dimension.is_date() ? Type::date : Type::number;
}

Type type_of(const Field& field) {
  if (field.type == FieldType::text) return Type::text;
  return field.type == FieldType::date || field.type == FieldType::period ? Type::date
                                                                          : Type::number;
}

void require_type(const Expression& expression, Type type, std::string_view role) {
  if (expression.type == type) return;
  fail(fmt::format("{} must be {}, not {}", role, name_of(type), name_of(expression.type)));
}

Expression constant(Type type, Value value) { return {.type = type, .constant = std::move(value)}; }

void inherit(Expression& parent, const Expression& operand) {
  for (const Dimension* dimension : operand.needs) parent.needs.insert(dimension);
  parent.uses_corrections = parent.uses_corrections || operand.uses_corrections;
}

void adopt(Expression& parent, Expression operand) {
  inherit(parent, operand);
  parent.operands.push_back(std::move(operand));
}

template <typename... Operands>
std::vector<Expression> list_of(Operands... operands) {
  std::vector<Expression> list;
  list.reserve(sizeof...(operands));
  (list.push_back(std::move(operands)), ...);
  return list;
}

Expression node(Kind kind, Type type, std::vector<Expression> operands) {
  Expression result{.kind = kind, .type = type, .operands = std::move(operands)};
  for (const Expression& operand : result.operands) inherit(result, operand);
  return result;
}

// A key that no template can give would make a rule silent for ever.
void check_key_name(const Dimension& dimension, const Expression& key) {
  if (key.kind != Kind::constant || key.type != Type::text || dimension.names.empty()) return;
  if (std::ranges::count(dimension.names, key.constant.text()) > 0) return;
  fail(fmt::format("'{}' is not a name of the key {}, which has: {}", key.constant.text(),
                   dimension.name, fmt::join(dimension.names, ", ")));
}

Expression call(std::string_view name, std::vector<Expression> arguments) {
  std::vector<Type> types;
  types.reserve(arguments.size());
  for (const Expression& argument : arguments) types.push_back(argument.type);
  const Function& function = find_function(name, types);
  if ((name == "=" || name == "!=") && arguments[0].kind == Kind::key) {
    check_key_name(*arguments[0].dimensions[0], arguments[1]);
  }
  Expression result = node(Kind::call, function.result, std::move(arguments));
  result.function = &function;
  return result;
}

// These decide which of their arguments to evaluate, so they are not ordinary functions.
Expression special_form(std::string_view name, std::vector<Expression> arguments) {
  const std::size_t count = name == "if" ? 3 : 1;
  if (arguments.size() != count) fail(fmt::format("{} takes {} argument(s)", name, count));
  if (name == "exists") return node(Kind::exists, Type::truth, std::move(arguments));
  if (name == "corrected") {
    require_type(arguments[0], Type::number, "the argument of corrected");
    Expression result = node(Kind::corrected, Type::number, std::move(arguments));
    result.uses_corrections = true;
    return result;
  }
  const Type type = arguments[1].type;
  require_type(arguments[0], Type::truth, "the first argument of if");
  require_type(arguments[2], type, "the last argument of if");
  return node(Kind::choice, type, std::move(arguments));
}

class Parser {
 public:
  Parser(std::string_view text, const Schema& schema, const DefinitionLookup& definitions,
         int deepest)
      : tokens_(tokens_of(text)), schema_(schema), definitions_(definitions), deepest_(deepest) {}

  Expression whole() {
    if (tokens_.size() > kMostTokens)
      fail("the expression is too long; name its parts with <define>");
    Expression result = series();
    if (next().kind != Token::Kind::end) fail(fmt::format("did not expect \"{}\"", next().text));
    return result;
  }

 private:
  const Token& next() const { return tokens_[position_]; }

  bool accept(std::string_view text) {
    // Most tries fail, and the first character shows it without a call.
    const bool found = next().text.starts_with(text[0]) && next().text == text &&
                       (next().kind == Token::Kind::sign || next().kind == Token::Kind::name);
    position_ += found ? 1 : 0;
    return found;
  }

  std::string_view accept_one_of(std::initializer_list<std::string_view> signs) {
    for (const std::string_view sign : signs) {
      if (accept(sign)) return sign;
    }
    return {};
  }

  void expect(std::string_view sign) {
    if (!accept(sign)) fail(fmt::format("expected \"{}\" before \"{}\"", sign, next().text));
  }

  const Dimension& dimension_needed_by(const Expression& expression) {
    const Dimension* dimension = schema_.dimension(next().text);
    if (dimension == nullptr) fail(fmt::format("\"{}\" is not a key", next().text));
    if (!expression.needs.contains(dimension)) {
      fail(fmt::format("what comes before does not vary by {}", dimension->name));
    }
    ++position_;
    return *dimension;
  }

  Expression series() {
    Expression element = fallback();
    if (accept("over")) element = series_over(std::move(element));
    return element;
  }

  Expression series_over(Expression element) {
    const Dimension& dimension = dimension_needed_by(element);
    const Type type = series_of(element.type);
    Expression result = node(Kind::series, type, list_of(std::move(element)));
    result.dimensions = {&dimension};
    result.needs.erase(&dimension);
    const std::array<std::pair<std::string_view, Type>, 4> clauses{{{"from", type_of(dimension)},
                                                                    {"to", type_of(dimension)},
                                                                    {"where", Type::truth},
                                                                    {"last", Type::number}}};
    for (std::size_t i = 0; i < clauses.size(); ++i) {
      if (!accept(clauses[i].first)) continue;
      Expression operand = fallback();
      require_type(operand, clauses[i].second,
                   fmt::format("what follows \"{}\"", clauses[i].first));
      result.clauses.push_back(static_cast<Expression::Clause>(i));
      // Only `where` sees each key of the series; the others see the key outside it.
      const bool inner = result.clauses.back() == Expression::Clause::where;
      const bool needed = result.needs.contains(&dimension);
      adopt(result, std::move(operand));
      if (inner && !needed) result.needs.erase(&dimension);
    }
    return result;
  }

  Expression chain(std::string_view word, Kind kind, Expression (Parser::*operand)()) {
    Expression left = (this->*operand)();
    while (accept(word)) {
      Expression right = (this->*operand)();
      const Type type = kind == Kind::fallback ? left.type : Type::truth;
      const std::string role = fmt::format("each side of \"{}\"", word);
      require_type(left, type, role);
      require_type(right, type, role);
      left = node(kind, type, list_of(std::move(left), std::move(right)));
    }
    return left;
  }

  Expression fallback() { return chain("else", Kind::fallback, &Parser::disjunction); }
  Expression disjunction() { return chain("or", Kind::any, &Parser::conjunction); }
  Expression conjunction() { return chain("and", Kind::all, &Parser::negation); }

  Expression negation() {
    return accept("not") ? call("not", list_of(comparison())) : comparison();
  }

  Expression operation(std::initializer_list<std::string_view> signs,
                       Expression (Parser::*operand)()) {
    Expression left = (this->*operand)();
    for (auto sign = accept_one_of(signs); !sign.empty(); sign = accept_one_of(signs)) {
      left = call(sign, list_of(std::move(left), (this->*operand)()));
    }
    return left;
  }

  Expression comparison() {
    return operation({"<=", ">=", "!=", "<", ">", "="}, &Parser::addition);
  }
  Expression addition() { return operation({"+", "-"}, &Parser::multiplication); }
  Expression multiplication() { return operation({"*", "/"}, &Parser::unary); }

  Expression unary() {
    if (++depth_ > deepest_)
      fail(fmt::format("nested more than {} deep; --max-nesting raises the limit", deepest_));
    Expression result =
        accept("-") ? call("-", list_of(constant(Type::number, Term(0)), unary())) : keyed();
    if (accept("^")) result = call("^", list_of(std::move(result), unary()));
    --depth_;
    return result;
  }

  Expression keyed() {
    Expression base = primary();
    if (accept("[")) base = with_keys(std::move(base));
    return base;
  }

  Expression with_keys(Expression base) {
    std::vector<const Dimension*> dimensions;
    std::vector<Expression> keys;
    do {
      dimensions.push_back(&dimension_needed_by(base));
      expect("=");
      keys.push_back(fallback());
      require_type(keys.back(), type_of(*dimensions.back()), "the key " + dimensions.back()->name);
      check_key_name(*dimensions.back(), keys.back());
    } while (accept(","));
    expect("]");
    const Type type = base.type;
    Expression result = node(Kind::keyed, type, list_of(std::move(base)));
    for (const Dimension* dimension : dimensions) result.needs.erase(dimension);
    for (Expression& key : keys) adopt(result, std::move(key));
    result.dimensions = std::move(dimensions);
    return result;
  }

  Expression primary() {
    if (accept("(")) {
      Expression inner = series();
      expect(")");
      return inner;
    }
    const Token token = next();
    if (token.kind == Token::Kind::sign || token.kind == Token::Kind::end) {
      fail(fmt::format("expected a value before \"{}\"", token.text));
    }
    ++position_;
    if (token.kind == Token::Kind::number) return constant(Type::number, Term(token.number));
    if (token.kind == Token::Kind::text)
      return constant(Type::text, Value::of_text(std::string(token.text)));
    if (!accept("(")) return named(token.text);
    std::vector<Expression> arguments;
    do {
      arguments.push_back(series());
    } while (accept(","));
    expect(")");
    const bool special = token.text == "if" || token.text == "exists" || token.text == "corrected";
    return (special ? special_form : call)(token.text, std::move(arguments));
  }

  Expression named(std::string_view name) {
    if (const Field* field = schema_.field(name)) {
      return {.kind = Kind::field,
              .type = type_of(*field),
              .field = field,
              .needs = Dimensions(field->dimensions)};
    }
    if (const Dimension* dimension = schema_.dimension(name)) {
      return {.kind = Kind::key,
              .type = type_of(*dimension),
              .dimensions = {dimension},
              .needs = Dimensions({&dimension, 1})};
    }
    if (const Definition* definition = definitions_(name)) {
      const Expression& body = definition->expression;
      return {.kind = Kind::definition,
              .type = body.type,
              .definition = definition,
              .needs = body.needs,
              .uses_corrections = body.uses_corrections};
    }
    fail(fmt::format("\"{}\" is not a field, a key or a definition", name));
  }

  std::vector<Token> tokens_;
  const Schema& schema_;
  const DefinitionLookup& definitions_;
  int deepest_;
  std::size_t position_ = 0;
  int depth_ = 0;
};

}  // namespace

Expression parse_expression(std::string_view text, const Schema& schema,
                            const DefinitionLookup& definitions, int deepest) {
  return Parser(text, schema, definitions, deepest).whole();
}

}  // namespace ratecheck
