// What a manual's rules say of its steps: caps, rounding, fees, minimums and conditions.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "rating/manual/manual.h"
#include "rating/plan/plan.h"

namespace ratecheck {

// These work on the steps as they are read, before they have sources.
// A step that cites a rule which is a product of other rules' factors becomes those.
void spell_out_rules(std::vector<Step>& steps, const Manual& manual, const Vocabulary& vocabulary);
void add_caps(Step& premium, const Manual& manual, const Vocabulary& vocabulary);
void add_rounding(Step& premium, const Manual& manual);
// The fee and the minimum premium, where a rule has one that the steps lack.
void add_policy_steps(std::vector<Step>& parts, const Manual& manual, const Vocabulary& vocabulary);

// For each fee, exclusion and rounding of a factor that the plan lacks.
std::vector<Step> gaps_for_other_rules(const Plan& plan, const Manual& manual);

void add_interpolation(Step& step, const RateTable& table, const Manual& manual,
                       const Vocabulary& vocabulary);

// A gap's text for each sentence beside a table that says which risks it is for.
std::vector<std::string> provisos_on(const RateTable& table, const Vocabulary& vocabulary);
// Its notes, and what any rule says it applies to.
std::vector<std::string> sentences_about(const RateTable& table, const Manual& manual,
                                         const Vocabulary& vocabulary);
// False if one of them is such as "The factor applies to Fire only", and leaves the coverage out.
bool is_said_to_apply(const std::vector<std::string>& sentences, const Name& coverage,
                      const Vocabulary& vocabulary);

// Those of the coverages that a rule calls optional.
std::string optional_coverages(const std::string& coverages, const Manual& manual,
                               const Vocabulary& vocabulary);

struct StatedFigure {
  std::string words;  // As a step's `text` takes them.
  bool is_percent = false;
  std::string sentence;
};
std::optional<StatedFigure> figure_stated_for(const Name& name, bool is_money, const Manual& manual,
                                              const Vocabulary& vocabulary);

}  // namespace ratecheck
