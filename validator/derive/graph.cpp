#include "derive/graph.h"

#include <algorithm>
#include <ranges>

namespace ratecheck {
namespace {

Edge::Standing standing_of(const Check& check) {
  using enum Edge::Standing;
  if (!check.rule->derives || (!check.passed && !check.rule->corrects)) return disputed;
  if (check.statement->inferred == "stored-result") return in_workbook;
  return check.statement->inferred.empty() && check.rule->corrects ? prescribed : inferred;
}

// A copy may be in thousands, or a factor for a change.
bool is_copy(const Check& check) {
  const std::string& kind = check.statement->inferred;
  return check.source || ((kind == "citation" || kind == "link" || kind == "carried") &&
                          figures_in(check.expected).size() == 1);
}

}  // namespace

void Graph::add(const Check& check) {
  if (!check.is_equation() || !check.figure) return;
  const Edge::Standing standing = standing_of(check);
  // Two copies of a figure may each be tied to the other.
  if (check.source && origin_of(*check.source) == *check.figure) return;
  const auto [known, is_new] = edges_.try_emplace(*check.figure);
  if (!is_new && known->second.standing >= standing) return;
  known.value() = {.kind = is_copy(check) ? Edge::Kind::copy : Edge::Kind::formula,
                   .value = check.expected,
                   .follows = standing != Edge::Standing::disputed,
                   .standing = standing};
}

void Graph::add(std::span<const Check> checks) {
  for (const Check& check : checks) add(check);
}

void Graph::add_selection(FigureId selected, const Term& candidate, bool follows) {
  edges_.try_emplace(selected, Edge{Edge::Kind::selection, candidate, follows});
}

void Graph::add_repeat(FigureId repeat, const Term& first) {
  edges_.try_emplace(repeat, Edge{Edge::Kind::copy, first});
}

void Graph::add_rival(FigureId figure, const Term& formula) {
  if (const auto known = edges_.find(figure); known != edges_.end())
    known.value().rivals.push_back(formula);
}

void Graph::add_loose_end(FigureId figure, std::vector<const Grid*> tables) {
  if (!tables.empty()) loose_ends_[figure] = std::move(tables);
}

std::span<const Grid* const> Graph::loose_end_of(FigureId figure) const {
  const auto found = loose_ends_.find(figure);
  return found == loose_ends_.end() ? std::span<const Grid* const>() : found->second;
}

const Edge* Graph::edge_of(FigureId id) const {
  const auto found = edges_.find(id);
  return found == edges_.end() ? nullptr : &found->second;
}

FigureId Graph::origin_of(FigureId id) const {
  // Figures may be tied to each other in a cycle.
  FlatSet<FigureId> seen;
  while (seen.insert(id).second) {
    const Edge* edge = edge_of(id);
    if (edge == nullptr || edge->kind != Edge::Kind::copy) break;
    id = edge->inputs().front();
  }
  return id;
}

std::vector<FigureId> Graph::behind(std::span<const FigureId> results) const {
  std::vector<FigureId> order;
  FlatSet<FigureId> entered;
  // A figure stands in the list twice: to be entered, and then to be left.
  std::vector<std::pair<FigureId, bool>> pending;
  const auto push = [&](std::span<const FigureId> figures) {
    for (const FigureId id : std::views::reverse(figures)) pending.emplace_back(id, false);
  };
  push(results);
  while (!pending.empty()) {
    const auto [id, is_leaving] = pending.back();
    pending.pop_back();
    if (is_leaving) {
      order.push_back(id);
    } else if (entered.insert(id).second) {
      pending.emplace_back(id, true);
      if (const Edge* edge = edge_of(id)) push(edge->inputs());
    }
  }
  return order;
}

bool Graph::rests_on(FigureId result, FigureId input) const {
  return std::ranges::count(behind({&result, 1}), input) > 0;
}

Trace::Trace(const Graph& graph, std::span<const FigureId> results)
    : figures_(graph.behind(results)) {
  users_.reserve(figures_.size());
  for (const FigureId id : figures_) {
    users_.try_emplace(id);
    if (const Edge* edge = graph.edge_of(id)) {
      for (const FigureId input : edge->inputs()) users_[input].push_back(id);
    }
  }
}

FlatSet<FigureId> Trace::ahead_of(std::span<const FigureId> changed) const {
  FlatSet<FigureId> reached;
  for (std::vector<FigureId> pending(changed.begin(), changed.end()); !pending.empty();) {
    const auto users = users_.find(pending.back());
    pending.pop_back();
    if (users != users_.end() && reached.insert(users->first).second)
      pending.insert(pending.end(), users->second.begin(), users->second.end());
  }
  return reached;
}

}  // namespace ratecheck
