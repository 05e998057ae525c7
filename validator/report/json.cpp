#include "report/json.h"

#include <array>

#include "document/manifest.h"
#include "figure/date_term.h"
#include "report/rating/rating_report.h"
#include "report/text.h"

namespace ratecheck {
namespace {

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json place_json(const Location& location) {
  Json json{{"file", location.file}};
  if (!location.sheet.empty()) json["sheet"] = location.sheet;
  if (!location.cell.empty()) json["cell"] = location.cell;
  if (location.page > 0) json["page"] = location.page;
  if (location.line > 0) json["line"] = location.line;
  if (!location.line_name.empty()) json["place"] = location.line_name;
  return json;
}

Json figure_place_json(const Figure& figure) {
  Json json = place_json(figure.location());
  json["text"] = figure.cell.text;
  if (figure.cell.ocr) json["ocr"] = true;
  return json;
}

Json effect_json(const Effect& effect) {
  const bool is_range = effect.unit == IndicationUnit::maximum_change;
  return {{"coverage", effect.coverage},
          {"on_indication", number(effect.move)},
          {"on_max", is_range ? number(effect.move) : Json()}};
}

Json finding_json(const Finding& finding, const Figures& figures) {
  Json recomputed;
  if (const auto& estimate = finding.recomputed) {
    recomputed = {{"low", number(estimate->bounds.low)},
                  {"value", number(estimate->value)},
                  {"high", number(estimate->bounds.high)}};
  }
  const auto location = [&](const Citation& citation) {
    Json json = figure_place_json(figures[citation.figure]);
    json["role"] = name_of(citation.role);
    return json;
  };
  return {{"id", finding.id},
          {"figures_id", figures_id_of(finding, figures)},
          {"rule", finding.rule->id},
          {"severity", name_of(finding.severity)},
          {"category", finding.rule->category},
          {"coverage", finding.coverage},
          {"message", finding.message()},
          {"filed", finding.filed ? number(*finding.filed) : Json()},
          {"recomputed", recomputed},
          {"filed_text", finding.filed_text},
          {"recomputed_text", text_or_null(finding.recomputed_text)},
          {"effect", finding.effect ? effect_json(*finding.effect) : Json()},
          {"consequences", finding.consequences},
          {"locations", array_of(finding.citations, location)}};
}

// `move` names the field for how far each step goes.
Json bridge_json(const Indication& indication, const char* move, const Figures& figures) {
  return array_of(indication.bridge, [&](const BridgeStep& step) -> Json {
    const bool assumed = step.assumption != nullptr;
    return {{"finding", assumed ? Json() : Json(step.finding->id)},
            {"assumption", assumed ? Json(step.assumption->selection->name) : Json()},
            {"text", label_of(step, indication, figures)},
            {move, number(step.move)}};
  });
}

Json indication_json(const Indication& indication, const Workings& workings) {
  const Figures& figures = workings.figures;
  const auto value_of = [](const std::optional<Term>& term) {
    return term ? number(term->value()) : Json();
  };
  const auto input_json = [&](const IndicationInput& input) -> Json {
    const Figure& origin = figures[workings.graph.origin_of(input.figure)];
    return {{"concept", input.kind->concept_id},
            {"value", number(figures[input.figure].term.value())},
            {"supported", input.is_supported},
            {"location", figure_place_json(figures[input.figure])},
            {"source", input.is_supported ? figure_place_json(origin) : Json()}};
  };
  return {{"coverage", indication.coverage},
          {"total", indication.is_total},
          {"method", text_or_null(indication.method)},
          {"unit", indication.unit == Indication::Unit::amount ? "amount" : "change"},
          {"filed", number(indication.filed.value())},
          {"corrected", value_of(indication.corrected)},
          {"proposed", value_of(indication.proposed)},
          {"traced", indication.is_traced},
          {"assumed", indication.assumed},
          {"doubt", text_or_null(indication.doubt)},
          {"with_selections_moved", value_of(indication.with_selections_moved)},
          {"location", figure_place_json(figures[indication.figure])},
          {"inputs", array_of(indication.inputs, input_json)},
          {"bridge", bridge_json(indication, "change", figures)}};
}

Json range_json(const RateRange& range, const Figures& figures) {
  return {{"coverage", range.coverage},
          {"proposed", number(range.proposed.value())},
          {"filed_min", number(range.filed_min.value())},
          {"filed_max", number(range.filed_max.value())},
          {"min", number(range.min.value())},
          {"max", number(range.max.value())},
          {"in_range", range.in_range},
          {"unverified_inputs", range.unverified.size()},
          {"assumed", range.indication->assumed},
          {"bridge", bridge_json(*range.indication, "on_max", figures)}};
}

Json status_json(const RuleStatus& status) {
  return {{"rule", status.rule->id},
          {"status", name_of(status.outcome)},
          {"passed", status.passed},
          {"failed", status.failed},
          {"skipped", status.omitted}};
}

Json unrecognized_json(const Unrecognized& table) {
  Json json = place_json(table.location);
  json["title"] = table.title;
  json["reason"] = table.reason;
  return json;
}

Json set_aside_json(std::span<const Document> documents) {
  Json parts = Json::array();
  for (const Document& document : documents) {
    for (const SetAside& part : document.set_aside) {
      Json json = place_json(locate(document, part));
      json["title"] = part.title;
      json["reason"] = part.reason;
      json["superseded"] = part.superseded;
      json["submitted"] = text_or_null(part.submitted);
      parts.push_back(std::move(json));
    }
  }
  return parts;
}

Json file_json(const Document& document) {
  return {{"file", document.file},
          {"format", document.format},
          {"bytes", document.bytes},
          {"sha256", document.sha256}};
}

Json cell_json(const Cell& cell, const Row& row) {
  constexpr std::array kKinds{"text", "number", "date", "error"};
  Json json{{"cell", cell_address(cell.column, row.number)},
            {"kind", kKinds[static_cast<std::size_t>(cell.kind)]},
            {"text", cell.text}};
  json["value"] = cell.kind == CellKind::number ? Json(cell.number.value)
                  : cell.kind == CellKind::date ? Json(cell.date.iso())
                                                : Json(cell.text);
  if (cell.kind == CellKind::number) json["decimals"] = cell.number.style.decimals;
  if (!cell.formula.empty()) json["formula"] = cell.formula;
  if (cell.kind == CellKind::date && cell.number.value != 0) json["serial"] = cell.number.value;
  if (cell.span > 1 || cell.row_span > 1) {
    json["merged"] = cell_address(cell.column, row.number) + ":" +
                     cell_address(cell.column + cell.span - 1, row.number + cell.row_span - 1);
  }
  if (cell.hidden) json["hidden"] = true;
  if (cell.unit != 1) json["unit"] = cell.unit;
  return json;
}

Json page_json(const Document& document, const Page& page) {
  Json json{{"file", document.file}};
  if (page.sheet.empty()) {
    json["page"] = std::max(page.number, 1);
  } else {
    json["sheet"] = page.sheet;
  }
  Json& cells = json["cells"] = Json::array();
  for (const Row& row : page.rows) {
    for (const Cell& cell : row.cells) cells.push_back(cell_json(cell, row));
  }
  for (const UnseenCell& cell : page.unseen) {
    if (cell.struck_text.empty()) continue;
    cells.push_back(cell_json(cell_from_text(cell.column, cell.struck_text), {.number = cell.row}));
    cells.back()["struck"] = true;
  }
  return json;
}

Json exhibit_json(const Exhibit& exhibit) {
  Json json = place_json(locate(exhibit.place, ""));
  json["title"] = exhibit.title;
  json["template"] = exhibit.layout->id;
  json["coverage"] = exhibit.coverage;
  json["figures"] = exhibit.figures;
  return json;
}

Json docketed_json(const Finding& finding, const Docket& docket) {
  const Standing& standing = docket.of(finding);
  Json json = finding_json(finding, docket.review.figures());
  json["status"] = name_of(standing.reply);
  json["answer"] = text_or_null(standing.answer);
  json["baseline"] = text_or_null(std::string(name_of(standing.since)));
  json["fails"] = docket.fails(finding);
  return json;
}

Json answer_json(const Answer& answer) {
  return {{"id", answer.id},
          {"rule", answer.rule},
          {"coverage", answer.coverage},
          {"finding", answer.finding},
          {"answer", answer.text}};
}

Json assumption_json(const Assumption& assumption, const Figures& figures) {
  const bool is_date = assumption.selection->is_date();
  return {
      {"name", assumption.selection->name},
      {"coverage", text_or_null(assumption.coverage)},
      {"value", is_date ? Json(date_of(assumption.value).iso()) : number(assumption.value.value())},
      {"text", assumption.text()},
      {"replaced", array_of(assumption.replacements, [&](const auto& replacement) {
         return figure_place_json(figures[replacement.first]);
       })}};
}

Json assumptions_json(const Review& review) {
  return array_of(review.assumptions, [&](const Assumption& assumption) {
    return assumption_json(assumption, review.figures());
  });
}

Json setting_json(const RuleSetting& setting) {
  return {{"rule", setting.rule},
          {"usual", name_of(setting.usual)},
          {"severity", setting.severity ? name_of(*setting.severity) : "off"},
          {"reason", text_or_null(setting.reason)},
          {"file", setting.file}};
}

Json figure_side_json(const Figure* figure) {
  if (figure == nullptr) return nullptr;
  Json json = figure_place_json(*figure);
  json["value"] = figure->cell.kind == CellKind::number ? number(figure->term.value()) : Json();
  return json;
}

Json figure_change_json(const Change<Figure>& change) {
  const Figure& figure = change.latest();
  return {{"field", figure.field->name},
          {"coverage", figure.coverage()},
          {"exhibit", figure.field->exhibit},
          {"figure", figure.describe()},
          {"old", figure_side_json(change.before)},
          {"new", figure_side_json(change.after)}};
}

Json index_entry_json(const IndexEntry& entry) {
  return {{"filing", entry.filing},
          {"verdict", entry.verdict()},
          {"review", !entry.problem.empty() ? Json() : Json(entry.is_full ? "full" : "partial")},
          {"problem", text_or_null(entry.problem)},
          {"workbook", text_or_null(entry.workbook)},
          {"errors", entry.errors},
          {"warnings", entry.warnings},
          {"notes", entry.notes},
          {"checked", entry.checked},
          {"figures", entry.figures},
          {"out_of_range", entry.out_of_range},
          {"furthest_out", number(entry.furthest_out)},
          {"assumptions", entry.assumptions}};
}

}  // namespace

Json report_as_json(const Docket& docket) {
  const Review& review = docket.review;
  const Filing& filing = review.recognition.filing;
  const ManualReview& manual = review.manual;
  Json skipped = Json::array();
  for (const RuleStatus& status : review.statuses) {
    if (status.reason.empty()) continue;
    skipped.push_back({{"rule", status.rule->id},
                       {"reason", status.reason},
                       {"partial", status.outcome != RuleStatus::Outcome::skipped}});
  }
  return {{"schema", kReportSchema},
          {"filing",
           {{"company", text_or_null(filing.company)},
            {"state", text_or_null(std::string(postal_code_of(filing.state)))},
            {"line", text_or_null(filing.line)},
            {"packs", review.packs_run()}}},
          {"summary",
           {{"review", review.verdict.is_full() ? "full" : "partial"},
            {"figures", review.figure_count},
            {"checked", review.checked.size()},
            {"unreached", review.verdict.unreached},
            {"coarse", review.verdict.coarse},
            {"given", review.verdict.given},
            {"errors", review.count(Severity::error)},
            {"warnings", review.count(Severity::warning)},
            {"notes", review.count(Severity::note)},
            {"accepted", docket.count(Standing::Reply::accepted)},
            {"failing", docket.failing()},
            {"gaps", review.verdict.gaps}}},
          {"indications", array_of(review.indications,
                                   [&](const Indication& one) {
                                     return indication_json(one, review.workings());
                                   })},
          {"findings",
           array_of(review.findings, [&](const Finding& f) { return docketed_json(f, docket); })},
          {"rate_review",
           array_of(review.ranges,
                    [&](const RateRange& r) { return range_json(r, review.figures()); })},
          {"manual_changes",
           manual.changes ? changes_as_json(*manual.changes, manual.editions) : Json()},
          {"book", manual.impact ? impact_as_json(*manual.impact) : Json()},
          {"assumptions", assumptions_json(review)},
          {"configuration", array_of(review.packs.book().settings, setting_json)},
          {"unmatched_answers", array_of(docket.unmatched, answer_json)},
          {"skipped", skipped},
          {"unrecognized", array_of(review.recognition.unrecognized, unrecognized_json)},
          {"set_aside", set_aside_json(review.documents)},
          {"rules", array_of(review.statuses, status_json)},
          {"files", array_of(review.documents, file_json)}};
}

std::string json_report(const Docket& docket) { return written(report_as_json(docket)); }

std::string json_difference(const Difference& difference) {
  const auto sides = [&](Json json, const auto& change, auto convert) {
    json["old"] = change.before ? convert(*change.before, difference.before.figures()) : Json();
    json["new"] = change.after ? convert(*change.after, difference.after.figures()) : Json();
    return json;
  };
  const auto finding = [&](const FindingChange& change) {
    return sides({{"id", change.latest().id},
                  {"rule", change.latest().rule->id},
                  {"status", name_of(change.status)}},
                 change, finding_json);
  };
  const auto range = [&](const Change<RateRange>& change) {
    return sides({{"coverage", change.latest().coverage}}, change, range_json);
  };
  Json summary{{"figures_compared", difference.compared},
               {"figures_changed", difference.changed.size()},
               {"figures_unmatched", difference.unmatched}};
  using enum FindingChange::Status;
  for (const auto status : {resolved, unchecked, unchanged, changed, added})
    summary[std::string(name_of(status))] = difference.count(status);
  return written({{"schema", kReportSchema},
                  {"summary", summary},
                  {"findings", array_of(difference.findings, finding)},
                  {"rate_review", array_of(difference.ranges, range)},
                  {"assumptions",
                   {{"old", assumptions_json(difference.before)},
                    {"new", assumptions_json(difference.after)}}},
                  {"configuration", array_of(difference.after.packs.book().settings, setting_json)},
                  {"figures", array_of(difference.changed, figure_change_json)},
                  {"unpaired_figures", array_of(difference.unpaired, figure_change_json)}});
}

std::string json_index(std::span<const IndexEntry> entries, const RuleBook& book) {
  return written({{"schema", kReportSchema},
                  {"filings", array_of(entries, index_entry_json)},
                  {"configuration", array_of(book.settings, setting_json)}});
}

std::string json_inspection(std::span<const Document> documents, const Recognition& recognition) {
  Json pages = Json::array();
  for (const Document& document : documents) {
    for (const Page& page : document.pages) pages.push_back(page_json(document, page));
  }
  return written({{"schema", kReportSchema},
                  {"files", array_of(documents, file_json)},
                  {"coverages", recognition.coverages},
                  {"exhibits", array_of(recognition.exhibits, exhibit_json)},
                  {"unrecognized", array_of(recognition.unrecognized, unrecognized_json)},
                  {"set_aside", set_aside_json(documents)},
                  {"pages", std::move(pages)}});
}

}  // namespace ratecheck
