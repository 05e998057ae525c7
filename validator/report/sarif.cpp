#include "report/sarif.h"

#include <fmt/format.h>

#include <array>
#include <cctype>

#include "figure/strings.h"
#include "report/json_values.h"
#include "report/rule_reference.h"
#include "report/text.h"

namespace ratecheck {
namespace {

constexpr const char* kSarifSchema =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

std::string uri_of(std::string_view path) {
  std::string uri;
  for (const char c : path) {
    const auto byte = static_cast<unsigned char>(c);
    const bool plain = (byte < 0x80 && std::isalnum(byte) != 0) ||
                       std::string_view("/-._~").find(c) != std::string_view::npos;
    uri += plain ? std::string(1, c) : fmt::format("%{:02X}", byte);
  }
  return uri;
}

// In a message, brackets make a link and braces a placeholder.
Json sarif_message(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    if (c == '[' || c == ']' || c == '\\') escaped += '\\';
    if (c == '{' || c == '}') escaped += c;
    escaped += c;
  }
  return {{"text", escaped}};
}

// A member of a zip, or a file attached to a PDF, has the path of the file that holds it.
std::string path_of(const std::string& file, const CheckoutPaths& paths) {
  for (std::size_t end = file.size(); end != kNpos && end > 0; end = file.rfind('/', end - 1)) {
    if (const auto path = paths.find(file.substr(0, end)); path != paths.end()) return path->second;
  }
  return file;
}

Json sarif_location(const Location& location, const CheckoutPaths& paths) {
  const std::string path = path_of(location.file, paths);
  const bool is_a_member = !paths.contains(location.file) && path != location.file;
  Json physical{{"artifactLocation", {{"uri", uri_of(path)}}}};
  // Code hosts want a line even of a file that has none.
  physical["region"] = {
      {"startLine", location.page > 0 || is_a_member ? 1 : std::max(location.line, 1)}};
  return {{"physicalLocation", physical},
          {"message", sarif_message(fmt::format("{} at {}", location.text, location.where()))}};
}

Json sarif_rule(const Rule& rule) {
  return {{"id", rule.id},
          {"shortDescription", {{"text", rule.title}}},
          {"fullDescription", {{"text", rule.why.empty() ? rule.title : rule.why}}},
          {"help", {{"text", rule_explanation(rule)}}},
          {"defaultConfiguration", {{"enabled", !rule.off}, {"level", name_of(rule.severity)}}},
          {"properties", {{"tags", Json::array({rule.category})}}}};
}

Json sarif_result(const Finding& finding, const Docket& docket, const CheckoutPaths& paths) {
  const Standing& standing = docket.of(finding);
  Json related = Json::array();
  for (const Citation& citation : finding.citations) {
    Json location = sarif_location(docket.review.figures()[citation.figure].location(), paths);
    location["id"] = related.size();
    related.push_back(std::move(location));
  }
  const Json first = related[0];
  related.erase(0);
  Json result{
      {"ruleId", finding.rule->id},
      {"ruleIndex", finding.rule - docket.review.packs.book().rules.data()},
      {"level", name_of(finding.severity)},
      {"message", sarif_message(finding.message())},
      {"locations", Json::array({first})},
      {"relatedLocations", related},
      {"fingerprints", {{"ratecheck/v1", finding.id}}},
      // GitHub follows an alert by the second alone, and would otherwise hash line 1 of a workbook.
      {"partialFingerprints",
       {{"ratecheck/v1", finding.id}, {"primaryLocationLineHash", finding.id + ":1"}}},
      {"properties", {{"coverage", finding.coverage}, {"figuresId", standing.figures_id}}}};
  if (standing.since != Standing::Since::no_baseline) {
    result["baselineState"] =
        standing.since == Standing::Since::changed ? "updated" : name_of(standing.since);
  }
  if (!docket.answers.empty()) result["suppressions"] = Json::array();
  if (standing.reply != Standing::Reply::open) {
    result["suppressions"].push_back(
        {{"kind", "external"},
         {"status", standing.reply == Standing::Reply::accepted ? "accepted" : "rejected"},
         {"justification", standing.answer}});
  }
  return result;
}

Json sarif_invocation(const Docket& docket) {
  Json notes = Json::array();
  const auto note = [&](const std::string& text) {
    notes.push_back({{"level", "note"}, {"message", sarif_message(text)}});
  };
  note(opening_of(docket.review));
  for (const std::string& notice : notices_of(docket)) note(notice);
  for (const Answer& answer : docket.unmatched) note(unmatched_text(answer));
  for (const RuleStatus& status : docket.review.statuses) {
    if (!status.reason.empty()) note(fmt::format("Skipped {}: {}", status.rule->id, status.reason));
  }
  for (const std::string& text : set_aside_texts(docket.review.documents)) note(text);
  for (const std::string& gap : docket.review.verdict.gaps) note(gap);
  return {{"executionSuccessful", true}, {"toolExecutionNotifications", notes}};
}

std::string sarif_log(const Json& run) {
  return written({{"$schema", kSarifSchema}, {"version", "2.1.0"}, {"runs", Json::array({run})}});
}

}  // namespace

std::string sarif_failure(std::string_view cause) {
  const Json notification{{"level", "error"}, {"message", sarif_message(cause)}};
  const Json invocation{{"executionSuccessful", false},
                        {"exitCode", 2},
                        {"toolExecutionNotifications", Json::array({notification})}};
  return sarif_log({{"tool", {{"driver", {{"name", "ratecheck"}, {"version", RATECHECK_VERSION}}}}},
                    {"invocations", Json::array({invocation})},
                    {"results", Json::array()}});
}

std::string sarif_report(const Docket& docket, const CheckoutPaths& paths) {
  const Json driver{{"name", "ratecheck"},
                    {"version", RATECHECK_VERSION},
                    {"rules", array_of(docket.review.packs.book().rules, sarif_rule)}};
  const Json run{{"tool", {{"driver", driver}}},
                 {"invocations", Json::array({sarif_invocation(docket)})},
                 {"results", array_of(docket.review.findings, [&](const Finding& finding) {
                    return sarif_result(finding, docket, paths);
                  })}};
  return sarif_log(run);
}

}  // namespace ratecheck
