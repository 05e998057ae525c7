#include "assess/assumption.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>

#include "assess/selected_figures.h"
#include "document/input_error.h"
#include "figure/characters.h"
#include "figure/date_term.h"
#include "figure/strings.h"
#include "recognise/coverage_names.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

// A form's own comes before one for any filing.
std::vector<const Selection*> selections_named(const AssumptionRequest& request,
                                               const RuleBook& book) {
  std::string name = request.name.substr(0, request.name.find('@'));
  for (char& c : name) {
    c = c == ' ' || c == '_' ? '-' : to_lower(c);
  }
  std::vector<const Selection*> found;
  std::vector<std::string> choices;
  for (const Selection& selection : book.selections) {
    if (selection.name == name) found.push_back(&selection);
    if (std::ranges::count(choices, selection.name) == 0) choices.push_back(selection.name);
  }
  if (!found.empty()) return found;
  throw InputError(request.origin, fmt::format("\"{}\" cannot be assumed. These can: {}",
                                               request.name, fmt::join(choices, ", ")));
}

std::optional<int> age_in(const AssumptionRequest& request, const Selection& selection) {
  const auto at = request.name.find('@');
  if (at == std::string::npos) return std::nullopt;
  const auto age = parse_integer(request.name.substr(at + 1));
  if (age && selection.by_age) return age;
  throw InputError(request.origin,
                   "only a development factor takes an age, in months, as in "
                   "\"development-factor@24=1.05\"");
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

void note_filed(Assumption& assumption, const std::string& text) {
  if (std::ranges::count(assumption.filed_texts, text) == 0) assumption.filed_texts.push_back(text);
}

class AssumptionResolver {
 public:
  AssumptionResolver(const Recognition& recognition, std::span<const FigureId> indications,
                     const Workings& workings, Evaluator& evaluator)
      : recognition_(recognition),
        applied_(figures_applied(indications, workings.graph)),
        workings_(workings),
        evaluator_(evaluator),
        coverages_(find_coverages()) {}

  Assumption resolve(const AssumptionRequest& request, std::span<const Selection* const> named) {
    request_ = &request;
    const Selection& selection = selection_among(named);
    Assumption assumption{
        .selection = &selection, .coverage = coverage_named(), .age = age_in(request, selection)};
    read_assumed_value(assumption, request);
    if (selection.concept_id.empty()) {
      set_targets(assumption);
    } else {
      set_by_concept(assumption);
    }
    return assumption;
  }

  // Each is tried, so that only what would be accepted is offered.
  void add_choices(std::span<const Selection* const> named,
                   std::vector<AssumptionChoice>& choices) {
    const Selection& selection = selection_among(named);
    const std::string value =
        selection.is_date() ? "1/1/2000" : fixed_point(selection.limits.high, 3);
    std::vector<std::string> scopes = coverages_;
    scopes.insert(scopes.begin(), "");
    for (const std::string& name : names_by_age(selection)) {
      for (const std::string& coverage : scopes) {
        try {
          const Assumption tried = resolve({name, coverage, value}, named);
          choices.push_back({name, tried.title(), coverage, tried.filed_texts});
        } catch (const InputError&) {
          if (coverage.empty()) break;
        }
      }
    }
  }

 private:
  const Selection& selection_among(std::span<const Selection* const> named) const {
    const bool is_on_a_form = !recognition_.coverages.empty() || has_targets(*named.front());
    return is_on_a_form ? *named.front() : *named.back();
  }

  std::vector<std::string> names_by_age(const Selection& selection) {
    std::vector<std::string> names;
    for (const int age : selection.by_age ? ages_of(selection) : std::set<int>())
      names.push_back(fmt::format("{}@{}", selection.name, age));
    return names.size() > 1 ? names : std::vector{selection.name};
  }

  [[noreturn]] void refuse(const Assumption& assumption, const std::string& reason) const {
    throw InputError(request_->origin, fmt::format("the {} cannot be assumed here: {}",
                                                   assumption.selection->title, reason));
  }

  bool has_targets(const Selection& selection) const {
    bool found = false;
    for (const Selection::Target& target : selection.targets)
      evaluator_.for_each(target.figure,
                          [&] { found = found || !evaluator_.evaluate(target.figure).missing; });
    return found;
  }

  std::vector<std::string> find_coverages() const {
    std::vector<std::string> names = recognition_.coverages;
    if (!names.empty()) return names;
    for (const FigureId id : applied_) {
      const std::string name = workings_.figures[id].coverage();
      if (!name.empty() && std::ranges::none_of(names, [&](const std::string& known) {
            return id_of_coverage(known) == id_of_coverage(name);
          }))
        names.push_back(name);
    }
    return names;
  }

  std::string id_of_coverage(const std::string& name) const {
    const Meaning meaning = workings_.facts.vocabulary().read(name);
    return meaning.coverages.empty() ? name : meaning.coverages.front();
  }

  std::string coverage_named() const {
    if (request_->coverage.empty()) return "";
    CoverageNames names;
    for (const std::string& coverage : coverages_) {
      if (recognition_.coverages.empty() &&
          id_of_coverage(coverage) == id_of_coverage(request_->coverage))
        return coverage;
      names.resolve(coverage);
    }
    names.close_list();
    if (const auto found = names.find(request_->coverage)) return *found;
    throw InputError(
        request_->origin,
        fmt::format("\"{}\" does not name one coverage. The filing has: {}", request_->coverage,
                    coverages_.empty() ? "none" : fmt::to_string(fmt::join(coverages_, "; "))));
  }

  void set_targets(Assumption& assumption) {
    const Selection& selection = *assumption.selection;
    evaluator_.bind(*selection.assumed, assumption.value);
    for (const Selection::Target& target : selection.targets) {
      evaluator_.for_each(target.figure, [&] {
        if (!is_for_coverage(target.figure, assumption.coverage, evaluator_)) return;
        const Value filed = evaluator_.evaluate(target.figure);
        if (!filed.figure || !filed.term.as_figure()) return;
        if (target.when && !evaluator_.evaluate(*target.when).is_true()) return;
        // To apply an assumption in part would give a range that nobody asked for.
        const Value value = evaluator_.evaluate(target.value);
        if (value.missing) refuse(assumption, value.text());
        assumption.replacements.emplace_back(*filed.figure, value.term);
        if (target.value.definition == selection.assumed)
          note_filed(assumption, workings_.figures[*filed.figure].cell.text);
      });
    }
    if (assumption.replacements.empty()) {
      refuse(assumption, evaluator_.why_absent(selection.targets.front().figure) +
                             (assumption.coverage.empty() ? "" : " for " + assumption.coverage));
    }
  }

  const std::set<int>& ages_of(const Selection& selection) {
    const auto [known, is_new] = ages_.try_emplace(&selection);
    std::set<int>& ages = known->second;
    if (!is_new) return ages;
    for (const SelectedFigure& selected : figures_named_by(selection, applied_, workings_)) {
      const Fact& fact = workings_.facts[selected.figure];
      if (fact.grid == nullptr) continue;
      if (const auto span = fact.heading().meaning.age_span) ages.insert(span->from);
    }
    return ages;
  }

  void set_by_concept(Assumption& assumption) {
    const Selection& selection = *assumption.selection;
    const std::string wanted = id_of_coverage(assumption.coverage);
    const Meaning asked = workings_.facts.vocabulary().read(assumption.coverage);
    std::string shared_by;
    const auto [known, is_new] = set_by_.try_emplace({&selection, assumption.age});
    if (is_new) known->second = figures_set_by(selection, assumption.age, applied_, workings_);
    for (const SelectedFigure& selected : known->second) {
      const Figure& figure = workings_.figures[selected.figure];
      const Meaning& scope = *workings_.facts[selected.figure].scope;
      if (!wanted.empty() && !includes(scope.coverages, {wanted}) && figure.coverage() != wanted) {
        if (serves_coverage(scope, asked))
          shared_by = figure.coverage().empty() ? "every coverage" : figure.coverage();
        continue;
      }
      assumption.replacements.emplace_back(
          figure.id, with_selection(selected, selection, assumption.value, workings_));
      note_filed(assumption, selected.constant
                                 ? format_number(*selected.constant, {.grouped = true})
                                 : figure.cell.text);
    }
    if (!assumption.replacements.empty()) return;
    if (const std::set<int>& ages = ages_of(selection);
        assumption.age && !ages.empty() && !ages.contains(*assumption.age))
      refuse(assumption,
             fmt::format("the filing's factors start at {} months", fmt::join(ages, ", ")));
    refuse(assumption,
           shared_by.empty()
               ? "no indication was traced to one. `ratecheck inspect --trace` shows what was"
               : fmt::format("the filing has one for {}, and none for {} alone", shared_by,
                             assumption.coverage));
  }

  const Recognition& recognition_;
  std::vector<FigureId> applied_;
  // Kept, since a selection may be tried for each coverage in turn.
  std::map<std::pair<const Selection*, std::optional<int>>, std::vector<SelectedFigure>> set_by_;
  std::map<const Selection*, std::set<int>> ages_;
  Workings workings_;
  Evaluator& evaluator_;
  std::vector<std::string> coverages_;
  const AssumptionRequest* request_ = nullptr;
};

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

std::string Assumption::title() const {
  return age ? fmt::format("{} at {} months", selection->title, *age) : selection->title;
}

std::string Assumption::text() const {
  std::string text = fmt::format("{} of {} for {}", title(), value_text,
                                 coverage.empty() ? "every coverage" : coverage);
  if (filed_texts.empty()) return text;
  return fmt::format("{}, in place of the filed {}", text,
                     fmt::join(filed_texts, filed_texts.size() > 2 ? ", " : " and "));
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
                                            std::span<const FigureId> indications,
                                            const Workings& workings, Evaluator& evaluator) {
  if (requests.empty()) return {};
  AssumptionResolver resolver(recognition, indications, workings, evaluator);
  // Selections keep the order of their pack, and a single coverage comes after all of them.
  std::map<std::tuple<const Selection*, std::string, std::optional<int>>, Assumption> ordered;
  for (const AssumptionRequest& request : requests) {
    const Assumption assumption = resolver.resolve(request, selections_named(request, book));
    ordered[{assumption.selection, assumption.coverage, assumption.age}] = assumption;
  }
  std::vector<Assumption> assumptions;
  assumptions.reserve(ordered.size());
  for (auto& [key, assumption] : ordered) assumptions.push_back(std::move(assumption));
  return assumptions;
}

std::vector<AssumptionChoice> assumption_choices(const RuleBook& book,
                                                 const Recognition& recognition,
                                                 std::span<const FigureId> indications,
                                                 const Workings& workings, Evaluator& evaluator) {
  AssumptionResolver resolver(recognition, indications, workings, evaluator);
  std::vector<AssumptionChoice> choices;
  std::set<std::string> seen;
  for (const Selection& selection : book.selections) {
    if (seen.insert(selection.name).second)
      resolver.add_choices(selections_named({selection.name}, book), choices);
  }
  return choices;
}

}  // namespace ratecheck
