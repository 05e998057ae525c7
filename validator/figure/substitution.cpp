#include "figure/substitution.h"

namespace ratecheck {

Term Substitution::operator()(const Term& term) {
  const Term::Node* node = term.node();
  if (node == nullptr) return term;
  if (node->operation == Operation::figure) return replacement_(node->id).value_or(term);
  if (const auto found = done_.find(node); found != done_.end()) return found->second.result;

  std::vector<Term> operands;
  operands.reserve(node->operands.size());
  bool changed = false;
  for (const Term& operand : node->operands) {
    operands.push_back((*this)(operand));
    changed = changed || operands.back().node() != operand.node();
  }
  Term result = term;
  if (changed) {
    Term::Node copy = *node;
    copy.operands = std::move(operands);
    result = Term::from(std::move(copy));
  }
  done_.insert({node, {term, result}});
  return result;
}

}  // namespace ratecheck
