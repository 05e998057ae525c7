#include "figure/bounds.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "figure/flat_hash.h"

namespace ratecheck {
namespace {

const Interval kZero = Interval::point(0);
const Interval kOne = Interval::point(1);

bool is_leaf(const Term::Node* node) { return node == nullptr || node->operands.empty(); }

Interval apply(const Term::Node& node, Interval a, Interval b) {
  switch (node.operation) {
    case Operation::add:
      return a + b;
    case Operation::subtract:
      return a - b;
    case Operation::multiply:
      return a * b;
    case Operation::divide:
      return a / b;
    case Operation::power:
      return pow(a, b);
    case Operation::exp:
      return exp(a);
    case Operation::log:
      return log(a);
    case Operation::min:
      return {std::min(a.low, b.low), std::min(a.high, b.high)};
    case Operation::max:
      return {std::max(a.low, b.low), std::max(a.high, b.high)};
    case Operation::rising:
      return a.bounded() ? Interval{node.function(a.low), node.function(a.high)} : a;
    default:
      return a;
  }
}

// How the greater of two operands moves with the first.
Interval slope_of_greater(Interval a, Interval b) {
  if (a.low > b.high) return kOne;
  return a.high < b.low ? kZero : Interval{0, 1};
}

// The slopes of a result against its two operands, anywhere within their bounds.
std::pair<Interval, Interval> partials(Operation operation, Interval a, Interval b,
                                       Interval result) {
  switch (operation) {
    case Operation::add:
      return {kOne, kOne};
    case Operation::subtract:
      return {kOne, Interval::point(-1)};
    case Operation::multiply:
      return {b, a};
    case Operation::divide:
      return {kOne / b, kZero - result / b};
    case Operation::power:
      return {b * pow(a, b - kOne), result * log(a)};
    case Operation::exp:
      return {result, kZero};
    case Operation::log:
      return {kOne / a, kZero};
    case Operation::min:
      return {slope_of_greater(b, a), slope_of_greater(a, b)};
    case Operation::max:
      return {slope_of_greater(a, b), slope_of_greater(b, a)};
    default:
      return {{0, result.width() == 0 ? 0 : std::numeric_limits<double>::infinity()}, kZero};
  }
}

}  // namespace

struct Calculation::Numbering {
  FlatMap<const Term::Node*, std::size_t> nodes;

