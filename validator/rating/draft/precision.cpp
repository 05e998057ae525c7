#include "rating/draft/precision.h"

#include <algorithm>
#include <set>

#include "figure/strings.h"
#include "rating/amount.h"
#include "rating/draft/step_words.h"
#include "rating/draft/table_choice.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

void give_units(std::vector<Step>& steps, const std::optional<Step>& usual) {
  for (Step& step : steps) {
    give_units(step.steps, usual);
    if (step.action != Action::round || !step.to.empty()) continue;
    step = usual ? Step{.action = Action::round,
                        .coverages = step.coverages,
                        .to = usual->to,
                        .way = usual->way,
                        .place = step.place}
                 : step_at(step.place, Action::gap,
                           "The manual rounds here, but to what was not found. Add a <round>.");
  }
}

}  // namespace

void add_rounding(Step& premium, const Manual& manual) {
  static const Pattern kOfPremium(R"(\b(premiums?|each of|results?|an amount|says to round)\b)");
  static const Pattern kOfOther(
      R"(\b(return|additional|cancel\w*|refund\w*|install\w*|interpolat\w*|pro.?rat\w*)\b)");
  static const Pattern kEachStep(
      R"((each|every) (rating |calculation )?(step|multiplication|calculation)|each of (lines|steps) \d)");
  static const Pattern kLastStep(R"(\b(last|final) (step|premium)|^finally)");
  std::optional<Step> usual;
  std::optional<Step> last;
  bool at_each_step = false;
  for (const ManualSentence* sentence :
       sentences_that(manual, [](const std::string& text, const ManualRule&) {
         return (kOfPremium.matches(text) || kEachStep.matches(text)) && !kOfOther.matches(text);
       })) {
    const auto rounding = rounding_in(sentence->text, sentence->place);
    if (!rounding || rounding->to.empty()) continue;
    if (kLastStep.matches(sentence->text) && !kEachStep.matches(sentence->text)) last = rounding;
    if (usual && !kEachStep.matches(sentence->text)) continue;
    usual = rounding;
    at_each_step = kEachStep.matches(sentence->text);
  }
  give_units(premium.steps, usual);
  const auto is_rounding = [](const Step& step) { return step.action == Action::round; };
  const auto roundings = std::ranges::count_if(premium.steps, is_rounding);
  // The steps may show only their last rounding, and leave those before it to a rule.
  if (!usual || (at_each_step ? roundings > 1 : has_step(premium.steps, is_rounding))) return;
  std::vector<Step> steps;
  bool has_rounded = false;
  for (const Step& step : premium.steps) {
    steps.push_back(step);
    const bool is_last = &step == &premium.steps.back();
    has_rounded = has_rounded || is_rounding(step);
    if (is_rounding(step) || (!is_last && (&step)[1].to == usual->to)) continue;
    if ((is_last && roundings == 0) || (at_each_step && !has_rounded &&
                                        step.action != Action::start && step.action != Action::gap))
      steps.push_back(*usual);
  }
  if (last && last->to != steps.back().to) steps.push_back(*last);
  premium.steps = std::move(steps);
}

void round_after_each_credit(Step& premium, const Manual& manual) {
  static const Pattern kEachCredit(R"(\bround.*\b(each|every) (\w+ )?(discount|credit)\b)");
  if (!has_sentence_that(manual, [](const std::string& text) { return kEachCredit.matches(text); }))
    return;
  const auto is_factor = [](const Step& step) { return step.action == Action::multiply; };
  std::vector<Step> steps;
  for (const Step& step : premium.steps) {
    const bool is_rounded = &step != &premium.steps.back() && (&step)[1].action == Action::round;
    if (!is_rounded || !is_factor(step) || step.steps.empty() || !step.as.empty() ||
        !step.when.empty() || !std::ranges::all_of(step.steps, is_factor)) {
      steps.push_back(step);
      continue;
    }
    for (const Step& credit : step.steps) {
      steps.push_back(credit);
      if (credit.coverages.empty()) steps.back().coverages = step.coverages;
      if (&credit != &step.steps.back()) steps.push_back((&step)[1]);
    }
  }
  premium.steps = std::move(steps);
}

void add_interpolation(Step& step, const RateTable& table, const Manual& manual,
                       const Vocabulary& vocabulary) {
  constexpr std::size_t kFewestAmounts = 6;
  constexpr Amount kLeastAmount = 1'000;
  static const Pattern kBetween(R"(interpolat|next (higher|highest|larger|lower|lowest))");
  static const Pattern kNever(R"(\b(not?|never) (\w+ ){0,2}interpolat)");
  static const Pattern kOrPart(R"(\bor (any )?(part|fraction|portion))");
  std::set<Amount> amounts;
  Words subject;
  for (const std::size_t i : table.columns_that_are(RateColumn::Role::key)) {
    const Name& key = table.columns[i].name;
    if (key.is(concepts::kDeductible) || key.is(concepts::kCodes)) continue;
    for (const RateRow& row : table.rows) {
      if (row[i].number && row[i].number->value >= kLeastAmount)
        amounts.insert(row[i].number->value);
      if (!row[i].number && kOrPart.matches(row[i].text)) step.beyond = "or-part";
    }
    if (subject.empty() && !amounts.empty()) subject = key.telling;
  }
  const auto is_by_parts = [](const std::string& note) { return kOrPart.matches(note); };
  if (std::ranges::any_of(table.notes, is_by_parts)) step.beyond = "or-part";
  if (amounts.size() < kFewestAmounts) return;
  const auto is_for_table = [&](const std::string& text, const ManualRule& rule) {
    const bool is_its_own = std::ranges::count(table.notes, text) > 0 ||
                            (!rule.title.empty() && rule.title == table.section) ||
                            is_cited(table, citation_in(text));
    const Words words = Name(text + " " + rule.title, vocabulary).words;
    return is_its_own || (shared_words(subject, words) > 0 && citation_in(text).empty());
  };
  const auto says = [&](const Pattern& pattern) {
    return sentences_that(manual, [&](const std::string& text, const ManualRule& rule) {
      return pattern.matches(text) && !kNever.matches(text) && is_for_table(text, rule);
    });
  };
  if (!says(kOrPart).empty()) step.beyond = "or-part";
  const auto between = says(kBetween);
  if (between.empty()) return;
  const std::string how = lower_case(between[0]->text);
  step.between = contains(how, "interpolat") ? "interpolate"
                 : contains(how, "next low") ? "next-lower"
                                             : "next-higher";
  // The sentences that follow may say how the factor is rounded, or else a rule on rounding may.
  static const Pattern kPlaces(R"(decimal|places)");
  const auto take_decimals = [&](const ManualSentence& sentence) {
    const auto rounding =
        kPlaces.matches(sentence.text) ? rounding_in(sentence.text, sentence.place) : std::nullopt;
    if (rounding && step.decimals.empty() && rounding->to.starts_with("0."))
      step.decimals = std::to_string(rounding->to.size() - 2);
  };
  for (const ManualRule& rule : manual.rules) {
    const auto first = std::ranges::find(rule.sentences, between[0],
                                         [](const ManualSentence& sentence) { return &sentence; });
    std::for_each(first, rule.sentences.end(), take_decimals);
  }
  static const Pattern kInterpolated(R"(\binterpolated\b)");
  for (const ManualSentence* sentence :
       sentences_that(manual, [](const std::string& text, const ManualRule&) {
         return kInterpolated.matches(text) && citation_in(text).empty();
       }))
    take_decimals(*sentence);
}

}  // namespace ratecheck
