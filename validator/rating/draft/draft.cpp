#include "rating/draft/draft.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <re2/re2.h>

#include <algorithm>
#include <set>

#include "figure/strings.h"
#include "rating/draft/caps.h"
#include "rating/draft/credits.h"
#include "rating/draft/precision.h"
#include "rating/draft/provisos.h"
#include "rating/draft/readers.h"
#include "rating/draft/stated_figures.h"
#include "rating/draft/step_sources.h"
#include "rating/draft/step_words.h"
#include "rating/draft/table_choice.h"
#include "rating/manual/coverage_cells.h"
#include "rating/manual/rate_key.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

// A manual may restate a part of its algorithm in another way, so the fullest statement counts.
std::vector<Step> parts_as_read(const Manual& manual, const Vocabulary& vocabulary) {
  std::vector<Step> fullest;
  std::ptrdiff_t most = -1;
  for (const auto read : {read_order_of_calculation, read_premium_formulas, read_written_steps}) {
    std::vector<Step> parts = read(manual, vocabulary);
    std::erase_if(
        parts, [](const Step& part) { return part.steps.empty() && part.action != Action::gap; });
    for (const Step& part : parts) {
      const std::ptrdiff_t factors =
          std::ranges::count(part.steps, Action::multiply, &Step::action);
      if (part.action != Action::premium || factors <= most) continue;
      most = factors;
      fullest = parts;
    }
  }
  return fullest;
}

// Most manuals multiply a base rate by each factor, so that is a start for the actuary to mend.
std::vector<Step> steps_of_tables(const Manual& manual) {
  constexpr std::size_t kMostTables = 40;
  const auto is_base = [](const RateTable& table) { return table.name.is(concepts::kBaseRate); };
  const auto base = std::ranges::find_if(manual.tables, is_base);
  if (base == manual.tables.end() || manual.tables.size() > kMostTables) return {};
  Step premium = step_at(base->place, Action::premium);
  premium.steps.push_back(step_at(base->place, Action::start, "Base rate"));
  for (const RateTable& table : manual.tables) {
    const std::vector<std::size_t> columns = table.number_columns();
    const auto is_factor = [&](const RateRow& row) {
      constexpr double kLargestFactor = 20;
      const auto& number = row[columns.back()].number;
      return !number || (!number->style.currency && number->value < kLargestFactor);
    };
    if (is_base(table) || is_an_example(table) || columns.empty() ||
        !std::ranges::all_of(table.rows, is_factor))
      continue;
    premium.steps.push_back(step_at(table.place, Action::multiply, table.name.text));
    premium.steps.back().table =
        table.number.empty() && !table.rule.empty() ? "Rule " + table.rule : table.number;
  }
  return {premium};
}

// Steps that name no coverage are for those of their base rates.
std::string coverages_of_base(const Step& premium, const Manual& manual,
                              const Vocabulary& vocabulary) {
  const Step& first = premium.steps[0];
  std::vector<std::string> names;
  for (const TableChoice& choice :
       tables_for(Name(first.name, vocabulary), first.table, {}, manual, vocabulary)) {
    std::vector<std::string> own = coverages_of(*choice.table, vocabulary);
    if (own.empty()) own = {choice.table->name.text};
    for (std::string& printed : own) {
      // A heading may go on with the basic limit.
      static const RE2 kBasis(R"( \(?\$?\d.*)");
      RE2::Replace(&printed, kBasis, "");
      const std::string name = Name(printed, vocabulary).meaning.is_coverage
                                   ? replaced(printed, ",", "")
                                   : coverages_in(printed, vocabulary);
      if (!name.empty() && std::ranges::count(names, name) == 0) names.push_back(name);
    }
  }
  return names.empty() ? "Premium" : fmt::to_string(fmt::join(names, ", "));
}

// Such plans are worded too freely to draft.
void add_modification_gap(Plan& plan, const Manual& manual, const Vocabulary& vocabulary) {
  for (const ManualRule& rule : manual.rules) {
    if (!vocabulary.read(rule.title).is(concepts::kModificationPlan)) continue;
    plan.steps.push_back(step_at(
        rule.place, Action::gap,
        fmt::format("\"{}\" ({}) is not drafted. Add its steps, if the book has such risks.",
                    rule.title, locate(rule.place, "").where())));
    return;
  }
}

// "Add the flat premiums in Table 12."
bool is_said_to_be_added(const RateTable& table, const Manual& manual) {
  static const Pattern kAdd(R"(^(\(?\w+[.)] )?(then )?add )");
  return has_sentence_that(manual, [&](const std::string& text) {
    return kAdd.matches(text) && is_cited(table, citation_in(text));
  });
}