  // It is never cleared, which is quicker, so what it holds may be from an earlier calculation.
  static std::size_t& of_figure(FigureId id) {
    thread_local std::vector<std::size_t> numbers;
    const auto index = static_cast<std::size_t>(id);
    if (index >= numbers.size()) numbers.resize(2 * index + 1);
    return numbers[index];
  }
};

Calculation::Calculation(const Term& term) : term_(term) {
  Numbering numbering;
  result_ = append(term, numbering);
}

std::size_t Calculation::append(const Term& term, Numbering& numbering) {
  const Term::Node* node = term.node();
  Instruction instruction{.node = node, .constant = term.value()};
  if (node != nullptr) {
    if (node->operation == Operation::figure) {
      std::size_t& number = Numbering::of_figure(node->id);
      const Term::Node* met = number < instructions_.size() ? instructions_[number].node : nullptr;
      if (met != nullptr && met->operation == Operation::figure && met->id == node->id) {
        repeats_ = true;
        return number;
      }
      number = instructions_.size();
    } else if (const auto found = numbering.nodes.find(node); found != numbering.nodes.end()) {
      repeats_ = true;
      return found->second;
    }
    const auto numbered = [&](std::size_t number) {
      if (node->operation == Operation::figure || !term.is_shared()) return number;
      if (numbering.nodes.empty()) numbering.nodes.reserve(kUsualSize);
      numbering.nodes.emplace(node, number);
      return number;
    };
    if (node->operation == Operation::step || node->operation == Operation::spelled)
      return numbered(append(node->operands[0], numbering));
    if (is_leaf(node)) {
      leaves_.push_back(instructions_.size());
    } else {
      instruction.a = append(node->operands[0], numbering);
      instruction.b =
          node->operands.size() > 1 ? append(node->operands[1], numbering) : instruction.a;
    }
    numbered(instructions_.size());
  }
  instructions_.push_back(instruction);
  return instructions_.size() - 1;
}

double Calculation::value(const Trial& trial) const {
  SmallVector<double, kUsualSize> values;
  values.reserve(instructions_.size());
  for (const auto& [node, constant, a, b] : instructions_) {
    if (!is_leaf(node)) {
      values.push_back(node->apply(values[a], values[b]));
      continue;
    }
    const bool is_figure = node != nullptr && node->operation == Operation::figure;
    const auto tried = is_figure ? trial.find(node->id) : trial.end();
    values.push_back(tried == trial.end() ? constant : tried->second.value);
  }
  return values[result_];
}

Interval Calculation::bounds(const Trial& trial) const {
  Intervals values;
  values.reserve(instructions_.size());
  for (const Instruction& instruction : instructions_) {
    if (instruction.node == nullptr && std::isnan(instruction.constant))
      return Interval::unbounded();
    values.push_back(Interval::point(instruction.constant));
  }
  for (const std::size_t leaf : leaves_) {
    const Term::Node& node = *instructions_[leaf].node;
    const auto tried = node.operation == Operation::figure ? trial.find(node.id) : trial.end();
    values[leaf] = tried == trial.end() ? node.bounds : tried->second.bounds;
  }
  run_forward(values);
  // Where nothing is used twice, plain interval arithmetic is exact.
  if (!repeats_) return values[result_];
  const Intervals slope = slopes(values);
  const double low = extreme(values, slope, false);
  const double high = extreme(values, slope, true);
  return {std::min(low, high), std::max(low, high)};
}

void Calculation::run_forward(Intervals& values) const {
  for (std::size_t i = 0; i < instructions_.size(); ++i) {
    const Instruction& at = instructions_[i];
    if (!is_leaf(at.node)) values[i] = apply(*at.node, values[at.a], values[at.b]);
  }
}

// The chain rule, run backwards from the result.
Calculation::Intervals Calculation::slopes(const Intervals& values) const {
  Intervals slope(values.size(), kZero);
  slope[result_] = kOne;
  for (std::size_t i = instructions_.size(); i-- > 0;) {
    const Instruction& at = instructions_[i];
    if (is_leaf(at.node)) continue;
    const auto [by_a, by_b] = partials(at.node->operation, values[at.a], values[at.b], values[i]);
    if (instructions_[at.a].node != nullptr) slope[at.a] = slope[at.a] + slope[i] * by_a;
    if (instructions_[at.b].node != nullptr) slope[at.b] = slope[at.b] + slope[i] * by_b;
  }
  return slope;
}

// Moves each figure whose slope has one sign to the end that drives the result outwards. That
// narrows the slopes of the others, so it repeats. Any left over are bounded by their slopes.
double Calculation::extreme(Intervals values, Intervals slope, bool highest) const {
  Positions open = leaves_;
  const auto settle = [&](std::size_t leaf) {
    const bool rises = slope[leaf].low >= 0;
    if (!rises && slope[leaf].high > 0 && values[leaf].width() > 0) return false;
    values[leaf] = Interval::point(rises == highest ? values[leaf].high : values[leaf].low);
    return true;
  };
  for (auto settled = std::ranges::remove_if(open, settle); !settled.empty();
       settled = std::ranges::remove_if(open, settle)) {
    open.erase(settled.begin(), settled.end());
    run_forward(values);
    if (!open.empty()) slope = slopes(values);
  }
  Interval range = values[result_];
  if (!open.empty() && range.bounded()) {
    Interval spread = kZero;
    for (const std::size_t leaf : open) {
      const Interval middle = Interval::point(values[leaf].middle());
      spread = spread + slope[leaf] * (values[leaf] - middle);
      values[leaf] = middle;
    }
    run_forward(values);
    range = overlap(range, values[result_] + spread);
  }
  return highest ? range.high : range.low;
}

bool is_sharper(const Term& worked, const Term& printed) {
  if (std::isnan(worked.value())) return false;
  const Interval fine = estimate(worked).bounds;
  const Interval coarse = estimate(printed).bounds;
  return meet(fine, coarse) && fine.width() < coarse.width();
}

Estimate estimate(const Term& term) {
  const Term::Node* node = term.node();
  if (node != nullptr && node->operands.empty()) return {term.value(), node->bounds};
  return {term.value(), Calculation(term).bounds()};
}

}  // namespace ratecheck
