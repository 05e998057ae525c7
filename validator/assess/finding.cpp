#include "assess/finding.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <map>
#include <set>

#include "assess/wording.h"

namespace ratecheck {
namespace {

std::vector<Citation> citations_of(const std::vector<Fault>& faults) {
  std::vector<Citation> citations;
  std::set<FigureId> cited;
  const auto cite = [&](std::span<const FigureId> figures, Citation::Role role) {
    for (const FigureId id : figures) {
      if (cited.insert(id).second) citations.push_back({id, role});
    }
  };
  std::set<FigureId> singled_out;
  for (const Fault& fault : faults) {
    if (fault.implied || fault.check->figure) singled_out.insert(fault.suspect);
  }
  for (const Fault& fault : faults) {
    auto parts = fault.check->subjects;
    if (fault.implied) parts = {fault.suspect};
    // A sum whose first part has no fault of its own must not put that part first.
    std::ranges::stable_partition(parts, [&](FigureId id) { return singled_out.contains(id); });
    cite(parts, Citation::Role::disputed);
  }
  for (const Fault& fault : faults) {
    const Check& check = *fault.check;
    if (fault.implied) {
      cite(check.subjects, Citation::Role::consequence);
    } else if (check.source || (check.statement->lists_inputs && &fault == &faults.front())) {
      cite(figures_in(check.expected), Citation::Role::against);
    }
  }
  for (const Fault& fault : faults) {
    for (const Check* check : fault.consequences) {
      cite(check->subjects, Citation::Role::consequence);
      if (check->source) cite({&*check->source, 1}, Citation::Role::consequence);
    }
  }
  return citations;
}

}  // namespace

void describe_finding(Finding& finding, const Figures& figures) {
  const Fault& first = finding.faults.front();
  const Figure& suspect = figures[first.suspect];
  const Sides sides = sides_of(first, figures);
  finding.filed_text = sides.filed;
  finding.recomputed_text = sides.recomputed;
  if (suspect.cell.kind == CellKind::number) {
    finding.filed = first.implied ? suspect.term.value() : first.check->filed.value();
  }
  if (suspect.cell.kind != CellKind::date && !first.check->is_condition()) {
    finding.recomputed = first.implied.value_or(first.check->recomputed);
  }
  finding.problem = describe_problem(finding.faults, figures);
  for (const Fault& fault : finding.faults) {
    if (fault.implied) finding.consequences.push_back(describe_failure(*fault.check, figures));
    for (const Check* check : fault.consequences) {
      const bool is_reversal = check->source && check->source == fault.check->figure &&
                               check->figure == fault.check->source;
      if (!is_reversal) finding.consequences.push_back(describe_failure(*check, figures));
    }
  }
  finding.citations = citations_of(finding.faults);
}

// FNV-1a, since ids are stored and must not vary with the standard library.
std::string id_of(std::string_view subject) {
  std::uint64_t hash = 0xcbf29ce484222325U;
  for (const char c : subject) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
  return fmt::format("{:016x}", hash);
}

std::string_view name_of(Citation::Role role) {
  return std::array{"disputed", "against", "consequence"}[static_cast<std::size_t>(role)];
}

std::string Finding::effect_text() const {
  if (is_off_the_trace) return "No indication was found to rest on it.";
  if (!effect && !moves_nothing) return "";
  if (!effect)
    return rule->category == "arithmetic"
               ? "It does not move the indication."
               : "With the selections as filed, it does not move the indication.";
  const std::string whose =
      effect->coverage == coverage || (coverage.empty() && effect->coverage == "Total")
          ? ""
          : effect->coverage + " ";
  const double size = std::abs(effect->move);
  const std::string change =
      effect->unit == IndicationUnit::amount
          ? fmt::format("the {}indicated rate by {:.2f}", whose, size)
          : fmt::format(
                "the {}{} by {:.1f} points", whose,
                effect->unit == IndicationUnit::change ? "indication" : "maximum permitted change",
                size * 100);
  const char* verb = effect->move < 0 ? "lower" : "raise";
  return rule->corrects ? fmt::format("Correcting it {}s {}.", verb, change)
                        : fmt::format("Bringing it into line would {} {}.", verb, change);
}

std::string Finding::message() const {
  std::string text = coverage.empty() ? problem : coverage + ". " + problem;
  for (const std::string& part : {rule->fix, effect_text()}) {
    if (!part.empty()) text += " " + part;
  }
  return text;
}

std::vector<Finding> group_into_findings(std::span<const Fault> faults, const Figures& figures) {
  std::vector<Finding> findings;
  std::map<std::string, std::size_t> positions;
  for (const Fault& fault : faults) {
    const Check& check = *fault.check;
    const Figure& suspect = figures[fault.suspect];
    const std::string coverage = fault.implied ? suspect.coverage() : check.coverage;
    const std::string id = id_of(fmt::format(
        "{}\n{}\n{}\n{}", check.rule->former_id.empty() ? check.rule->id : check.rule->former_id,
        coverage, check.group, fault.implied ? suspect.field->name : ""));
    const auto [position, is_new] = positions.try_emplace(id, findings.size());
    if (is_new)
      findings.push_back(
          {.id = id, .rule = check.rule, .severity = check.rule->severity, .coverage = coverage});
    findings[position->second].faults.push_back(fault);
  }
  for (Finding& finding : findings) describe_finding(finding, figures);
  return findings;
}

}  // namespace ratecheck
