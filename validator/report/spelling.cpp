#include "report/spelling.h"

#include <fmt/format.h>

#include "figure/date_term.h"
#include "figure/strings.h"

namespace ratecheck {
namespace {

using Binding = Spelling::Binding;

// Latitude widens a term's bounds and adds nothing to its value.
bool is_latitude(const Term& term) {
  const Term::Node* node = term.node();
  if (node == nullptr) return false;
  if (node->operation == Operation::multiply) return is_latitude(node->operands[0]);
  return node->operation == Operation::uncertain && node->value == 0;
}

Spelling infix(const Term::Node& node, char sign, Binding binding, OperandWriter& writer) {
  Spelling left = writer.refer(node.operands[0]);
  Spelling right = writer.refer(node.operands[1]);
  const auto enclose = [](Spelling& part) { part.text.insert(0, 1, '(').push_back(')'); };
  const bool regroups = sign == '+' || sign == '*';
  if (left.binding < binding || (sign == '^' && left.binding == binding)) enclose(left);
  if (right.binding < binding || (right.binding == binding && !regroups) ||
      right.text.starts_with('-'))
    enclose(right);
  return {std::move(left.text.append(1, sign).append(right.text)), binding};
}

Spelling filled(const std::string& pattern, std::span<const Term> arguments,
                OperandWriter& writer) {
  if (contains(pattern, "{list}")) return {replaced(pattern, "{list}", writer.list(arguments))};
  if (contains(pattern, "{range}")) return {replaced(pattern, "{range}", writer.range(arguments))};
  std::string text = pattern;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::string mark = fmt::format("{{{}}}", i);
    if (contains(pattern, mark)) text = replaced(text, mark, writer.refer(arguments[i]).text);
  }
  return {text};
}

}  // namespace

Spelling spelling_of(const Term& term, OperandWriter& writer) {
  const Term::Node* node = term.node();
  if (node != nullptr && node->is_date) {
    const Date date = date_of(term);
    return {fmt::format("DATE({},{},{})", date.year, date.month, date.day)};
  }
  if (node == nullptr || node->operation == Operation::uncertain) {
    return {fmt::format("{:.15G}", term.value()), term.value() < 0 ? Binding::sum : Binding::tight};
  }
  const std::span<const Term> operands = node->operands;
  switch (node->operation) {
    case Operation::add:
      return is_latitude(operands[1]) ? writer.refer(operands[0])
                                      : infix(*node, '+', Binding::sum, writer);
    case Operation::subtract:
      return infix(*node, '-', Binding::sum, writer);
    case Operation::multiply:
      return infix(*node, '*', Binding::product, writer);
    case Operation::divide:
      return infix(*node, '/', Binding::product, writer);
    case Operation::power:
      return infix(*node, '^', Binding::power, writer);
    case Operation::exp:
      return filled("EXP({0})", operands, writer);
    case Operation::log:
      return filled("LN({0})", operands, writer);
    case Operation::min:
      return filled("MIN({list})", operands, writer);
    case Operation::max:
      return filled("MAX({list})", operands, writer);
    case Operation::rising:
      return filled(node->text, operands, writer);
    case Operation::spelled:
      return filled(node->text, operands.subspan(1), writer);
    case Operation::step:
      return writer.refer(operands[0]);
    default:
      return writer.refer(term);
  }
}

}  // namespace ratecheck
