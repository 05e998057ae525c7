#include "report/junit.h"

#include <fmt/format.h>

#include <algorithm>
#include <pugixml.hpp>
#include <sstream>

#include "assess/wording.h"
#include "report/text.h"

namespace ratecheck {
namespace {

// XML has no way to write control characters, U+FFFE or U+FFFF.
std::string xml_text(std::string_view text) {
  return replaced(replaced(printable(text), "\xEF\xBF\xBE", "?"), "\xEF\xBF\xBF", "?");
}

void set_attribute(pugi::xml_node node, const char* name, std::string_view value) {
  node.append_attribute(name) = xml_text(value).c_str();
}

pugi::xml_node add_test(pugi::xml_node suite, const Rule& rule, std::string_view name) {
  pugi::xml_node test = suite.append_child("testcase");
  set_attribute(test, "classname", rule.id);
  set_attribute(test, "name", name);
  return test;
}

// GitLab shows the element's content, and others its message.
void set_outcome(pugi::xml_node test, const char* outcome, std::string_view reason) {
  pugi::xml_node element = test.append_child(outcome);
  set_attribute(element, "message", reason);
  element.text() = xml_text(reason).c_str();
}

void add_finding_test(pugi::xml_node suite, const Finding& finding, const Docket& docket) {
  const Figures& figures = docket.review.figures();
  const Standing& standing = docket.of(finding);
  pugi::xml_node test =
      add_test(suite, *finding.rule,
               fmt::format("{}{}{} ({})", finding.coverage, finding.coverage.empty() ? "" : ": ",
                           finding.rule->title, finding.id));
  const Location first = figures[finding.citations.front().figure].location();
  set_attribute(test, "file", first.file);
  std::string detail = xml_text(finding.message()) + "\n";
  for (const Citation& citation : finding.citations) {
    const Location location = figures[citation.figure].location();
    detail += xml_text(fmt::format("{}: {}", location.where(), location.text)) + "\n";
  }
  detail += xml_text(standing_text(standing));

  // With --fail-on never the job passes, but its report still shows the errors.
  if (standing.excused()) {
    set_outcome(test, "skipped", standing_text(standing));
  } else if (finding.severity >= docket.fail_on.value_or(Severity::error)) {
    pugi::xml_node failure = test.append_child("failure");
    set_attribute(failure, "type", name_of(finding.severity));
    set_attribute(failure, "message", finding.message());
    failure.text() = detail.c_str();
    return;
  } else {
    set_outcome(test, "skipped",
                fmt::format("A {}, which is below --fail-on: {}", name_of(finding.severity),
                            finding.message()));
  }
  test.append_child("system-out").text() = detail.c_str();
}

}  // namespace

std::string junit_report(const Docket& docket) {
  pugi::xml_document document;
  pugi::xml_node declaration = document.append_child(pugi::node_declaration);
  set_attribute(declaration, "version", "1.0");
  set_attribute(declaration, "encoding", "UTF-8");
  pugi::xml_node suites = document.append_child("testsuites");
  pugi::xml_node suite = suites.append_child("testsuite");

  for (const Finding& finding : docket.review.findings) add_finding_test(suite, finding, docket);
  for (const RuleStatus& status : docket.review.statuses) {
    const Rule& rule = *status.rule;
    if (std::ranges::count(docket.review.findings, &rule, &Finding::rule) > 0) continue;
    pugi::xml_node test = add_test(suite, rule, rule.title);
    if (status.outcome == RuleStatus::Outcome::passed) continue;
    set_outcome(test, "skipped",
                status.outcome == RuleStatus::Outcome::skipped
                    ? status.reason
                    : "It fails only because of another rule's finding");
  }
  for (const Document& file : docket.review.documents) {
    if (!file.may_hold_exhibits) continue;
    pugi::xml_node test = suite.append_child("testcase");
    set_attribute(test, "classname", "review");
    set_attribute(test, "name", file.file + " is read");
    set_outcome(test, "failure", file.unread);
  }
  if (docket.requires_full) {
    pugi::xml_node test = suite.append_child("testcase");
    set_attribute(test, "classname", "review");
    set_attribute(test, "name", "The review is full");
    if (!docket.review.verdict.is_full()) set_outcome(test, "failure", opening_of(docket.review));
  }

  std::string notices = xml_text(opening_of(docket.review)) + "\n";
  for (const std::string& notice : notices_of(docket)) notices += xml_text(notice) + "\n";
  for (const Answer& answer : docket.unmatched) notices += xml_text(unmatched_text(answer)) + "\n";
  for (const std::string& text : set_aside_texts(docket.review.documents))
    notices += xml_text(text) + "\n";
  for (const std::string& gap : docket.review.verdict.gaps) notices += xml_text(gap) + "\n";
  suite.append_child("system-out").text() =
      fmt::format("{}Checked {}.", notices, checked_of(docket.review)).c_str();

  for (pugi::xml_node node : {suites, suite}) {
    set_attribute(node, "name", "ratecheck");
    node.append_attribute("tests") = suite.select_nodes("testcase").size();
    node.append_attribute("failures") = suite.select_nodes("testcase/failure").size();
    node.append_attribute("errors") = 0;
  }
  suite.append_attribute("skipped") = suite.select_nodes("testcase/skipped").size();
  std::ostringstream text;
  document.save(text, "  ");
  return text.str();
}

}  // namespace ratecheck
