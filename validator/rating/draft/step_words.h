// The phrases with which manuals word their steps.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "rating/name.h"
#include "rating/plan/plan.h"

namespace ratecheck {

Step step_at(const Place& place, Step::Action action, std::string name = "");

// At any depth.
bool has_step(const std::vector<Step>& steps, const std::function<bool(const Step&)>& test);

// The step that a phrase names, with its citation apart. A fee is added and a minimum is a floor,
// whatever `usual` is.
Step step_named(const std::string& phrase, const Place& place, Step::Action usual,
                const Vocabulary& vocabulary);

// "Table 4" or "Rule 12", or nothing.
std::string citation_in(const std::string& text);
std::vector<std::string> citations_in(const std::string& text);

// The 12 of "Rule 12", "Sec. 12" or "§ 12". Nothing for a table.
std::string rule_cited_by(const std::string& citation);

// As an expression names a column of the book.
std::string identifier_for(const Name& name);

// What a verb or a sign at its start does.
std::optional<Step::Action> action_opening(const std::string& text);

// For "round to the nearest dollar" and the like.
std::optional<Step> rounding_in(const std::string& text, const Place& place);

// Whether it speaks of a bound on several factors taken together.
bool limits_a_product(const std::string& text);
// A step for each bound that it gives a figure for.
std::vector<Step> limits_in(const std::string& sentence, const Place& place);

// Whether it adds up the coverages' premiums, so that what follows is for the policy.
bool sums_coverages(const std::string& text);

// Those that it names, as printed and parted by commas. A wider one gives way to the parts
// that spell it out, as in "Liability (BI and PD)".
std::string coverages_in(const std::string& text, const Vocabulary& vocabulary);

// The same, but nothing unless the text is a list of coverages alone.
std::string only_coverages_in(const std::string& text, const Vocabulary& vocabulary);

// Opens a scope that takes in every coverage but those it names.
inline constexpr std::string_view kAllBut = "all but ";

// Of "BI and PD", or of "all coverages except UM".
std::string scope_in(const std::string& text, const Vocabulary& vocabulary);

// Those of `all` that `scope` takes in, as "Fire" does "Fire Cov. A". An empty scope takes in all.
std::string coverages_within(const std::string& all, const std::string& scope,
                             const Vocabulary& vocabulary);

}  // namespace ratecheck
