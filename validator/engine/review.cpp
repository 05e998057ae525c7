#include "engine/review.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "document/manifest.h"
#include "engine/audit/audit.h"
#include "engine/inference/inference.h"
#include "engine/wording.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostReasons = 3;

enum class Stage { first, after_inference, after_correction };

void apply_rules(const RuleBook& book, Stage stage, Evaluator& evaluator, const Figures& figures,
                 const Manifest& manifest, Checks& checks) {
  for (const Rule& rule : book.rules) {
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
  if (stage == Stage::first) return;
  set_aside_doubtful(book, figures, checks);
  std::erase_if(checks.made, [](const Check& check) { return check.rule->off && !check.passed; });
}

std::string summary_of(std::vector<std::string> reasons) {
  std::set<std::string> seen;
  std::erase_if(reasons, [&](const std::string& reason) { return !seen.insert(reason).second; });
  if (reasons.size() > kMostReasons) {
    reasons[kMostReasons] = fmt::format("and {} more", reasons.size() - kMostReasons);
    reasons.resize(kMostReasons + 1);
  }
  return fmt::to_string(fmt::join(reasons, "; "));
}

std::vector<RuleStatus> statuses_of(const RuleBook& book, std::array<const Checks*, 2> stages) {
  struct Tally {
    RuleStatus status;
    std::vector<std::string> gaps;
    std::vector<std::string> absences;
  };
  std::map<const Rule*, Tally> tallies;
  for (const Checks* checks : stages) {
    for (const Check& check : checks->made) {
      RuleStatus& status = tallies[check.rule].status;
      ++(check.passed ? status.passed : status.failed);
    }
    for (const Omission& omission : checks->omitted) {
      Tally& tally = tallies[omission.rule];
      (omission.whole_statement ? tally.absences : tally.gaps).push_back(omission.reason);
    }
  }
  std::vector<RuleStatus> statuses;
  for (const Rule& rule : book.rules) {
    auto& [status, gaps, absences] = tallies[&rule];
    status.rule = &rule;
    status.omitted = gaps.size();
    gaps.insert(gaps.end(), absences.begin(), absences.end());
    status.reason = summary_of(gaps);
    if (status.passed + status.failed > 0) {
      status.outcome =
          status.failed > 0 ? RuleStatus::Outcome::failed : RuleStatus::Outcome::passed;
      if (!gaps.empty()) status.reason = "in part: " + status.reason;
    } else if (gaps.empty()) {
      status.reason = "it applies to nothing in this filing";
    }
    if (rule.off) status = {.rule = &rule, .reason = "the configuration turns it off"};
    statuses.push_back(status);
  }
  return statuses;
}

// A figure counts as checked only if a small slip in it would show.
bool shows_a_slip(const Check& check, const Figure& figure) {
  constexpr double kSlip = 0.01;
  constexpr double kHalfUnitsInASlip = 6;
  const double value = figure.term.value();
  const double radius = figure.cell.number.radius();
  const double slip = std::max(kSlip * std::abs(value), kHalfUnitsInASlip * radius);
  if (!check.passed || std::isnan(check.recomputed.value)) return !check.passed;
  const Interval other =
      check.figure == figure.id ? check.recomputed.bounds : estimate(check.filed).bounds;
  return !meet(other, Interval::around(value + slip, radius)) &&
         !meet(other, Interval::around(value - slip, radius));
}

std::set<FigureId> checked_in(const Checks& checks, const Figures& figures) {
  std::set<FigureId> checked;
  for (const Check& check : checks.made) {
    if (!check.is_equation() || !check.figure || check.rule->off ||
        check.rule->severity == Severity::note)
      continue;
    for (const auto id : {check.figure, check.source}) {
      if (id && figures[*id].cell.kind == CellKind::number && shows_a_slip(check, figures[*id]))
        checked.insert(*id);
    }
  }
  return checked;
}

// A table that no template took is recognised after all if inference made use of it.
void drop_covered(std::vector<Unrecognized>& tables, const Checks& checks, const Figures& figures) {
  std::set<const Row*> covered;
  for (const Check& check : tables.empty() ? std::span<const Check>() : checks.made) {
    if (!check.is_equation()) continue;
    covered.insert(figures[check.subjects[0]].place.row);
    for (const FigureId id : figures_in(check.expected)) covered.insert(figures[id].place.row);
  }
  std::erase_if(tables, [&](const Unrecognized& table) {
    return std::ranges::any_of(table.rows, [&](const Row& row) { return covered.contains(&row); });
  });
}

std::size_t count_figures(const std::vector<Document>& documents, const Figures& figures) {
  std::size_t count = 0;
  for (const Document& document : documents) {
    for (const Page& page : document.pages) {
      for (const Row& row : page.rows) count += row.count(CellKind::number);
    }
  }
  // Templates also find numbers within text.
  for (const Figure& figure : figures.all()) {
    if (figure.cell.kind != CellKind::number || figure.is_blank()) continue;
    if (figure.place.row->at(figure.place.column)->kind != CellKind::number) ++count;
  }
  return count;
}

}  // namespace

std::string_view name_of(RuleStatus::Outcome outcome) {
  return std::array{"passed", "failed", "skipped"}[static_cast<std::size_t>(outcome)];
}

Review::Review(std::vector<Document> filing, const Packs& packs,
               std::span<const AssumptionRequest> requests)
    : packs(packs),
      documents(std::move(filing)),
      recognition(recognize(documents, packs.templates(), packs.schema())) {
  Evaluator evaluator(packs.schema(), figures());
  apply_rules(packs.book(), Stage::first, evaluator, figures(), manifest_of(documents), checks);
  infer(packs.book(), recognition.grids, figures(), checks);
  apply_rules(packs.book(), Stage::after_inference, evaluator, figures(), manifest_of(documents),
              checks);
  audit_formulas(packs.book(), documents, recognition.figures, checks);
  std::vector<Fault> faults = assign_blame(checks.made, figures());

  const Derivations derivations = derivations_in(checks.made);
  assumptions = resolve_assumptions(requests, packs.book(), recognition, evaluator);
  Corrector corrector(faults, derivations, figures(), assumptions);
  ranges = rate_ranges(packs.book(), evaluator, corrector, figures());
  for (RateRange& range : ranges) range.unverified = unverified_inputs(range, checks);
  evaluator.set_corrections([&](const Term& term) { return corrector(term); });
  apply_rules(packs.book(), Stage::after_correction, evaluator, figures(), manifest_of(documents),
              checks_after_correction);
  corrections = corrector.moved();
  for (const Check& check : checks_after_correction.made) {
    if (!check.passed) faults.push_back({&check, check.subjects.front()});
  }

  findings = group_into_findings(faults, figures());
  for (Finding& finding : findings)
    finding.effect = effect_of(finding, ranges, derivations, figures());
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
  for (const Particular& particular : packs.book().particulars) {
    evaluator.for_each(particular.figure, [&] {
      const Value value = evaluator.evaluate(particular.figure);
      if (value.figure && (particulars.empty() || particulars.back().first != particular.label)) {
        particulars.emplace_back(particular.label, figures()[*value.figure].cell.text);
      }
    });
  }
  statuses = statuses_of(packs.book(), {&checks, &checks_after_correction});
  checked = checked_in(checks, figures());
  drop_covered(recognition.unrecognized, checks, figures());
  figure_count = count_figures(documents, figures());
}

std::size_t Review::count(Severity severity) const {
  return static_cast<std::size_t>(std::ranges::count_if(
      findings, [&](const Finding& finding) { return finding.rule->severity == severity; }));
}

}  // namespace ratecheck
