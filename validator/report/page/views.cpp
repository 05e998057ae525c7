#include "report/page/views.h"

#include <fmt/format.h>

#include <array>
#include <set>

#include "assess/wording.h"
#include "figure/strings.h"
#include "report/json.h"
#include "report/line_charts.h"
#include "report/page/arithmetic.h"
#include "report/page/evidence.h"
#include "report/text.h"

namespace ratecheck {
namespace {

// The workbook of changes has them all.
constexpr std::size_t kMostChangedFigures = 500;

Json indication_view(const Indication& indication, const FiledPages& pages) {
  const bool is_open = !indication.corrected || indication.assumed;
  return {{"figure", pages.mention_of(indication.figure)},
          {"filed", value_text(indication, indication.filed)},
          {"corrected", value_text(indication, indication.corrected)},
          {"proposed", value_text(indication, indication.proposed)},
          {"verdict", standing_of(indication)},
          {"tone", is_open             ? "open"
                   : holds(indication) ? "good"
                                       : "bad"},
          {"moves", array_of(indication.bridge, [&](const BridgeStep& step) {
             return move_text(indication.unit, step.move);
           })}};
}

Json range_view(const RateRange& range) {
  return {{"proposed", percent(range.proposed.value())},
          {"filed", span_of(range.filed_min, range.filed_max)},
          {"corrected", span_of(range.min, range.max)},
          {"verdict", verdict_of(range)}};
}

Json evidence_view(const Evidence& evidence) {
  return {{"page", evidence.page},
          {"marks", array_of(evidence.marks, [](const Citation& mark) -> Json {
             return {{"figure", mark.figure}, {"role", name_of(mark.role)}};
           })}};
}

// Each side of the finding's first check that is worked out.
Json sides_view(const Finding& finding, const FiledPages& pages) {
  const Fault& fault = finding.faults.front();
  const Check& check = *fault.check;
  Json sides = Json::array();
  if (check.is_condition()) return sides;
  const Sides results = sides_of({&check, fault.suspect}, pages.review().figures());
  if (!check.figure) sides.push_back(arithmetic_of(check.filed, results.filed, pages));
  // Where an input is the suspect, the finding's words give neither side of this check.
  const std::string against = fault.implied ? ", against the filed " + results.filed : "";
  sides.push_back(arithmetic_of(check.expected, results.recomputed + against, pages));
  return sides;
}

// A finding with several places may have no one coverage.
std::string coverages_of(const Finding& finding) {
  std::set<std::string> names;
  for (const Finding& part : finding.parts) names.insert(part.coverage);
  return finding.coverage.empty() && names.size() > 1 ? counted(names.size(), "coverage")
                                                      : finding.coverage;
}

Json finding_view(const Finding& finding, const FiledPages& pages) {
  const Rule& rule = *finding.rule;
  const FigureId suspect = finding.citations.front().figure;
  return {{"figure", pages.mention_of(suspect)},
          {"coverage", coverages_of(finding)},
          {"exhibit", capitalized(pages.review().figures()[suspect].field->exhibit)},
          {"problem", finding.problem},
          {"fix", rule.fix},
          {"effect", finding.effect_text()},
          {"move", finding.effect ? move_text(finding.effect->unit, finding.effect->move) : ""},
          {"rule", rule.title},
          {"why", rule.why},
          {"cite", rule.cite},
          {"sides", sides_view(finding, pages)},
          {"evidence", array_of(evidence_for(finding, pages), evidence_view)}};
}

Json chart_view(const Chart& chart) {
  constexpr std::array kLooks{"data", "points", "fit", "selection", "assumption"};
  const ChartAxes axes = axes_for(chart.lines);
  const auto line_view = [&](const Chart::Line& line) -> Json {
    return {{"name", line.name},
            {"look", kLooks[static_cast<std::size_t>(line.look)]},
            {"values", array_of(axes.keys, [&](const Key& key) {
               const auto point = line.points.find(key);
               return point == line.points.end() ? Json() : number(point->second);
             })}};
  };
  return {{"title", chart.title},
          {"labels",
           array_of(axes.keys, [&](const Key& key) { return format_key(*chart.along, key); })},
          {"floor", axes.floor},
          {"ceiling", axes.ceiling},
          {"decimals", axes.decimals},
          {"lines", array_of(chart.lines, line_view)}};
}

Json chart_topics_view(const Review& review) {
  using enum ChartLayout::Topic;
  const std::vector<Chart> all = line_charts_of(review);
  Json topics = Json::array();
  for (const auto& [topic, title] : {std::pair{trend, "Trend"}, {development, "Development"}}) {
    Json charts = Json::array();
    for (const Chart& chart : all) {
      if (chart.topic == topic) charts.push_back(chart_view(chart));
    }
    if (!charts.empty())
      topics.push_back({{"title", title},
                        {"explanation", explanation_of(topic)},
                        {"charts", std::move(charts)}});
  }
  return topics;
}

std::vector<std::string> all_caveats(const Review& review) {
  std::vector<std::string> caveats = caveats_of(review.indications);
  for (const RateRange& range : review.ranges) {
    if (const std::string caveat = caveat_of(range, review.figures()); !caveat.empty())
      caveats.push_back(fmt::format("{}. {}", range.coverage, caveat));
  }
  return caveats;
}

Json indication_change_view(const Change<Indication>& change) {
  const auto side = [](const Indication* indication) -> Json {
    if (indication == nullptr) return nullptr;
    return {{"filed", value_text(*indication, indication->filed)},
            {"corrected", value_text(*indication, indication->corrected)},
            {"proposed", value_text(*indication, indication->proposed)}};
  };
  return {{"coverage", change.latest().coverage},
          {"before", side(change.before)},
          {"after", side(change.after)}};
}

Json finding_change_view(const FindingChange& change) {
  const Finding& finding = change.latest();
  const bool has_changed = change.status == FindingChange::Status::changed;
  return {{"id", finding.id},
          {"status", name_of(change.status)},
          {"heading", heading_of(change.status)},
          {"severity", name_of(finding.severity)},
          {"coverage", finding.coverage},
          {"problem", finding.problem},
          {"was", has_changed ? change.before->problem : ""}};
}

}  // namespace

Json review_view(const Docket& docket, const FiledPages& pages) {
  const Review& review = docket.review;
  return {
      {"report", report_as_json(docket)},
      {"opening", opening_of(review)},
      {"reach", reach_of(review)},
      {"tally", tally_of(review)},
      {"rule_tally", rule_tally_of(review)},
      {"particulars", array_of(review.particulars,
                               [](const auto& one) -> Json {
                                 return {{"label", one.first}, {"text", one.second}};
                               })},
      {"notices", notices_of(docket)},
      {"caveats", all_caveats(review)},
      {"set_aside", set_aside_texts(review.documents)},
      {"indications", array_of(review.indications,
                               [&](const Indication& one) { return indication_view(one, pages); })},
      {"ranges", array_of(review.ranges, range_view)},
      {"findings",
       array_of(review.findings, [&](const Finding& one) { return finding_view(one, pages); })},
      {"chart_topics", chart_topics_view(review)},
      {"pages", pages.contents()}};
}

Json changes_view(const Difference& difference, const FiledPages& pages) {
  const auto figure_view = [&](const Change<Figure>& change) -> Json {
    return {{"exhibit", capitalized(change.after->field->exhibit)},
            {"before", change.before->is_blank() ? "blank" : change.before->cell.text},
            {"after", pages.mention_of(change.after->id)}};
  };
  const std::span changed = difference.changed;
  return {{"tally", tally_of(difference)},
          {"notices", notices_of(difference)},
          {"indications", array_of(difference.indications, indication_change_view)},
          {"findings", array_of(difference.findings, finding_change_view)},
          {"figures",
           array_of(changed.first(std::min(changed.size(), kMostChangedFigures)), figure_view)},
          {"figures_changed", changed.size()}};
}

}  // namespace ratecheck
