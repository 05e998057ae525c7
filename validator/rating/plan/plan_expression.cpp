#include "rating/plan/plan_expression.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "figure/strings.h"
#include "rating/plan/plan_functions.h"
#include "rules/language/tokens.h"

namespace ratecheck {
namespace {

// The loosest first.
constexpr auto kOperators =
    std::to_array<std::string_view>({" or ", " and ", " = != < <= > >= ", " + - ", " * / ", " ^ "});
constexpr std::size_t kComparisons = 2;
constexpr std::size_t kPowers = 5;
constexpr std::size_t kMostTokens = 1000;

Evaluate constant(RiskValue value) {
  return [value](Risk&) { return value; };
}

class PlanParser {
 public:
  PlanParser(std::string_view text, const PlanNames& names)
      : tokens_(tokens_of(text)), names_(names) {
    if (tokens_.size() > kMostTokens) throw std::invalid_argument("the expression is too long");
  }

  std::vector<Evaluate> whole() {
    std::vector<Evaluate> all = list();
    if (next().kind != Token::Kind::end) fail("an operator");
    return all;
  }

 private:
  const Token& next() const { return tokens_[at_]; }
  bool take(std::string_view sign) {
    const bool is_there = next().kind != Token::Kind::text && next().text == sign;
    at_ += is_there ? 1 : 0;
    return is_there;
  }
  void expect(std::string_view sign) {
    if (!take(sign)) fail(sign);
  }
  [[noreturn]] void fail(std::string_view wanted) const {
    throw std::invalid_argument(fmt::format("expected {}, but found {}", wanted, next().text));
  }

  std::vector<Evaluate> list() {
    std::vector<Evaluate> all{operation(0)};
    while (take(",")) all.push_back(operation(0));
    return all;
  }

  Evaluate operation(std::size_t level) {
    if (level == kOperators.size()) return operand();
    if (level == kComparisons && take("not")) return plan_function("not", {operation(level)});
    if (level == kPowers && take("-")) return plan_function("-", {constant({0}), operation(level)});
    Evaluate left = operation(level + 1);
    while (next().kind != Token::Kind::text &&
           contains(kOperators[level], fmt::format(" {} ", next().text))) {
      const std::string_view sign = tokens_[at_++].text;
      left = plan_function(sign, {left, operation(level == kPowers ? level : level + 1)});
    }
    return left;
  }

  Evaluate operand() {
    if (take("(")) {
      Evaluate inner = operation(0);
      expect(")");
      return inner;
    }
    if (take("[")) return bracketed_name();
    const Token token = next();
    if (token.kind == Token::Kind::sign || token.kind == Token::Kind::end) fail("a value");
    ++at_;
    if (token.kind != Token::Kind::name)
      return constant(value_of_text(token.text, RiskValue::kNoColumn));
    if (!take("(")) return names_.value(std::string(token.text));
    if (token.text == "premium" && next().kind != Token::Kind::text) fail("a coverage in quotes");
    Evaluate call = token.text == "premium" ? names_.premium(std::string(tokens_[at_++].text))
                                            : plan_function(token.text, list());
    expect(")");
    return call;
  }

  // "[2nd Latest Year]", for a name that starts with a digit or has spaces.
  Evaluate bracketed_name() {
    const char* start = next().text.data();
    while (next().text != "]" && next().kind != Token::Kind::end) ++at_;
    const char* end = next().text.data();
    expect("]");
    return names_.value({start, end});
  }

  std::vector<Token> tokens_;
  const PlanNames& names_;
  std::size_t at_ = 0;
};

}  // namespace

std::vector<Evaluate> compile_expressions(std::string_view text, const PlanNames& names) {
  return PlanParser(text, names).whole();
}

Evaluate compile_expression(std::string_view text, const PlanNames& names) {
  std::vector<Evaluate> all = compile_expressions(text, names);
  if (all.size() > 1) throw std::invalid_argument("expected an operator, but found a comma");
  return all[0];
}

}  // namespace ratecheck
