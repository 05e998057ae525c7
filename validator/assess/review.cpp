#include "assess/review.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "assess/bridge.h"
#include "assess/causes.h"
#include "assess/scope.h"
#include "derive/audit/audit.h"
#include "derive/inference.h"
#include "derive/misprints.h"
#include "derive/misreadings.h"
#include "derive/sentences.h"
#include "document/manifest.h"
#include "figure/strings.h"

namespace ratecheck {
namespace {

enum class Stage { first, after_inference, after_correction };

void apply_rules(std::span<const Rule> rules, Stage stage, Evaluator& evaluator,
                 const Figures& figures, const Filing& filing, Checks& checks) {
  for (const Rule& rule : rules) {
    if (std::string reason = filing.why_not(rule.pack()); !reason.empty()) {
      if (stage == Stage::first) checks.omitted.push_back({&rule, std::move(reason), {}, true});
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

// A failure may be the reader's, or its rule may be off.
void settle_failures(const RuleBook& book, const Figures& figures, Checks& checks) {
  set_aside_doubtful(book, figures, checks);
  set_aside_misread(book, figures, checks);
  std::erase_if(checks.made, [](const Check& check) { return check.rule->off && !check.passed; });
}

}  // namespace

Review::Review(std::vector<Document> filing, const Packs& packs,
               std::span<const AssumptionRequest> requests, double materiality,
               ManualRequest rating)
    : packs(packs),
      materiality(materiality),
      documents(with_current_manual_set_aside(std::move(filing), std::move(rating.current),
                                              packs.schema().vocabulary())),
      recognition(recognize(documents, packs.templates(), packs.schema(), packs.scopes())),
      facts(recognition, packs.schema().vocabulary()),
      evaluator(packs.schema(), figures()) {
  make_checks(rating);
  make_findings(requests);
  checked = checked_in(checks, figures());
  drop_covered(recognition.unrecognized, checks, figures());
  figure_count = count_figures(documents, figures());

  verdict = verdict_on(*this);
  list_particulars();
  statuses = statuses_of(packs.book(), {&checks, &checks_after_correction});
}

// What a form states comes before what was read from the headings.
void Review::list_particulars() {
  for (const Particular& particular : packs.book().particulars) {
    evaluator.for_each(particular.figure, [&] {
      const Value value = evaluator.evaluate(particular.figure);
      if (value.figure && (particulars.empty() || particulars.back().first != particular.label)) {
        particulars.emplace_back(particular.label, figures()[*value.figure].cell.text);
      }
    });
  }
  const Filing& filing = recognition.filing;
  auto place = particulars.begin();
  for (const auto& [label, text] : {std::pair{"Company", filing.company},
                                    {"State", filing.state},
                                    {"Line", capitalized(filing.line)}}) {
    const auto stated =
        std::ranges::find(particulars, label, &std::pair<std::string, std::string>::first);
    if (stated != particulars.end()) {
      place = std::next(stated);
    } else if (!text.empty()) {
      place = std::next(particulars.emplace(place, label, text));
    }
  }
}

std::set<std::string> Review::packs_run() const {
  std::set<std::string> names;
  for (const Rule& rule : packs.book().rules) {
    if (recognition.filing.why_not(rule.pack()).empty()) names.insert(rule.pack());
  }
  return names;
}

void Review::make_checks(const ManualRequest& rating) {
  apply_rules(packs.book().rules, Stage::first, evaluator, figures(), recognition.filing, checks);
  graph.add(checks.made);
  Inference inference(packs.book(), facts, figures(), checks, graph);
  infer(recognition.grids, evaluator, inference);
  const std::vector<Sentence> sentences = sentences_in(documents);
  check_worked_sums(sentences, recognition.figures, inference);
  check_stated_standards(sentences, recognition.figures, inference);
  check_restatements(sentences, recognition.figures, inference);
  check_effective_date(sentences, recognition.grids, recognition.figures, inference);
  check_misprints(recognition.grids, recognition.figures, inference);
  manual = review_manual(documents, rating, recognition.grids, sentences, recognition.figures,
                         inference);

  patterns = std::move(inference.patterns());
  const std::size_t inferred = checks.made.size();
  apply_rules(packs.book().rules, Stage::after_inference, evaluator, figures(), recognition.filing,
              checks);
  graph.add(std::span(checks.made).subspan(inferred));
  check_later_copies();
  settle_failures(packs.book(), figures(), checks);
  const std::size_t before_audit = checks.made.size();
  audit_formulas(packs.book(), documents, recognition.figures, checks);
  graph.add(std::span(checks.made).subspan(before_audit));
}

// Nothing says which copy of an exhibit counts, so the rules are applied to each, where it differs.
void Review::check_later_copies() {
  for (std::size_t copy = 0; copy < figures().later_copies(); ++copy) {
    const std::set<FigureId> differing = recognition.figures.swap_in_copy(copy);
    Checks anew;
    if (!differing.empty()) {
      Evaluator of_copy(packs.schema(), figures());
      apply_rules(packs.book().rules, Stage::first, of_copy, figures(), recognition.filing, anew);
      of_copy.set_corrections([](const Term& term) { return term; });
      apply_rules(packs.book().rules, Stage::after_correction, of_copy, figures(),
                  recognition.filing, anew);
    }
    recognition.figures.swap_in_copy(copy);
    for (Check& check : anew.made) {
      bool is_its_own = false;
      visit_figures(check, [&](FigureId id) { is_its_own = is_its_own || differing.contains(id); });
      if (is_its_own && !check.passed && check.rule->severity == Severity::error)
        checks.made.push_back(std::move(check));
    }
  }
}

void Review::make_findings(std::span<const AssumptionRequest> requests) {
  const RuleBook& book = packs.book();
  indications = find_indications(book, evaluator, figures(), facts, graph);
  const std::vector<FigureId> results = figures_of(indications);
  trace = Trace(graph, results);
  assumptions = resolve_assumptions(requests, book, recognition, results, workings(), evaluator);

  std::vector<Fault> faults = assign_blame(checks.made, figures());
  const std::vector<Correction> given = corrections_for(faults, assumptions);
  Corrector corrector(given, workings(), {.results = results});
  ranges = rate_ranges(book, indications, evaluator, corrector, figures());
  find_unverified_inputs(ranges, checks, graph);
  correct_indications(indications, given, corrector, book.cookbook, workings());
  evaluator.set_corrections([&](const Term& term) { return corrector(term); });
  apply_rules(book.rules, Stage::after_correction, evaluator, figures(), recognition.filing,
              checks_after_correction);
  evaluator.set_corrections({});
  settle_failures(book, figures(), checks_after_correction);
  corrections = corrector.moved();
  const std::size_t corrected_for = faults.size();
  for (const Check& check : checks_after_correction.made) {
    if (!check.passed) faults.push_back({&check, check.subjects.front()});
  }

  findings = group_into_findings(faults, figures());
  weigh_findings(findings, indications, workings(), materiality);
  findings = merge_by_cause(std::move(findings), figures(), facts);
  rank_findings(findings, indications, workings());
  add_bridges(indications, findings, std::span(faults).first(corrected_for), assumptions,
              workings());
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
      findings, [&](const Finding& finding) { return finding.severity == severity; }));
}

}  // namespace ratecheck
