#include "rules/inferred.h"

#include <algorithm>
#include <array>

namespace ratecheck {

std::span<const std::string_view> inference_kinds() {
  static constexpr auto kKinds = std::to_array<std::string_view>({"printed-formula",
                                                                  "formula-in-doubt",
                                                                  "formula-upside-down",
                                                                  "total",
                                                                  "apparent-total",
                                                                  "relation",
                                                                  "apparent-relation",
                                                                  "triangle",
                                                                  "factor-above-averages",
                                                                  "factor-below-averages",
                                                                  "leaning-selections",
                                                                  "trend-fit",
                                                                  "trend-above-fits",
                                                                  "trend-below-fits",
                                                                  "trend-factor",
                                                                  "on-level",
                                                                  "policy-term",
                                                                  "unapplied-load",
                                                                  "doubled-load",
                                                                  "ratio-added-to-amount",
                                                                  "trend-period",
                                                                  "trend-target",
                                                                  "trend-to-start",
                                                                  "stale-experience",
                                                                  "early-effective-date",
                                                                  "paid-above-incurred",
                                                                  "negative-amount",
                                                                  "outlying-factor",
                                                                  "impact-table",
                                                                  "quantile",
                                                                  "date",
                                                                  "not-a-number",
                                                                  "sentence-sum",
                                                                  "restated-figure",
                                                                  "stated-proposal",
                                                                  "applied-selection",
                                                                  "tie",
                                                                  "citation",
                                                                  "link",
                                                                  "carried",
                                                                  "recipe",
                                                                  "provision",
                                                                  "shared-recipe",
                                                                  "doubtful-reading",
                                                                  "scanned-reading",
                                                                  "stored-result",
                                                                  "pasted-constant",
                                                                  "odd-formula",
                                                                  "short-sum",
                                                                  "missing-link",
                                                                  "hidden-input",
                                                                  "lookup-bands",
                                                                  "lookup-key",
                                                                  "deductible-reversal",
                                                                  "limit-consistency",
                                                                  "lookup-steady",
                                                                  "step-without-table",
                                                                  "added-factor",
                                                                  "unused-table",
                                                                  "missing-key",
                                                                  "manual-figure",
                                                                  "base-rate-change",
                                                                  "base-rate-range",
                                                                  "unmentioned-change",
                                                                  "book-impact"});
  return kKinds;
}

std::pair<const Rule*, const Statement*> statement_of(const RuleBook& book, std::string_view kind) {
  for (const Rule& rule : book.rules) {
    const auto found = std::ranges::find(rule.statements, kind, &Statement::inferred);
    if (found != rule.statements.end()) return {&rule, &*found};
  }
  return {};
}

}  // namespace ratecheck
