#include "figure/term.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "figure/flat_hash.h"
#include "figure/printed_number.h"

namespace ratecheck {
namespace {

constexpr double kUndefined = std::numeric_limits<double>::quiet_NaN();

bool is_constant(const Term& term, double value) {
  return term.node() == nullptr && term.value() == value;
}

template <typename... Operands>
Term combine(Operation operation, Operands... operands) {
  Term::Node node{.operation = operation};
  (node.operands.push_back(std::move(operands)), ...);
  return Term::from(std::move(node));
}

// Halving keeps the graph shallow however long a column is.
Term fold(std::span<const Term> terms, Operation operation) {
  if (terms.size() == 1) return terms.front();
  const std::size_t half = (terms.size() + 1) / 2;
  return combine(operation, fold(terms.first(half), operation),
                 fold(terms.subspan(half), operation));
}

template <typename Visit>
void walk(const Term& term, FlatSet<const Term::Node*>& visited, const Visit& visit) {
  const Term::Node* node = term.node();
  if (node == nullptr) return;
  if (node->operation == Operation::figure) {
    visit(node->id);
  } else if (!term.is_shared() || visited.insert(node).second) {
    for (const Term& operand : node->operands) walk(operand, visited, visit);
  }
}

}  // namespace

double Term::Node::apply(double a, double b) const {
  if (std::isnan(a) || std::isnan(b)) return kUndefined;
  const auto finite = [](double x) { return std::isfinite(x) ? x : kUndefined; };
  switch (operation) {
    case Operation::figure:
    case Operation::uncertain:
      return value;
    case Operation::add:
      return a + b;
    case Operation::subtract:
      return a - b;
    case Operation::multiply:
      return finite(a * b);
    case Operation::divide:
      return finite(a / b);
    case Operation::power:
      return finite(std::pow(a, b));
    case Operation::exp:
      return finite(std::exp(a));
    case Operation::log:
      return finite(std::log(a));
    case Operation::min:
      return std::min(a, b);
    case Operation::max:
      return std::max(a, b);
    case Operation::rising:
      return function(a);
    case Operation::step:
    case Operation::spelled:
      return a;
  }
  return kUndefined;
}

Term Term::figure(FigureId id, double value, Interval bounds) {
  return from({.operation = Operation::figure, .id = id, .value = value, .bounds = bounds});
}

Term Term::uncertain(double value, Interval bounds) {
  return from({.operation = Operation::uncertain, .value = value, .bounds = bounds});
}

Term Term::from(Node&& node) {
  const auto& operands = node.operands;
  const bool binary = operands.size() == 2 && node.operation != Operation::spelled;
  Term term(
      node.apply(operands.empty() ? 0 : operands[0].value(), binary ? operands[1].value() : 0));
  const bool constant = !operands.empty() && std::ranges::all_of(operands, [](const Term& operand) {
    return operand.node() == nullptr;
  });
  if (!constant) term.node_ = std::make_shared<const Node>(std::move(node));
  return term;
}

Term operator+(const Term& a, const Term& b) {
  if (is_constant(a, 0)) return b;
  return is_constant(b, 0) ? a : combine(Operation::add, a, b);
}

Term operator-(const Term& a, const Term& b) {
  return is_constant(b, 0) ? a : combine(Operation::subtract, a, b);
}

Term operator*(const Term& a, const Term& b) {
  if (is_constant(a, 1)) return b;
  return is_constant(b, 1) ? a : combine(Operation::multiply, a, b);
}

Term operator/(const Term& a, const Term& b) {
  return is_constant(b, 1) ? a : combine(Operation::divide, a, b);
}

Term pow(const Term& base, const Term& exponent) {
  return is_constant(exponent, 1) ? base : combine(Operation::power, base, exponent);
}

Term exp(const Term& x) { return combine(Operation::exp, x); }
Term log(const Term& x) { return combine(Operation::log, x); }
Term min(const Term& a, const Term& b) { return combine(Operation::min, a, b); }
Term max(const Term& a, const Term& b) { return combine(Operation::max, a, b); }
Term sqrt(const Term& x) { return spelled("SQRT({0})", {&x, 1}, pow(x, 0.5)); }
Term abs(const Term& x) { return spelled("ABS({0})", {&x, 1}, max(x, 0 - x)); }
Term undefined() { return kUndefined; }

Term round(const Term& x, int decimals) {
  return rising(
      x, [decimals](double value) { return round_to(value, decimals); },
      fmt::format("ROUND({{0}},{})", decimals));
}

Term sum(std::span<const Term> terms) {
  if (terms.size() < 2) return terms.empty() ? Term(0) : terms.front();
  return spelled("SUM({list})", terms, fold(terms, Operation::add));
}

Term product(std::span<const Term> terms) {
  if (terms.size() < 2) return terms.empty() ? Term(1) : terms.front();
  return spelled("PRODUCT({list})", terms, fold(terms, Operation::multiply));
}

Term mean(std::span<const Term> terms) {
  if (terms.size() < 2) return terms.empty() ? undefined() : terms.front();
  return spelled("AVERAGE({list})", terms,
                 fold(terms, Operation::add) / static_cast<double>(terms.size()));
}

Term weighted_mean(std::span<const Term> terms, std::span<const Term> weights) {
  std::vector<Term> products;
  products.reserve(terms.size());
  for (std::size_t i = 0; i < terms.size(); ++i) products.push_back(terms[i] * weights[i]);
  return sum(products) / sum(weights);
}

Term rising(const Term& x, std::function<double(double)> function, std::string formula) {
  return Term::from({.operation = Operation::rising,
                     .operands = {x},
                     .text = std::move(formula),
                     .function = std::move(function)});
}

Term step(std::string name, const Term& term) {
  const Term::Node* node = term.node();
  if (node == nullptr || node->operands.empty() || node->operation == Operation::step) return term;
  return Term::from({.operation = Operation::step, .operands = {term}, .text = std::move(name)});
}

Term spelled(std::string formula, std::span<const Term> arguments, const Term& meaning) {
  SmallVector<Term, 2> operands;
  operands.reserve(arguments.size() + 1);
  operands.push_back(meaning);
  operands.insert(operands.end(), arguments.begin(), arguments.end());
  return Term::from({.operation = Operation::spelled,
                     .operands = std::move(operands),
                     .text = std::move(formula)});
}

std::vector<FigureId> figures_in(const Term& term) {
  constexpr std::size_t kUsualFigures = 8;
  FlatSet<const Term::Node*> visited;
  FlatSet<FigureId> seen(2 * kUsualFigures);
  std::vector<FigureId> figures;
  figures.reserve(kUsualFigures);
  walk(term, visited, [&](FigureId id) {
    if (seen.insert(id).second) figures.push_back(id);
  });
  return figures;
}

void visit_figures(const Term& term, const std::function<void(FigureId)>& visit) {
  FlatSet<const Term::Node*> visited;
  walk(term, visited, visit);
}

}  // namespace ratecheck
