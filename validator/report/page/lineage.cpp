#include "report/page/lineage.h"

#include <algorithm>

#include "figure/date_term.h"
#include "figure/strings.h"
#include "report/page/arithmetic.h"

namespace ratecheck {
namespace {

std::string in_style_of(const Figure& figure, const Term& value) {
  if (figure.cell.kind == CellKind::date) return date_of(value).american();
  return format_number(value.value(), shown_style(figure.cell));
}

}  // namespace

Lineage::Lineage(const FiledPages& pages)
    : pages_(pages), review_(pages.review()), provenance_(review_, Provenance::Naming::plain) {
  for (const Indication& indication : review_.indications) provenance_.accept_inputs_of(indication);
  for (const Figure& figure : review_.figures().all()) {
    const Edge* edge = review_.graph.edge_of(figure.id);
    if (edge == nullptr) continue;
    for (const FigureId input : edge->inputs()) users_[input].push_back(figure.id);
  }
}

std::span<const FigureId> Lineage::users_of(FigureId figure) const {
  const auto found = users_.find(figure);
  if (found == users_.end()) return {};
  return found->second;
}

std::string Lineage::source_of(FigureId figure) const {
  if (const Edge* edge = review_.graph.edge_of(figure))
    return capitalized(provenance_.how(figure, *edge));
  const std::string cause = provenance_.why_it_stops(figure);
  return cause.empty() ? "Taken as filed" : capitalized(cause);
}

std::vector<FigureId> Lineage::way_up_from(FigureId figure) const {
  FlatMap<FigureId, FigureId> reached_from{{figure, figure}};
  std::vector<FigureId> queue{figure};
  std::vector<FigureId> way;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const FigureId from = queue[i];
    for (const FigureId user : users_of(from)) {
      if (reached_from.try_emplace(user, from).second) queue.push_back(user);
    }
    if (i == 0 || std::ranges::count(review_.indications, from, &Indication::figure) == 0) continue;
    if (way.empty()) {
      for (FigureId step = reached_from.at(from); step != figure; step = reached_from.at(step))
        way.insert(way.begin(), step);
    }
    way.push_back(from);
  }
  return way;
}

Json Lineage::of(FigureId id) const {
  const Figure& figure = review_.figures()[id];
  const Edge* edge = review_.graph.edge_of(id);
  const auto correction = std::ranges::find(review_.corrections, id, &Correction::figure);
  Json findings = Json::array();
  for (const Finding& finding : review_.findings) {
    if (std::ranges::count(finding.citations, id, &Citation::figure) > 0)
      findings.push_back(finding.id);
  }
  return {{"figure", pages_.mention_of(id)},
          {"exhibit", capitalized(review_.facts.exhibit_of(id))},
          {"corrected", correction == review_.corrections.end()
                            ? Json()
                            : Json(in_style_of(figure, correction->value))},
          {"findings", std::move(findings)},
          {"source", source_of(id)},
          {"arithmetic",
           edge == nullptr ? Json()
                           : arithmetic_of(edge->value, in_style_of(figure, edge->value), pages_)},
          {"feeds", mentions_of(users_of(id), pages_)},
          {"way_up",
           array_of(way_up_from(id), [&](FigureId step) { return pages_.mention_of(step); })}};
}

}  // namespace ratecheck