// A step that was not understood shows only as a table that nothing uses.
void add_gaps_for_unused_tables(Algorithm& algorithm, const Manual& manual) {
  const std::set<const RateTable*> used = algorithm.tables_used();
  std::vector<std::string> names;
  const RateTable* first = nullptr;
  for (const RateTable& table : manual.tables) {
    if (used.contains(&table) || is_an_example(table) || table.number_columns().empty() ||
        !(table.name.is(concepts::kRatingValue) || is_said_to_be_added(table, manual)))
      continue;
    if (first == nullptr) first = &table;
    names.push_back(table.reference);
  }
  if (first == nullptr) return;
  constexpr std::size_t kMostNamed = 8;
  const std::size_t more = names.size() - std::min(names.size(), kMostNamed);
  names.resize(names.size() - more);
  algorithm.plan.steps.push_back(step_at(
      first->place, Action::gap,
      fmt::format("No step uses \"{}\"{}. Add the steps that the book needs.",
                  fmt::join(names, "\", \""), more > 0 ? fmt::format(" and {} more", more) : "")));
}

Algorithm bound_algorithm(std::vector<Step> parts, const Manual& manual,
                          const Vocabulary& vocabulary) {
  Algorithm algorithm;
  add_policy_steps(parts, manual, vocabulary);
  std::set<std::string> rated;
  for (Step& part : parts) {
    if (part.action == Action::premium) {
      // A product that opens with a factor has lost its first step.
      if (const Meaning first = vocabulary.read(part.steps[0].name);
          first.is(concepts::kRatingFactor) && !first.is(concepts::kBase) &&
          part.steps[0].action == Action::multiply && !steps_of_tables(manual).empty())
        part.steps.insert(part.steps.begin(), step_at(part.place, Action::start, "Base rate"));
      if (part.steps[0].action == Action::multiply || part.steps[0].action == Action::add)
        part.steps[0].action = Action::start;
      // "Fire" may have a base rate for each of Coverages A and C.
      const std::string of_base = coverages_of_base(part, manual, vocabulary);
      const std::string narrower = coverages_within(of_base, part.coverages, vocabulary);
      if (part.coverages.empty() ||
          std::ranges::count(narrower, ',') > std::ranges::count(part.coverages, ','))
        part.coverages = narrower;
      part.optional = optional_coverages(part.coverages, manual, vocabulary);
      spell_out_rules(part.steps, manual, vocabulary);
      add_caps(part, manual, vocabulary);
      spell_out_credits(part.steps, manual, vocabulary);
      add_rounding(part, manual);
      const auto is_rated = [&](std::string_view coverage) {
        return !rated.insert(code_of(coverage)).second;
      };
      if (std::ranges::count_if(split(part.coverages, ", "), is_rated) > 0) {
        algorithm.plan.steps.push_back(
            step_at(part.place, Action::gap,
                    fmt::format("The steps at {} are a further way to rate {}. Say with `when` "
                                "which risks each way is for.",
                                part.where, part.coverages)));
      }
    }
    part.steps = with_sources(part.steps, part.coverages, manual, vocabulary, algorithm.uses);
    round_after_each_credit(part, manual);
    algorithm.plan.steps.push_back(std::move(part));
  }
  add_modification_gap(algorithm.plan, manual, vocabulary);
  std::ranges::move(gaps_for_other_rules(algorithm.plan, manual),
                    std::back_inserter(algorithm.plan.steps));
  add_gaps_for_unused_tables(algorithm, manual);
  return algorithm;
}

}  // namespace

std::set<const RateTable*> Algorithm::tables_used() const {
  std::set<const RateTable*> used;
  for (const StepUse& use : uses) used.insert(use.tables.begin(), use.tables.end());
  return used;
}

Algorithm algorithm_of(const Manual& manual, const Vocabulary& vocabulary) {
  const std::vector<Step> stated = parts_as_read(manual, vocabulary);
  const std::vector<Step> listed = steps_of_tables(manual);
  Algorithm algorithm = stated.empty() ? Algorithm() : bound_algorithm(stated, manual, vocabulary);
  // Steps that find under half of the tables were not understood.
  if (!stated.empty() &&
      (listed.empty() || 2 * algorithm.tables_used().size() >= listed[0].steps.size()))
    return algorithm;
  algorithm = {listed.empty() ? Plan() : bound_algorithm(listed, manual, vocabulary).plan};
  const auto first = std::ranges::find_if(
      manual.prose, [](const Piece& piece) { return piece.place.document != nullptr; });
  algorithm.plan.steps.insert(
      algorithm.plan.steps.begin(),
      step_at(
          first->place, Action::gap,
          fmt::format(
              "No order of calculation, premium formula or list of steps was {} in the manual.{}",
              stated.empty() ? "found" : "understood",
              listed.empty() ? "" : " These steps are its tables, in order. Confirm each.")));
  return algorithm;
}

}  // namespace ratecheck
