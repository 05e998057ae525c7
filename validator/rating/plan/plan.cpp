#include "rating/plan/plan.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <sstream>

namespace ratecheck {
namespace {

using Action = Step::Action;

constexpr int kPlanFormat = 1;
constexpr int kDeepestSteps = 50;

constexpr auto kActionNames =
    std::to_array<const char*>({"premium", "policy", "let", "start", "multiply", "divide", "add",
                                "subtract", "at-least", "at-most", "round", "gap"});

constexpr auto kAttributes =
    std::to_array<std::pair<const char*, std::string Step::*>>({{"name", &Step::name},
                                                                {"for", &Step::coverages},
                                                                {"optional", &Step::optional},
                                                                {"only", &Step::only},
                                                                {"when", &Step::when},
                                                                {"otherwise", &Step::otherwise},
                                                                {"each", &Step::each},
                                                                {"table", &Step::table},
                                                                {"row", &Step::row},
                                                                {"keys", &Step::keys},
                                                                {"column", &Step::column},
                                                                {"between", &Step::between},
                                                                {"beyond", &Step::beyond},
                                                                {"text", &Step::text},
                                                                {"value", &Step::value},
                                                                {"as", &Step::as},
                                                                {"decimals", &Step::decimals},
                                                                {"to", &Step::to},
                                                                {"way", &Step::way}});

void check_operand(const XmlElement& element) {
  element.allow({"name", "for", "only", "when", "otherwise", "each", "table", "row", "keys",
                 "column", "between", "beyond", "text", "value", "as", "decimals"});
  element.choice("between", {"none", "interpolate", "next-lower", "next-higher"});
  element.choice("beyond", {"in-proportion", "or-part"});
  element.choice("as", {"is", "credit", "surcharge"});
  element.integer("decimals", 0);
  const std::array sources{element.has("table"), element.has("text"), element.has("value"),
                           !element.children().empty()};
  if (std::ranges::count(sources, true) != 1)
    element.fail("give it just one of `table`, `text`, `value` and steps of its own");
  for (const char* attribute : {"row", "keys", "column", "between", "beyond"}) {
    if (element.has(attribute) && !element.has("table"))
      element.fail(fmt::format("`{}` needs a `table`", attribute));
  }
}

void check_attributes(const XmlElement& element, Action action) {
  element.choice("only", {"both", "current", "proposed"});
  if (action == Action::premium) {
    element.allow({"for", "optional", "when", "only"});
    element.required("for");
  } else if (action == Action::policy || action == Action::gap) {
    element.allow({});
  } else if (action == Action::round) {
    element.allow({"name", "for", "only", "when", "to", "way"});
    element.required("to");
    element.choice("way", {"nearest", "down", "up"});
  } else {
    if (action == Action::let) element.required("name");
    check_operand(element);
  }
}

Step read_step(const XmlElement& element, int depth) {
  const auto* known = std::ranges::find(kActionNames, element.name());
  if (known == kActionNames.end()) element.fail_as_unexpected();
  if (depth > kDeepestSteps) element.fail("the steps are nested too deeply");
  Step step{.action = static_cast<Action>(known - kActionNames.begin()), .where = element.where()};
  const bool belongs_at_top = step.action == Action::premium || step.action == Action::policy;
  if (step.action != Action::let && step.action != Action::gap && belongs_at_top != (depth == 0))
    element.fail_as_unexpected();
  check_attributes(element, step.action);
  for (const auto& [name, member] : kAttributes) step.*member = element.optional(name);
  if (step.action == Action::gap) step.name = element.text();
  for (const XmlElement& child : element.children())
    step.steps.push_back(read_step(child, depth + 1));
  return step;
}

void write_step(const Step& step, pugi::xml_node parent) {
  pugi::xml_node node = parent.append_child(kActionNames[static_cast<std::size_t>(step.action)]);
  if (step.action == Action::gap) {
    node.text().set(step.name.c_str());
    return;
  }
  for (const auto& [name, member] : kAttributes) {
    if (!(step.*member).empty()) node.append_attribute(name).set_value((step.*member).c_str());
  }
  for (const Step& own : step.steps) write_step(own, node);
}

void add_gaps_among(const std::vector<Step>& steps, std::vector<const Step*>& gaps) {
  for (const Step& step : steps) {
    if (step.action == Action::gap) {
      gaps.push_back(&step);
    } else {
      add_gaps_among(step.steps, gaps);
    }
  }
}

}  // namespace

std::string_view name_of(Action action) { return kActionNames[static_cast<std::size_t>(action)]; }

std::vector<const Step*> Plan::gaps() const {
  std::vector<const Step*> found;
  add_gaps_among(steps, found);
  return found;
}

Plan read_plan(const SourceFile& source) {
  const XmlFile file(source, "plan", kPlanFormat);
  Plan plan;
  for (const XmlElement& element : file.root().children())
    plan.steps.push_back(read_step(element, 0));
  if (std::ranges::count(plan.steps, Action::premium, &Step::action) == 0 && plan.gaps().empty())
    file.root().fail("the plan has no <premium>");
  return plan;
}

std::string plan_xml(const Plan& plan) {
  pugi::xml_document document;
  pugi::xml_node root = document.append_child("plan");
  root.append_attribute("format").set_value(kPlanFormat);
  for (const Step& step : plan.steps) write_step(step, root);
  std::ostringstream text;
  document.save(text, "  ", pugi::format_indent | pugi::format_no_declaration);
  return text.str();
}

}  // namespace ratecheck
