#include "rating/draft/credits.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>

#include "figure/strings.h"
#include "rating/draft/step_words.h"
#include "rating/draft/table_choice.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

// The credits of one rule are often worded alike.
constexpr std::size_t kWordsOfAlikeSentences = 12;

bool says_they_are_added(const std::string& sentence) {
  static const Pattern kAdded(
      R"(\badd(ed)? .*\btogether|\badditive|\b(are|be) (added|summed)\b|^add (up )?the (\w+ )?(discount|credit|surcharge|percentage)s|\bsum of (the|all|any) (\w+ )?(discount|credit|surcharge|percentage)s)");
  static const Pattern kNot(R"(\bnot (\w+ )?(add|summed))");
  return kAdded.matches(sentence) && !kNot.matches(sentence);
}

bool says_they_are_added(const ManualRule& rule) {
  return std::ranges::any_of(
      rule.sentences, [](const ManualSentence& one) { return says_they_are_added(one.text); });
}

// "(a) Rented dwelling. Charge 10% if it is rented to others."
std::vector<Step> stated_in_words(const ManualRule& rule, const char* kind,
                                  const Vocabulary& vocabulary) {
  static const RE2 kTitle(R"((?:\(?\w[.)] )?((?:[\w-]+ ){0,3}[\w-]+)(?: \(\w+\))?[.:])");
  std::vector<Step> steps;
  for (std::size_t i = 0; i + 1 < rule.sentences.size(); ++i) {
    const ManualSentence& sentence = rule.sentences[i + 1];
    std::string title;
    if (sentence.place.row != rule.sentences[i].place.row || limits_a_product(sentence.text) ||
        !RE2::FullMatch(rule.sentences[i].text, kTitle, &title))
      continue;
    std::string rest;
    for (const ManualSentence& later : std::span(rule.sentences).subspan(i + 1)) {
      if (later.place.row == sentence.place.row) append_words(rest, later.text);
    }
    std::vector<StatedNumber> numbers = numbers_in(rest);
    std::erase_if(numbers, [](const StatedNumber& one) { return !one.number.style.percent; });
    if (numbers.size() == 1 && numbers[0].offset < sentence.text.size()) {
      Step& step = steps.emplace_back(step_at(sentence.place, Action::multiply, title));
      step.text = words_leading_to(sentence.text, numbers[0].offset, kWordsOfAlikeSentences);
      step.when = identifier_for(Name(title, vocabulary));
      step.as = kind;
    } else if (!numbers.empty()) {
      steps.push_back(
          step_at(sentence.place, Action::gap,
                  fmt::format("{}: \"{}\" Add a step for each, with `when`.", title, rest)));
    }
  }
  return steps;
}

std::vector<Step> listed_by(const ManualRule& rule, const char* kind, const Manual& manual,
                            const Vocabulary& vocabulary) {
  std::vector<Step> steps = stated_in_words(rule, kind, vocabulary);
  if (steps.empty()) return {};
  for (const RateTable& table : manual.tables) {
    const auto cites_it = [&](const ManualSentence& sentence) {
      return !table.number.empty() && is_cited(table, citation_in(sentence.text));
    };
    if (table.number_columns().empty() ||
        (table.rule != rule.number && std::ranges::none_of(rule.sentences, cites_it)))
      continue;
    steps.push_back(step_at(table.place, Action::multiply, table.name.text));
    steps.back().table = table.number.empty() ? "Rule " + rule.number : table.number;
  }
  return steps;
}

}  // namespace

void spell_out_credits(std::vector<Step>& steps, const Manual& manual,
                       const Vocabulary& vocabulary) {
  for (Step& step : steps) {
    spell_out_credits(step.steps, manual, vocabulary);
    const Name name(step.name, vocabulary);
    const bool is_credit = name.is(concepts::kDiscount);
    if (step.action != Action::multiply || !step.steps.empty() ||
        is_credit == name.is(concepts::kSurcharge))
      continue;
    const auto rule = std::ranges::find_if(manual.rules, [&](const ManualRule& one) {
      return !one.number.empty() &&
             (step.table.empty() ? includes(name.words, Name(one.title, vocabulary).telling) &&
                                       name.telling.size() <= 2
                                 : one.number == rule_cited_by(step.table));
    });
    if (rule == manual.rules.end()) continue;
    const char* kind = is_credit ? "credit" : "surcharge";
    step.steps = listed_by(*rule, kind, manual, vocabulary);
    if (step.steps.empty()) continue;
    step.table.clear();
    if (says_they_are_added(*rule)) step.as = kind;
  }
}

bool are_added_together(const Step& step, const RateTable& table, const Manual& manual) {
  static const Pattern kOfCredits(R"(discount|credit|surcharge|percentage)");
  static const Pattern kSum(R"(^sum of )");
  const auto says_so = [](const std::string& text) {
    return kOfCredits.matches(text) && says_they_are_added(text);
  };
  return kSum.matches(step.name) || std::ranges::any_of(table.notes, says_so) ||
         has_sentence_that(manual, [&](const std::string& text) {
           if (!says_so(text)) return false;
           const std::string citation = citation_in(text);
           return citation.empty() || is_cited(table, citation);
         });
}

}  // namespace ratecheck
