#include "report/rating/rating_report.h"

namespace ratecheck {
namespace {

Json change_as_json(std::optional<double> change) { return change ? Json(*change) : Json(); }

Json with_premium(Json json, const PremiumPair& premium, bool has_current) {
  json["premium"] = premium.proposed.dollars();
  if (has_current) {
    json["current_premium"] = premium.current.dollars();
    json["change"] = change_as_json(premium.change());
  }
  return json;
}

Json risk_as_json(const std::optional<RatedRisk>& risk, bool has_current) {
  return risk ? with_premium({{"id", risk->id}, {"row", risk->row}}, risk->premium, has_current)
              : Json();
}

Json cell_as_json(const RateCell* cell) {
  if (cell == nullptr) return nullptr;
  return {{"text", cell->text},
          {"value", cell->number ? Json(cell->number->value) : Json()},
          {"where", locate(cell->place, "").where()}};
}

Json working_as_json(const Impact& impact) {
  Json risk = risk_as_json(impact.worked_risk, impact.has_current);
  risk["steps"] = Json::array();
  for (const auto& [edition, steps] : impact.working) {
    for (const WorkedStep& step : steps) {
      risk["steps"].push_back({{"manual", name_of(edition)},
                               {"coverage", step.coverage},
                               {"depth", step.depth},
                               {"action", step.action},
                               {"name", step.name},
                               {"figure", step.operand},
                               {"result", step.result},
                               {"from", step.source}});
    }
  }
  return risk;
}

}  // namespace

Json impact_as_json(const Impact& impact) {
  const bool has_current = impact.has_current;
  Json json =
      with_premium({{"book", impact.book}, {"risks", impact.risks}, {"rated", impact.total.risks}},
                   impact.total, has_current);
  if (has_current) {
    json["largest_change"] =
        change_as_json(impact.largest ? impact.largest->premium.change() : std::nullopt);
    json["smallest_change"] =
        change_as_json(impact.smallest ? impact.smallest->premium.change() : std::nullopt);
    json["largest"] = risk_as_json(impact.largest, true);
    json["smallest"] = risk_as_json(impact.smallest, true);
    json["dislocation"] = array_of(impact.dislocation(), [](const Impact::Band& band) {
      return with_premium({{"band", band.label}, {"risks", band.premium.risks}}, band.premium,
                          true);
    });
  }
  json["coverages"] = Json::array();
  for (std::size_t i = 0; i < impact.coverages.size(); ++i) {
    json["coverages"].push_back(
        with_premium({{"coverage", impact.coverages[i]}, {"risks", impact.by_coverage[i].risks}},
                     impact.by_coverage[i], has_current));
  }
  json["years"] = array_of(impact.by_year, [&](const auto& year) {
    return with_premium({{"year", year.first}, {"risks", year.second.risks}}, year.second,
                        has_current);
  });
  json["matched_columns"] = array_of(impact.loose_matches, [](const auto& match) {
    return Json{{"key", match.first}, {"column", match.second}};
  });
  json["unused_columns"] = impact.unused_columns;
  if (impact.worked_risk) json["risk"] = working_as_json(impact);
  json["unrated"] = array_of(impact.unrated, [](const UnratedRisk& risk) {
    return Json{{"row", risk.row},
                {"column", risk.column->empty() ? Json() : Json(*risk.column)},
                {"reason", *risk.reason}};
  });
  return json;
}

Json changes_as_json(const ManualChanges& changes, const Editions& editions) {
  Json cells = Json::array();
  for (const TablePair& table : changes.tables) {
    for (const CellPair* cell : table.changes()) {
      cells.push_back({{"kind", name_of(*cell->kind())},
                       {"table", table.either().spoken_name()},
                       {"row", cell->row},
                       {"column", cell->column->name.text},
                       {"old", cell_as_json(cell->before)},
                       {"new", cell_as_json(cell->after)},
                       {"change", change_as_json(cell->change())}});
    }
  }
  const auto rule_as_json = [](const RuleChange& change) {
    return Json{{"kind", name_of(change.kind)},
                {"number", change.rule->number},
                {"title", change.rule->title},
                {"old", change.removed},
                {"new", change.added}};
  };
  const char* against = std::array{"current", "first submission",
                                   "redlined rules"}[static_cast<std::size_t>(editions.basis)];
  return {{"against", against},
          {"cells", std::move(cells)},
          {"rules", array_of(changes.rules, rule_as_json)}};
}

Json tables_as_json(const Manual& manual) {
  return array_of(manual.tables, [](const RateTable& table) {
    const auto column_as_json = [](const RateColumn& column) {
      return Json{{"heading", column.name.text}, {"key", column.role != RateColumn::Role::value}};
    };
    const auto row_as_json = [](const RateRow& row) {
      return array_of(row, [](const RateCell& cell) { return cell.text; });
    };
    return Json{{"table", table.spoken_name()},
                {"reference", table.reference},
                {"where", locate(table.place, "").where()},
                {"columns", array_of(table.columns, column_as_json)},
                {"rows", array_of(table.rows, row_as_json)}};
  });
}

}  // namespace ratecheck
