#include "rating/draft/provisos.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <functional>

#include "figure/strings.h"
#include "rating/draft/step_words.h"
#include "rating/draft/table_choice.h"
#include "rating/manual/coverage_cells.h"
#include "rating/manual/rate_key.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

template <typename Test>
std::vector<const ManualSentence*> sentences_that(const Manual& manual, Test test) {
  std::vector<const ManualSentence*> found;
  for (const ManualRule& rule : manual.rules) {
    for (const ManualSentence& sentence : rule.sentences) {
      if (test(sentence.text, rule)) found.push_back(&sentence);
    }
  }
  return found;
}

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

bool has_step(const std::vector<Step>& steps, const std::function<bool(const Step&)>& test) {
  return std::ranges::any_of(
      steps, [&](const Step& step) { return test(step) || has_step(step.steps, test); });
}

// It is billed when something happens, and is no part of a premium.
bool is_service_fee(const std::string& sentence) {
  static const Pattern kService(R"(\b(cancel|late|install|reinstat|return|nsf\b|insufficient))");
  return kService.matches(sentence);
}

struct StatedScope {
  std::string coverages;
  bool leaves_them_out = false;
};

// Nothing, unless all that the factor is said to apply to is coverages.
StatedScope scope_in(const std::string& sentence, const Vocabulary& vocabulary) {
  static const Pattern kApplies(
      R"(\bappl(?:y|ies)(?: only)? to (?:the )?(.*?)(?: (?:coverages?|perils?|premiums?))?(?: only)?(?:, for .*)?\.?$|^(?:for )?([^.,]*) only\.$)");
  static const Pattern kNot(R"(\bnot apply)");
  const auto said = contains(sentence, " also appl") ? std::nullopt : kApplies.find(sentence);
  return {only_coverages_in(said ? std::string(*said->capture) : "", vocabulary),
          kNot.matches(sentence)};
}

const ManualRule* rule_numbered(const std::string& number, const Manual& manual) {
  const auto rule = std::ranges::find(manual.rules, number, &ManualRule::number);
  return rule == manual.rules.end() || number.empty() ? nullptr : &*rule;
}

const ManualRule& rule_with(const ManualSentence& sentence, const Manual& manual) {
  return *std::ranges::find_if(manual.rules, [&](const ManualRule& rule) {
    return std::ranges::any_of(rule.sentences,
                               [&](const ManualSentence& own) { return &own == &sentence; });
  });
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

std::vector<std::string> sentences_about(const RateTable& table, const Manual& manual,
                                         const Vocabulary& vocabulary) {
  static const Pattern kSubject(R"(^(.*?) (?:appl(?:y|ies)|does not apply))");
  std::vector<std::string> about = table.notes;
  const auto is_of_scope = [](const std::string& text, const ManualRule&) {
    return contains(text, " appl");
  };
  for (const ManualSentence* sentence : sentences_that(manual, is_of_scope)) {
    for (const std::string_view clause : split(sentence->text, "; ")) {
      const auto subject = kSubject.find(clause);
      if (subject && !table.name.telling.empty() &&
          Name(*subject->capture, vocabulary).telling == table.name.telling)
        about.emplace_back(clause);
    }
  }
  return about;
}

bool is_said_to_apply(const std::vector<std::string>& sentences, const Name& coverage,
                      const Vocabulary& vocabulary) {
  return coverage.coverages.empty() ||
         std::ranges::all_of(sentences, [&](const std::string& sentence) {
           const StatedScope scope = scope_in(sentence, vocabulary);
           return scope.coverages.empty() ||
                  coverages_within(coverage.text, scope.coverages, vocabulary).empty() ==
                      scope.leaves_them_out;
         });
}

std::string optional_coverages(const std::string& coverages, const Manual& manual,
                               const Vocabulary& vocabulary) {
  static const Pattern kOptional(
      R"((?:^|; |\bwhile )([^;]*?) (?:(?:is|are) optional|may be (?:added|declined|rejected))\b)");
  std::string named;
  for (const ManualSentence* sentence : sentences_that(
           manual,
           [](const std::string& text, const ManualRule&) { return kOptional.matches(text); })) {
    // Each may be named twice, as "Collision (COLL)" is.
    for (const std::string& part : listed_in(*kOptional.find(sentence->text)->capture)) {
      if (const std::string own = coverages_in(part, vocabulary); !own.empty())
        named.append(named.empty() ? "" : ", ").append(own);
    }
  }
  return named.empty() ? "" : coverages_within(coverages, named, vocabulary);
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

void add_rounding(Step& premium, const Manual& manual) {
  static const Pattern kOfPremium(R"(\b(premiums?|each step|each of|results?|an amount)\b)");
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
         return kOfPremium.matches(text) && !kOfOther.matches(text);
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
  const bool comes_last = !sentences_that(manual, [](const std::string& text, const ManualRule&) {
                             return kIncludesFee.matches(text);
                           }).empty();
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
                            (!citation_in(text).empty() && is_cited(table, citation_in(text)));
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
  // The sentences that follow may say how the factor is rounded.
  static const Pattern kPlaces(R"(decimal|places)");
  for (const ManualRule& rule : manual.rules) {
    const auto first = std::ranges::find(rule.sentences, between[0],
                                         [](const ManualSentence& sentence) { return &sentence; });
    for (const ManualSentence& sentence : std::span(first, rule.sentences.end())) {
      const auto rounding = kPlaces.matches(sentence.text)
                                ? rounding_in(sentence.text, sentence.place)
                                : std::nullopt;
      if (rounding && step.decimals.empty() && rounding->to.starts_with("0."))
        step.decimals = std::to_string(rounding->to.size() - 2);
    }
  }
}

std::vector<std::string> provisos_on(const RateTable& table, const Vocabulary& vocabulary) {
  static const Pattern kProviso(
      R"(\b(only appl|appl\w+ only|appl\w+ to .* only|(does|do) not apply|not applicable|regardless of|receives? a factor)|^for (risks|policies|vehicles) with)");
  static const Pattern kLegend(
      R"(^(an? )?\W*(dash|blank( cell)?|n/a|x+)\W* (means|indicates|shows))");
  static const Pattern kPerUnit(R"(\bper \$?1,?00)");
  std::vector<std::string> provisos;
  for (const std::string& note : table.notes) {
    const bool is_for_one_coverage =
        contains(note, ": The ") && vocabulary.read(split(note, ':')[0]).is_coverage;
    if ((kProviso.matches(note) || is_for_one_coverage) && !kLegend.matches(note) &&
        scope_in(note, vocabulary).coverages.empty())
      provisos.push_back(
          fmt::format("The manual says: \"{}\" Say so with `when` or `for`, if need be.", note));
  }
  const auto is_factor = [](const RateColumn& column) {
    return column.name.is(concepts::kRatingValue) || !column.name.coverages.empty();
  };
  if (table.rows.size() == 1 && table.columns[0].role == RateColumn::Role::key &&
      !is_one_labelled_row(table, vocabulary) && std::ranges::none_of(table.columns, is_factor) &&
      table.number_columns().size() > 1)
    provisos.push_back(
        fmt::format("{} has no column of factors. Say how it applies, or delete the step.",
                    table.spoken_name()));
  if (kPerUnit.matches(table.name.text) || kPerUnit.matches(table.columns.back().name.text))
    provisos.push_back(fmt::format(
        "{} is by the unit. Confirm that a step multiplies by the units.", table.spoken_name()));
  return provisos;
}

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
        name.is(concepts::kFee) ? kOfMinimum.matches(text) && !contains(lower_case(text), "fee of")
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

}  // namespace ratecheck
