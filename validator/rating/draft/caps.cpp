#include "rating/draft/caps.h"

#include <fmt/format.h>
#include <re2/re2.h>
#include <algorithm>

#include "figure/strings.h"
#include "rating/draft/step_words.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

// By their numbers, by their names, or as all the discounts.
std::vector<std::size_t> steps_named_in(const std::string& sentence, const std::vector<Step>& steps,
                                        const Vocabulary& vocabulary) {
  static const RE2 kRange(R"((?i)steps? \(?(\d+)\)? ?(?:-|–|to|through|thru|and) ?\(?(\d+))");
  int first = 0;
  int last = -1;
  RE2::PartialMatch(sentence, kRange, &first, &last);
  const Name said(sentence, vocabulary);
  std::vector<std::size_t> numbered;
  std::vector<std::size_t> named;
  std::vector<std::size_t> of_kind;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (steps[i].action != Action::multiply || steps[i].name.empty()) continue;
    const Name name(steps[i].name, vocabulary);
    const int number = parse_integer(steps[i].number).value_or(-2);
    Words own = name.telling;
    std::erase_if(own, [&](const std::string& word) {
      return vocabulary.read(word).is(concepts::kRatingValue);
    });
    if (sentence.starts_with(steps[i].name + " ") && upper_case(steps[i].name) == steps[i].name)
      return {i};
    if (number >= first && number <= last) numbered.push_back(i);
    if (!own.empty() && includes(said.words, own)) named.push_back(i);
    if (name.is(said.is(concepts::kSurcharge) && !said.is(concepts::kDiscount)
                    ? concepts::kSurcharge
                    : concepts::kDiscount))
      of_kind.push_back(i);
  }
  if (!numbered.empty()) return numbered;
  return named.size() > 1 ? named
         : said.is(concepts::kDiscount) || said.is(concepts::kSurcharge)
             ? of_kind
             : std::vector<std::size_t>();
}

void cap_together(std::vector<Step>& steps, const std::vector<std::size_t>& members,
                  const std::vector<Step>& limits) {
  Step group = step_at(steps[members[0]].place, Action::multiply);
  const bool is_parted =
      std::any_of(&steps[members[0]], &steps[members.back()],
                  [](const Step& step) { return step.action != Action::multiply; });
  for (const std::size_t i : members) group.steps.push_back(steps[i]);
  if (is_parted)
    group.steps.push_back(
        step_at(group.place, Action::gap,
                "The manual rounds or adds between the steps that it caps. Confirm their order."));
  group.steps.insert(group.steps.end(), limits.begin(), limits.end());
  for (auto member = members.rbegin(); member + 1 != members.rend(); ++member)
    steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(*member));
  steps[members[0]] = std::move(group);
}

const ManualRule* rule_numbered(const std::string& number, const Manual& manual) {
  const auto rule = std::ranges::find(manual.rules, number, &ManualRule::number);
  return rule == manual.rules.end() || number.empty() ? nullptr : &*rule;
}

// The rounding of a product may be given beside its limit.
void add_rounding_of_product(std::vector<Step>& limits, const ManualSentence& limit,
                             const Manual& manual) {
  const ManualRule& rule = rule_with(limit, manual);
  for (const ManualSentence& sentence : rule.sentences) {
    const auto rounding = rounding_in(sentence.text, sentence.place);
    if (rule.number.empty() || !rounding || !rounding->to.starts_with("0.") ||
        sentence.place.row != limit.place.row || contains(lower_case(sentence.text), "premium"))
      continue;
    limits.insert(&sentence <= &limit ? limits.begin() : limits.end(), *rounding);
    return;
  }
}

}  // namespace

void spell_out_rules(std::vector<Step>& steps, const Manual& manual, const Vocabulary& vocabulary) {
  static const Pattern kOtherRules(R"(\brules ((?:[\w.-]+(?:,? and |, ))+[\w.-]*\w))");
  static const Pattern kProduct(R"(\b(product|multipl))");
  static const Pattern kBound(R"(\b(below|less|lower|exceed|above|limit|cap|minimum|maximum))");
  for (Step& step : steps) {
    const ManualRule* rule = rule_numbered(rule_cited_by(step.table), manual);
    for (const ManualSentence& sentence :
         rule == nullptr ? std::span<const ManualSentence>() : rule->sentences) {
      const auto others =
          kProduct.matches(sentence.text) ? kOtherRules.find(sentence.text) : std::nullopt;
      for (const std::string& number : listed_in(others ? *others->capture : "")) {
        const ManualRule* other = rule_numbered(number, manual);
        step.steps.push_back(
            step_named(fmt::format("{} (Rule {})", other == nullptr ? "" : other->title, number),
                       sentence.place, Action::multiply, vocabulary));
      }
      if (!step.steps.empty() && kBound.matches(sentence.text))
        std::ranges::move(limits_in(sentence.text, sentence.place), std::back_inserter(step.steps));
    }
    if (!step.steps.empty()) step.table.clear();
  }
}

void add_caps(Step& premium, const Manual& manual, const Vocabulary& vocabulary) {
  for (const ManualSentence* sentence : sentences_that(
           manual,
           [](const std::string& text, const ManualRule&) { return limits_a_product(text); })) {
    std::vector<Step> limits = limits_in(sentence->text, sentence->place);
    const auto has_it = [&](const Step& step) {
      return !limits.empty() && step.text == limits[0].text;
    };
    if (has_step(premium.steps, has_it)) continue;
    if (!limits.empty()) add_rounding_of_product(limits, *sentence, manual);
    std::vector<std::size_t> members = steps_named_in(sentence->text, premium.steps, vocabulary);
    if (members.empty())
      members = steps_named_in(rule_with(*sentence, manual).title, premium.steps, vocabulary);
    const bool is_capped = has_step(premium.steps, [](const Step& step) {
      return step.action == Action::at_least || step.action == Action::at_most;
    });
    if (!limits.empty() && !members.empty()) {
      cap_together(premium.steps, members, limits);
    } else if (!limits.empty() && !is_capped && sentence->place.page == premium.place.page &&
               sentence->place.page->number > 0) {
      premium.steps.push_back(
          step_at(sentence->place, Action::gap,
                  fmt::format("It was not found which steps this limits: \"{}\"", sentence->text)));
    }
  }
}

}  // namespace ratecheck
