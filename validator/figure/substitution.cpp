#include "figure/substitution.h"

namespace ratecheck {

Term Substitution::operator()(const Term& term) {
  const Term::Node* node = term.node();
  if (node == nullptr) return term;
  if (node->operation == Operation::figure) return replacement_(node->id).value_or(term);
  if (const auto found = done_.find(node); found != done_.end()) return found->second.result;

  std::optional<Term::Node> copy;
  for (std::size_t i = 0; i < node->operands.size(); ++i) {
    Term operand = (*this)(node->operands[i]);
    if (operand.node() == node->operands[i].node()) continue;
    if (!copy) copy = *node;
    copy->operands[i] = std::move(operand);
  }
  Term result = copy ? Term::from(std::move(*copy)) : term;
  done_.insert({node, {term, result}});
  return result;
}

}  // namespace ratecheck
