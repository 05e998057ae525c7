#include "assess/assumption.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <unordered_set>

#include "document/input_error.h"
#include "figure/characters.h"
#include "figure/date_term.h"
#include "recognise/coverage_names.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

const Selection& selection_named(const AssumptionRequest& request, const RuleBook& book) {
  std::string name = request.name;
  for (char& c : name) {
    c = c == ' ' || c == '_' ? '-' : to_lower(c);
  }
  std::vector<std::string> choices;
  for (const Selection& selection : book.selections) {
    if (selection.name == name) return selection;
    choices.push_back(selection.name);
  }
  throw InputError(request.origin, fmt::format("\"{}\" cannot be assumed. These can: {}",
                                               request.name, fmt::join(choices, ", ")));
}

std::string coverage_named(const AssumptionRequest& request, const Recognition& recognition) {
  if (request.coverage.empty()) return "";
  CoverageNames names;
  for (const std::string& coverage : recognition.coverages) names.resolve(coverage);
  names.close_list();
  if (const auto found = names.find(request.coverage)) return *found;
  throw InputError(request.origin,
                   fmt::format("\"{}\" does not name one coverage. The filing has: {}",
                               request.coverage, fmt::join(recognition.coverages, "; ")));
}

void read_assumed_value(Assumption& assumption, const AssumptionRequest& request) {
  const Selection& selection = *assumption.selection;
  Term value;
  if (selection.is_date()) {
    const auto date = parse_date(request.value);
    if (!date) {
      throw InputError(request.origin,
                       fmt::format("the {} must be a date, as month/day/year", selection.title));
    }
    value = date_term(*date);
    assumption.value_text = date->american();
  } else {
    const auto number = parse_number(request.value);
    const NumberStyle style{
        .decimals = selection.percent ? 2 : 0, .percent = selection.percent, .grouped = true};
    if (!number || !selection.limits.contains(number->value)) {
      throw InputError(
          request.origin,
          fmt::format("the {} must be from {} to {}{}", selection.title,
                      format_number(selection.limits.low, style),
                      format_number(selection.limits.high, style),
                      selection.percent ? "; write a percentage with its % sign" : ""));
    }
    value = Term::uncertain(number->value, Interval::point(number->value));
    assumption.value_text = format_number(
        number->value, {std::max(style.decimals, number->style.decimals), style.percent, true});
  }
  assumption.value = step("Assumed " + selection.title, value);
}

bool is_for_coverage(const Expression& figure, const std::string& coverage,
                     const Evaluator& evaluator) {
  return coverage.empty() || std::ranges::any_of(figure.needs, [&](const Dimension* dimension) {
           return dimension->type == KeyType::coverage &&
                  evaluator.key(*dimension).text == coverage;
         });
}

void find_replacements(Assumption& assumption, const AssumptionRequest& request,
                       const Figures& figures, Evaluator& evaluator) {
  const Selection& selection = *assumption.selection;
  const auto refuse = [&](const std::string& reason) {
    throw InputError(request.origin,
                     fmt::format("the {} cannot be assumed here: {}", selection.title, reason));
  };
  evaluator.bind(*selection.assumed, assumption.value);
  for (const Selection::Target& target : selection.targets) {
    evaluator.for_each(target.figure, [&] {
      if (!is_for_coverage(target.figure, assumption.coverage, evaluator)) return;
      const Value filed = evaluator.evaluate(target.figure);
      if (!filed.figure || !filed.term.as_figure()) return;
      if (target.when && !evaluator.evaluate(*target.when).is_true()) return;
      // To apply an assumption in part would give a range that nobody asked for.
      const Value value = evaluator.evaluate(target.value);
      if (value.missing) refuse(value.text());
      assumption.replacements.emplace_back(*filed.figure, value.term);
      const std::string& text = figures[*filed.figure].cell.text;
      if (target.value.definition == selection.assumed &&
          std::ranges::count(assumption.filed_texts, text) == 0) {
        assumption.filed_texts.push_back(text);
      }
    });
  }
  if (assumption.replacements.empty()) {
    refuse(evaluator.why_absent(selection.targets.front().figure) +
           (assumption.coverage.empty() ? "" : " for " + assumption.coverage));
  }
}

}  // namespace

AssumptionRequest parse_assumption(std::string_view text) {
  const std::string origin = fmt::format("--assume \"{}\"", text);
  const auto equals = text.rfind('=');
  if (equals == std::string_view::npos) {
    throw InputError(
        origin, "write NAME=VALUE or COVERAGE:NAME=VALUE, such as \"liability:loss-trend=4%\"");
  }
  const auto colon = text.rfind(':', equals);
  const bool has_coverage = colon != std::string_view::npos;
  const std::size_t name = has_coverage ? colon + 1 : 0;
  return {collapse_spaces(text.substr(name, equals - name)),
          collapse_spaces(text.substr(0, has_coverage ? colon : 0)),
          collapse_spaces(text.substr(equals + 1)), origin};
}

std::string Assumption::text() const {
  std::string text = fmt::format("{} of {} for {}", selection->title, value_text,
                                 coverage.empty() ? "every coverage" : coverage);
  if (filed_texts.empty()) return text;
  return fmt::format("{}, in place of the filed {}", text, fmt::join(filed_texts, " and "));
}

bool Assumption::reaches(const Term& term) const {
  std::unordered_set<const Term::Node*> seen;
  for (std::vector pending{term.node()}; !pending.empty();) {
    const Term::Node* node = pending.back();
    pending.pop_back();
    if (node == value.node()) return true;
    if (node == nullptr || !seen.insert(node).second) continue;
    for (const Term& operand : node->operands) pending.push_back(operand.node());
  }
  return false;
}

std::vector<Assumption> resolve_assumptions(std::span<const AssumptionRequest> requests,
                                            const RuleBook& book, const Recognition& recognition,
                                            Evaluator& evaluator) {
  // Selections keep the order of their pack, and a single coverage comes after all of them.
  std::map<std::pair<const Selection*, std::string>, Assumption> ordered;
  for (const AssumptionRequest& request : requests) {
    Assumption assumption{&selection_named(request, book), coverage_named(request, recognition)};
    read_assumed_value(assumption, request);
    find_replacements(assumption, request, recognition.figures, evaluator);
    ordered[{assumption.selection, assumption.coverage}] = assumption;
  }
  std::vector<Assumption> assumptions;
  assumptions.reserve(ordered.size());
  for (auto& [key, assumption] : ordered) assumptions.push_back(std::move(assumption));
  return assumptions;
}

}  // namespace ratecheck
