#include "rating/draft/stated_figures.h"

#include <fmt/format.h>
#include <algorithm>

#include "figure/strings.h"
#include "rating/draft/step_words.h"
#include "rating/draft/table_choice.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

// It is billed when something happens, and is no part of a premium.
bool is_service_fee(const std::string& sentence) {
  static const Pattern kService(R"(\b(cancel|late|install|reinstat|return|nsf\b|insufficient))");
  return kService.matches(sentence);
}

}  // namespace

std::optional<StatedFigure> figure_stated_for(const Name& name, bool is_money, const Manual& manual,
                                              const Vocabulary& vocabulary) {
  constexpr std::size_t kUnmentioned = 10'000;
  std::optional<StatedFigure> best;
  std::size_t best_distance = kNpos;
  const bool is_minimum = name.is(concepts::kMinimumPremium);
  Words wanted = is_minimum ? Name("minimum premium", vocabulary).words : name.telling;
  if (wanted.size() > 1) std::erase(wanted, "charge");
  const Words typed = words_in(name.text);
  if (wanted.empty() || typed.empty()) return std::nullopt;
  const std::string last_word = is_minimum ? "minimum" : singular(typed.back());
  // A rule that is titled so need not say it again.
  const auto is_about_it = [&](const std::string& text, const ManualRule& rule) {
    static const Pattern kFiling("sr.?22");
    static const Pattern kOfMinimum(R"(minimum|greater of|not less than)");
    const bool is_of_another =
        is_money && !is_minimum ? kOfMinimum.matches(text) && !contains(lower_case(text), "fee of")
                                : !is_minimum && limits_a_product(text);
    return std::ranges::any_of(text, is_digit) && !is_of_another &&
           !contains(lower_case(text), "example") && (!is_money || !is_service_fee(text)) &&
           (!kFiling.matches(text) || kFiling.matches(name.text)) &&
           includes(Name(fmt::format("{} {}", rule.title, text), vocabulary).words, wanted);
  };
  for (const ManualSentence* sentence : sentences_that(manual, is_about_it)) {
    const std::size_t found = lower_case(sentence->text).find(last_word);
    const std::string& title = rule_with(*sentence, manual).title;
    if (found == kNpos && is_money && !includes(Name(title, vocabulary).words, wanted)) continue;
    const std::size_t mention = found == kNpos ? kUnmentioned : found;
    for (const StatedNumber& stated : numbers_in(sentence->text)) {
      const NumberStyle& style = stated.number.style;
      const std::size_t distance =
          std::max(mention, stated.offset) - std::min(mention, stated.offset);
      const bool is_rule_number = stated.offset == 0 && !style.currency && !style.percent;
      if (is_rule_number || style.currency != is_money || (!is_money && style.decimals == 0) ||
          distance >= best_distance)
        continue;
      best_distance = distance;
      best = {words_leading_to(sentence->text, stated.offset), style.percent, sentence->text};
    }
  }
  return best;
}

void add_policy_steps(std::vector<Step>& parts, const Manual& manual,
                      const Vocabulary& vocabulary) {
  static const Pattern kIncludesFee(R"(minimum.*\b(including|includes|inclusive of|after)\b.*fee)");
  const Place place = parts[0].place;
  const auto is_missing = [&](Concept kind, const char* words) {
    const Name name(words, vocabulary);
    const std::vector<TableChoice> tables = tables_for(name, "", {}, manual, vocabulary);
    return !has_step(parts,
                     [&](const Step& step) { return vocabulary.read(step.name).is(kind); }) &&
           ((!tables.empty() && !tables[0].is_a_guess && serves(tables[0], {}, vocabulary)) ||
            figure_stated_for(name, true, manual, vocabulary));
  };
  const bool lacks_minimum = is_missing(concepts::kMinimumPremium, "Minimum premium");
  const bool lacks_fee = is_missing(concepts::kFee, "Policy fee");
  if (!lacks_minimum && !lacks_fee) return;
  auto policy = std::ranges::find(parts, Action::policy, &Step::action);
  if (policy == parts.end()) policy = parts.insert(policy, step_at(place, Action::policy));
  std::vector<Step>& steps = policy->steps;
  if (lacks_fee) steps.push_back(step_at(place, Action::add, "Policy fee"));
  const bool comes_last =
      has_sentence_that(manual, [](const std::string& text) { return kIncludesFee.matches(text); });
  if (lacks_minimum)
    steps.insert(comes_last ? steps.end() : steps.begin(),
                 step_at(place, Action::at_least, "Minimum premium"));
}

std::vector<Step> gaps_for_other_rules(const Plan& plan, const Manual& manual) {
  static const Pattern kFee(R"(\b(fee|assessment) (of|is) \$|\$[\d.]+ (\w+ ){1,2}fee\b)");
  static const Pattern kExclusion(R"(exclu.*\bpremiums? (is|are) (then )?zero)");
  static const Pattern kPlaces(R"(\b(decimals?|places)\b)");
  const auto is_left_out = [&](const std::string& text, const ManualRule&) {
    const auto gives_its_fee = [&](const Step& step) {
      return std::ranges::any_of(numbers_in(text), [&](const StatedNumber& number) {
        return !step.text.empty() && step.text == words_leading_to(text, number.offset);
      });
    };
    if (kFee.matches(text)) return !is_service_fee(text) && !has_step(plan.steps, gives_its_fee);
    const auto rounding =
        kPlaces.matches(text) ? rounding_in(text, plan.steps[0].place) : std::nullopt;
    if (!rounding || !rounding->to.starts_with("0.00")) return kExclusion.matches(text);
    return !has_step(plan.steps, [&](const Step& step) {
      return step.to == rounding->to || step.decimals == std::to_string(rounding->to.size() - 2);
    });
  };
  std::vector<Step> gaps;
  for (const ManualSentence* sentence : sentences_that(manual, is_left_out))
    gaps.push_back(step_at(sentence->place, Action::gap,
                           fmt::format("This is not drafted: \"{}\"", sentence->text)));
  return gaps;
}

}  // namespace ratecheck
