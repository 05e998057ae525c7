#include "figure/substitution.h"

namespace ratecheck {

Term Substitution::operator()(const Term& term) {
  if (term.node() != nullptr && !term.node()->operands.empty()) originals_.push_back(term);
  return changed(term).value_or(term);
}

std::optional<Term> Substitution::changed(const Term& term) {
  const Term::Node* node = term.node();
  if (node == nullptr) return std::nullopt;
  if (node->operation == Operation::figure) return replacement_(node->id);
  const bool is_shared = term.is_shared();
  if (const auto found = is_shared ? done_.find(node) : done_.end(); found != done_.end())
    return found->second;

  std::optional<Term::Node> copy;
  for (std::size_t i = 0; i < node->operands.size(); ++i) {
    std::optional<Term> operand = changed(node->operands[i]);
    if (!operand || operand->node() == node->operands[i].node()) continue;
    if (!copy) copy = *node;
    copy->operands[i] = std::move(*operand);
  }
  std::optional<Term> result;
  if (copy) result = Term::from(std::move(*copy));
  if (is_shared) done_.emplace(node, result);
  return result;
}

}  // namespace ratecheck
