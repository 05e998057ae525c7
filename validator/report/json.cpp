#include "report/json.h"

#include <array>
#include <cmath>
#include <nlohmann/json.hpp>

namespace ratecheck {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kSchema = 1;
// Later digits are floating-point noise, and would differ between machines.
constexpr int kSignificantDigits = 12;

Json number(double value) {
  if (!std::isfinite(value)) return nullptr;
  if (value == 0) return 0.0;
  return round_to(
      value, kSignificantDigits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value)))));
}

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

template <typename Items, typename Convert>
Json array_of(const Items& items, Convert convert) {
  Json array = Json::array();
  for (const auto& item : items) array.push_back(convert(item));
  return array;
}

Json place_json(const Location& location) {
  Json json{{"file", location.file}};
  if (!location.sheet.empty()) json["sheet"] = location.sheet;
  if (!location.cell.empty()) json["cell"] = location.cell;
  if (location.page > 0) json["page"] = location.page;
  if (location.line > 0) json["line"] = location.line;
  return json;
}

Json finding_json(const Finding& finding, const Figures& figures) {
  Json recomputed;
  if (const auto& estimate = finding.recomputed) {
    recomputed = {{"low", number(estimate->bounds.low)},
                  {"value", number(estimate->value)},
                  {"high", number(estimate->bounds.high)}};
  }
  const auto location = [&](const Citation& citation) {
    const Figure& figure = figures[citation.figure];
    Json json = place_json(figure.location());
    json["text"] = figure.cell.text;
    json["role"] = name_of(citation.role);
    return json;
  };
  return {{"id", finding.id},
          {"rule", finding.rule->id},
          {"severity", name_of(finding.rule->severity)},
          {"category", finding.rule->category},
          {"coverage", finding.coverage},
          {"message", finding.message()},
          {"filed", finding.filed ? number(*finding.filed) : Json()},
          {"recomputed", recomputed},
          {"filed_text", finding.filed_text},
          {"recomputed_text", text_or_null(finding.recomputed_text)},
          {"effect", finding.effect ? Json{{"coverage", finding.effect->coverage},
                                           {"on_max", number(finding.effect->on_maximum)}}
                                    : Json()},
          {"consequences", finding.consequences},
          {"locations", array_of(finding.citations, location)}};
}

Json range_json(const RateRange& range) {
  return {{"coverage", range.coverage},
          {"proposed", number(range.proposed.value())},
          {"filed_min", number(range.filed_min.value())},
          {"filed_max", number(range.filed_max.value())},
          {"min", number(range.min.value())},
          {"max", number(range.max.value())},
          {"in_range", range.in_range},
          {"unverified_inputs", range.unverified.size()}};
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

std::string written(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace

std::string json_report(const Review& review) {
  Json skipped = Json::array();
  for (const RuleStatus& status : review.statuses) {
    if (status.reason.empty()) continue;
    skipped.push_back({{"rule", status.rule->id},
                       {"reason", status.reason},
                       {"partial", status.outcome != RuleStatus::Outcome::skipped}});
  }
  return written(
      {{"schema", kSchema},
       {"summary",
        {{"figures", review.figure_count},
         {"checked", review.checked.size()},
         {"errors", review.count(Severity::error)},
         {"warnings", review.count(Severity::warning)},
         {"notes", review.count(Severity::note)}}},
       {"findings", array_of(review.findings,
                             [&](const Finding& f) { return finding_json(f, review.figures()); })},
       {"rate_review", array_of(review.ranges, range_json)},
       {"skipped", skipped},
       {"unrecognized", array_of(review.recognition.unrecognized, unrecognized_json)},
       {"rules", array_of(review.statuses, status_json)},
       {"files", array_of(review.documents, file_json)}});
}

std::string json_inspection(std::span<const Document> documents, const Recognition& recognition) {
  Json pages = Json::array();
  for (const Document& document : documents) {
    for (const Page& page : document.pages) pages.push_back(page_json(document, page));
  }
  return written({{"schema", kSchema},
                  {"files", array_of(documents, file_json)},
                  {"coverages", recognition.coverages},
                  {"exhibits", array_of(recognition.exhibits, exhibit_json)},
                  {"unrecognized", array_of(recognition.unrecognized, unrecognized_json)},
                  {"pages", std::move(pages)}});
}

}  // namespace ratecheck
