// A calculation kept as a graph, so that one piece of arithmetic gives a value, its bounds, its
// value after corrections, and a spreadsheet formula.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "figure/interval.h"
#include "figure/small_vector.h"

namespace ratecheck {

// Identifies one filed figure, however often a calculation uses it.
enum class FigureId : int {};

class Term {
 public:
  struct Node;

  // An exact constant. Implicit, so that formulas read as they do on paper.
  Term(double value = 0) : value_(value) {}

  static Term figure(FigureId id, double value, Interval bounds);
  // A constant that conventions leave uncertain, such as a count of days.
  static Term uncertain(double value, Interval bounds);
  static Term from(Node&& node);

  // At the figures as printed. NaN where the calculation is undefined.
  double value() const { return value_; }
  // Null for an exact constant.
  const Node* node() const { return node_.get(); }
  std::optional<FigureId> as_figure() const;
  // If not, a walk that meets each parent once meets this once, and need not remember it.
  bool is_shared() const { return node_.use_count() != 1; }

 private:
  double value_;
  std::shared_ptr<const Node> node_;
};

enum class Operation : char {
  figure,
  uncertain,
  add,
  subtract,
  multiply,
  divide,
  power,
  exp,
  log,
  min,
  max,
  rising,   // `function` of the operand: it never falls, but may jump, as rounding does.
  step,     // The operand, shown as a row of working named `text`.
  spelled,  // The first operand, which a spreadsheet writes as `text` over the others.
};

struct Term::Node {
  Operation operation = Operation::figure;
  bool is_date = false;  // A constant that a formula writes as a date.
  FigureId id{};
  SmallVector<Term, 2> operands;
  double value = 0;  // Of a leaf.
  Interval bounds;   // Of a leaf.
  // In a formula, {0} is the first argument and so on, {list} is all of them, and {range} is all of
  // them in adjacent cells.
  std::string text;
  std::function<double(double)> function;

  // The result, given the values of the first two operands.
  double apply(double a, double b) const;
};

inline std::optional<FigureId> Term::as_figure() const {
  if (node_ == nullptr || node_->operation != Operation::figure) return std::nullopt;
  return node_->id;
}

Term operator+(const Term& a, const Term& b);
Term operator-(const Term& a, const Term& b);
Term operator*(const Term& a, const Term& b);
Term operator/(const Term& a, const Term& b);
Term pow(const Term& base, const Term& exponent);
Term exp(const Term& x);
Term log(const Term& x);
Term min(const Term& a, const Term& b);
Term max(const Term& a, const Term& b);
Term sqrt(const Term& x);
Term abs(const Term& x);
Term round(const Term& x, int decimals);
Term sum(std::span<const Term> terms);
Term product(std::span<const Term> terms);
Term mean(std::span<const Term> terms);
// There is a weight for each term.
Term weighted_mean(std::span<const Term> terms, std::span<const Term> weights);
Term undefined();

Term rising(const Term& x, std::function<double(double)> function, std::string formula);
Term step(std::string name, const Term& term);
Term spelled(std::string formula, std::span<const Term> arguments, const Term& meaning);

// The distinct figures that the term reads, in the order of first use.
std::vector<FigureId> figures_in(const Term& term);
// Quicker, but it may meet a figure more than once.
void visit_figures(const Term& term, const std::function<void(FigureId)>& visit);

}  // namespace ratecheck
