#include "engine/review.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <utility>

#include "document/manifest.h"
#include "document/parallel.h"
#include "engine/audit/audit.h"
#include "engine/inference/inference.h"
#include "engine/scope.h"

namespace ratecheck {
namespace {

enum class Stage { first, after_inference, after_correction };

void apply_rules(std::span<const Rule> rules, Stage stage, Evaluator& evaluator,
                 const Figures& figures, const Manifest& manifest, Checks& checks) {
  for (const Rule& rule : rules) {
    if (manifest.rules_out(rule.id.substr(0, rule.id.find('.')))) {
      if (stage == Stage::first)
        checks.omitted.push_back(
            {&rule, "the manifest says that the state is " + manifest.state, {}, true});
      continue;
    }
    for (const Statement& statement : rule.statements) {
      const Stage own = statement.uses_corrections() ? Stage::after_correction
                        : statement.fallback         ? Stage::after_inference
                                                     : Stage::first;
      if (own == stage && statement.inferred.empty())
        apply_statement(rule, statement, evaluator, figures, checks);
    }
  }
}

// Topics share few definitions, so each has an evaluator of its own however many threads there are.
struct Topic {
  std::span<const Rule> rules;
  Evaluator evaluator;
  Checks checks;

  std::size_t size_in(const Figures& figures) const {
    std::size_t size = 0;
    for (const Rule& rule : rules) {
      for (const Statement& statement : rule.statements) {
        if (statement.figure.field != nullptr) size += figures.of(*statement.figure.field).size();
      }
    }
    return size;
  }
};

std::deque<Topic> apply_first_rules(const RuleBook& book, const Evaluator& evaluator,
                                    const Figures& figures, const Manifest& manifest) {
  std::deque<Topic> topics;
  std::vector<std::pair<std::size_t, Topic*>> largest_first;
  for (auto first = book.rules.begin(), last = first; first != book.rules.end(); first = last) {
    while (last != book.rules.end() && last->topic == first->topic) ++last;
    Topic& topic = topics.emplace_back(Topic{{first, last}, evaluator.branch()});
    largest_first.emplace_back(topic.size_in(figures), &topic);
  }
  std::ranges::stable_sort(largest_first, std::greater{}, [](const auto& a) { return a.first; });
  in_parallel(topics.size(), [&](std::size_t i) {
    auto& [size, topic] = largest_first[i];
    topic->checks.made.reserve(size);
    apply_rules(topic->rules, Stage::first, topic->evaluator, figures, manifest, topic->checks);
  });
  return topics;
}

void gather_checks(std::deque<Topic>& topics, const Figures& figures, Checks& checks) {
  std::size_t room = figures.all().size();  // For the later stages.
  for (const Topic& topic : topics) room += topic.checks.made.size();
  checks.made.reserve(room);
  for (Topic& topic : topics) checks.append(std::exchange(topic.checks, {}));
}

void apply_later_rules(const RuleBook& book, Stage stage, Evaluator& evaluator,
                       const Figures& figures, const Manifest& manifest, Checks& checks) {
  apply_rules(book.rules, stage, evaluator, figures, manifest, checks);
  set_aside_doubtful(book, figures, checks);
  std::erase_if(checks.made, [](const Check& check) { return check.rule->off && !check.passed; });
}

}  // namespace

Review::Review(std::vector<Document> filing, const Packs& packs,
               std::span<const AssumptionRequest> requests)
    : packs(packs),
      documents(std::move(filing)),
      recognition(recognize(documents, packs.templates(), packs.schema())),
      evaluator(packs.schema(), figures()) {
  make_checks();
  in_parallel({[&] { make_findings(requests); },
               [&] {
                 checked = checked_in(checks, figures());
                 drop_covered(recognition.unrecognized, checks, figures());
                 figure_count = count_figures(documents, figures());
               }});
  for (const Particular& particular : packs.book().particulars) {
    evaluator.for_each(particular.figure, [&] {
      const Value value = evaluator.evaluate(particular.figure);
      if (value.figure && (particulars.empty() || particulars.back().first != particular.label)) {
        particulars.emplace_back(particular.label, figures()[*value.figure].cell.text);
      }
    });
  }
  statuses = statuses_of(packs.book(), {&checks, &checks_after_correction});
}

void Review::make_checks() {
  auto topics = apply_first_rules(packs.book(), evaluator, figures(), manifest_of(documents));
  in_parallel({[&] {
                 gather_checks(topics, figures(), checks);
                 infer(packs.book(), recognition.grids, figures(), checks);
               },
               [&] {
                 for (Topic& topic : topics) evaluator.merge(topic.evaluator);
               }});
  apply_later_rules(packs.book(), Stage::after_inference, evaluator, figures(),
                    manifest_of(documents), checks);
  audit_formulas(packs.book(), documents, recognition.figures, checks);
}

void Review::make_findings(std::span<const AssumptionRequest> requests) {
  std::vector<Fault> faults = assign_blame(checks.made, figures());
  Derivations derivations = derivations_in(checks.made);
  assumptions = resolve_assumptions(requests, packs.book(), recognition, evaluator);
  Corrector corrector(faults, derivations, figures(), assumptions);
  ranges = rate_ranges(packs.book(), evaluator, corrector, figures());
  evaluator.set_corrections([&](const Term& term) { return corrector(term); });
  apply_later_rules(packs.book(), Stage::after_correction, evaluator, figures(),
                    manifest_of(documents), checks_after_correction);
  evaluator.set_corrections({});
  corrections = corrector.moved();
  bool more_to_correct = false;
  for (const Check& check : checks_after_correction.made) {
    if (check.passed) continue;
    faults.push_back({&check, check.subjects.front()});
    more_to_correct = more_to_correct || check.is_equation();
  }
  if (!more_to_correct) corrector.drop_unmoved(derivations);

  findings = group_into_findings(faults, figures());
  in_parallel({[&] { find_unverified_inputs(ranges, checks); },
               [&] { judge_ranges(ranges, figures()); },
               [&] {
                 in_parallel(findings.size(), [&](std::size_t i) {
                   findings[i].effect = effect_of(findings[i], ranges, derivations, figures());
                 });
               }});
  // Among equals, what breaks the range comes first, then what moves it most.
  std::ranges::stable_sort(findings, std::greater{}, [](const Finding& finding) {
    return std::tuple(finding.rule->severity,
                      finding.faults[0].check->statement->uses_corrections(),
                      finding.effect ? std::abs(finding.effect->on_maximum) : 0);
  });
  add_bridges(ranges, findings, faults, assumptions, derivations, figures());
  for (Finding& finding : findings) {
    const auto decides = [&](const Assumption& assumption) {
      return assumption.reaches(finding.faults[0].check->expected);
    };
    finding.assumed = std::ranges::any_of(assumptions, decides);
    if (finding.assumed) finding.problem += " That rests on the reviewer's assumptions.";
  }
}

std::size_t Review::count(Severity severity) const {
  return static_cast<std::size_t>(std::ranges::count_if(
      findings, [&](const Finding& finding) { return finding.rule->severity == severity; }));
}

}  // namespace ratecheck
