#include "rating/draft/step_words.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <re2/re2.h>

#include <algorithm>

#include "figure/strings.h"
#include "rating/manual/manual.h"
#include "vocabulary/label.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

constexpr const char* kCitation =
    R"(((?:\b(?i:table|exhibit|schedule|rule|chart|section|sec\.) |§ ?)(?:No\. )?(?:[A-Z]{0,3}[-.]?\d+(?:[.-]\d+)*(?:[.-]?[A-Z]\b|[a-z]\b)?|[A-Z]{1,4}(?:\.[A-Z])?)\b(?: or \d+\b)?))";

std::string unit_of_rounding(const std::string& text) {
  static const Pattern kCent(R"(\b(cents?|penny|pennies)\b|\$ ?0?\.01\b)");
  static const Pattern kDollar(
      R"(\bdollars?\b|\$ ?1(\.00)?($|[^\d.,]|\. )|truncate the (decimals|cents)|whole number|\bwhole\b|nearest \$$)");
  static const Pattern kDime(R"(\b(dime|ten cents|10 cents)\b|\$ ?0?\.10\b)");
  static const Pattern kPlaces(
      R"((\d|one|two|three|four|five|six)[ -](?:decimal|place|digit|dp\b))");
  static const Words kCounts{"zero", "one", "two", "three", "four", "five", "six"};
  // "Fifty cents or more goes to the next dollar" is about dollars.
  if (kDollar.matches(text)) return "1";
  if (kDime.matches(text)) return "0.1";
  if (kCent.matches(text)) return "0.01";
  const auto places = kPlaces.find(text);
  if (!places) return "";
  const auto spelt =
      static_cast<int>(std::ranges::find(kCounts, lower_case(*places->capture)) - kCounts.begin());
  const int count = parse_integer(*places->capture).value_or(spelt);
  return fixed_point(std::pow(10.0, -count), count);
}

}  // namespace

Step step_at(const Place& place, Action action, std::string name) {
  return {.action = action,
          .name = std::move(name),
          .where = locate(place, "").where(),
          .place = place};
}

bool has_step(const std::vector<Step>& steps, const std::function<bool(const Step&)>& test) {
  return std::ranges::any_of(
      steps, [&](const Step& step) { return test(step) || has_step(step.steps, test); });
}

std::string citation_in(const std::string& text) {
  static const RE2 kCited(kCitation);
  static const RE2 kBare(R"(\w \((\d\d?\.\d\d?)\))");
  std::string citation;
  if (!RE2::PartialMatch(text, kCited, &citation) && RE2::PartialMatch(text, kBare, &citation))
    citation.insert(0, "Rule ");
  return citation;
}

std::vector<std::string> citations_in(const std::string& text) {
  static const RE2 kCited(kCitation);
  std::vector<std::string> citations;
  re2::StringPiece rest(text);
  for (std::string one; RE2::FindAndConsume(&rest, kCited, &one);) citations.push_back(one);
  return citations;
}

std::string rule_cited_by(const std::string& citation) {
  static const Pattern kRule(R"(^(?:rule |section |sec\. |§ ?)(?:no\. )?(.+))");
  const auto rule = kRule.find(citation);
  return rule ? std::string(*rule->capture) : "";
}

Step step_named(const std::string& phrase, const Place& place, Action usual,
                const Vocabulary& vocabulary) {
  static const RE2 kCitedAside(
      fmt::format(R"(,? ?\(?(?i:(?:see|from|in|per|under|shown in|found in) )?{}\)?)", kCitation));
  static const RE2 kOpening(
      R"(^(?i:(?:[x×*+÷/−-]|\(?(?:1|1\.0+|one|100%) (?:minus|-|less|plus|\+)|allow|make|its|each|enter|(?:step|line) \d+ \+|relativities for|factors for|times|plus|less|then|and|add|subtract|multiply|divide|apply|determine|select|find|obtain|take|look up|start with|begin with|use|it|that|this|the result|the product|by|the|an?|any|applicable|appropriate) )+)");
  std::string name(trim(split(phrase, " = ")[0]));
  static const RE2 kBareSection(
      R"( \([IVX]+(?:\.[A-Z])?(?:, [IVX]+)*\)| \(\d\d?\.\d\d?\)|, if any|,? (?:each|all) that appl(?:y|ies))");
  RE2::GlobalReplace(&name, kBareSection, "");
  RE2::GlobalReplace(&name, kCitedAside, "");
  RE2::Replace(&name, kOpening, "");
  if (name.ends_with(')') && !contains(name, "(")) name.pop_back();
  Step step = step_at(place, usual, std::string(trim(label_of(name), " .,;[]")));
  step.table = citation_in(phrase);
  const Meaning meaning = vocabulary.read(step.name);
  if (meaning.is(concepts::kMinimumPremium)) step.action = Action::at_least;
  if (meaning.is(concepts::kDiscount) && usual == Action::subtract && step.name.ends_with('s'))
    step.action = Action::multiply;
  if (meaning.is(concepts::kFee) && !meaning.is(concepts::kRatingFactor) &&
      usual == Action::multiply)
    step.action = Action::add;
  return step;
}

std::string identifier_for(const Name& name) {
  static const RE2 kKind(
      R"((?i) (discount|credit|surcharge|factor|charge|filing fee|fee)s?\b| \(.*\))");
  std::string text = name.text;
  RE2::GlobalReplace(&text, kKind, "");
  const std::string words = fmt::to_string(fmt::join(words_in(text), "_"));
  return words.empty() || is_digit(words[0]) ? fmt::format("[{}]", words) : words;
}

std::optional<Action> action_opening(const std::string& text) {
  static const std::vector<std::pair<Pattern, Action>> kOpenings{
      {Pattern(R"(^(\+|(then )?(add|plus)\b|(step|line) \d+ \+))"), Action::add},
      {Pattern(R"(^(−|(subtract|minus|less)\b))"), Action::subtract},
      {Pattern(R"(^(÷|/|divide))"), Action::divide},
      {Pattern(R"(^(×|\*|x\b|multiply|times\b))"), Action::multiply},
      {Pattern(R"(^(max|greater of)$)"), Action::at_least}};
  for (const auto& [opening, action] : kOpenings) {
    if (opening.matches(text)) return action;
  }
  return std::nullopt;
}

std::optional<Step> rounding_in(const std::string& text, const Place& place) {
  static const Pattern kRounds(R"(\b(round(ed|ing|s)?|nearest|truncated?|whole dollars?)\b)");
  static const Pattern kDoesNot(R"(\b(not?|never|without) (\w+ ){0,2}round|unrounded)");
  static const Pattern kDown(
      R"(truncate|round\w* down|\bdrop\w* (the |any )?cents|cents (are|will be|shall be) dropped)");
  static const Pattern kUp(R"(round\w* up (to )?the next)");
  static const Pattern kHalf(R"(\bor (more|over|greater)\b|\bhalf|\bnearest\b)");
  if (!kRounds.matches(text) || kDoesNot.matches(text)) return std::nullopt;
  Step step = step_at(place, Action::round);
  step.to = unit_of_rounding(text);
  if (!kHalf.matches(text)) step.way = kDown.matches(text) ? "down" : kUp.matches(text) ? "up" : "";
  return step;
}

bool limits_a_product(const std::string& text) {
  static const Pattern kProduct(
      R"(\b(product|combined|combination|together|cumulative|composite|aggregate|in all|total allowed|(total|maximum) (of \w+ )?(discount|credit|surcharge)s?|discount (cap|floor|limit)))");
  static const Pattern kBound(
      R"(\b(limit(ed)? (to|between|at)|cap(ped)?|floor(ed)?|exceeds?|(less|lower|more|greater) than|below|at least|at most|minimum of|maximum)\b)");
  static const Pattern kFactors(
      R"(\b(factor|discount|credit|surcharge|step)s?\b|% in all\b|^the total allowed|^if (the|this|that) product)");
  // A formula's symbol for a product needs no more words.
  static const Pattern kOfSymbol(R"(^(?-i:[A-Z]{2,3}) (may|shall|must|is|cannot) )");
  return kBound.matches(text) &&
         ((kProduct.matches(text) && kFactors.matches(text)) || kOfSymbol.matches(text));
}

std::vector<Step> limits_in(const std::string& sentence, const Place& place) {
  static const Pattern kBetween(R"(between $)");
  static const Pattern kBetweenAnd(R"(between \S+ and $)");
  static const Pattern kSurcharge(R"(surcharge|debit)");
  static const Pattern kDiscount(R"(discount|credit)");
  std::vector<Step> limits;
  for (const StatedNumber& stated : numbers_in(sentence)) {
    const NumberStyle& style = stated.number.style;
    if (style.decimals == 0 || style.currency) continue;
    const std::string before = sentence.substr(0, stated.offset);
    // A product of discounts can only be held up, and one of surcharges down.
    const bool is_floor =
        style.percent
            ? kDiscount.matches(sentence) || !kSurcharge.matches(sentence)
            : kBetween.matches(before) || (!kBetweenAnd.matches(before) && stated.number.value < 1);
    Step step = step_at(place, is_floor ? Action::at_least : Action::at_most);
    // "0.60, a discount of 40%" is one bound.
    if (std::ranges::count(limits, step.action, &Step::action) > 0) continue;
    step.text = words_leading_to(sentence, stated.offset);
    if (style.percent) step.as = is_floor ? "credit" : "surcharge";
    limits.push_back(std::move(step));
  }
  return limits;
}

bool sums_coverages(const std::string& text) {
  static const Pattern kSum(
      R"(^sum$|\b(sum|total|add( together| up)?|combine)\b.*\b(coverages|perils|peril lines|premiums|all columns|results of step)\b|^(total|policy|vehicle)( \w+)? premium\b|\bsum of\b.*\bpremium|^add\b.*\bpremium\b.*\b(and|to)\b.*\bpremium)");
  static const Pattern kOther(R"(\bminimum\b|\bfees?\b)");
  return kSum.matches(text) && !kOther.matches(text);
}

std::string coverages_in(const std::string& text, const Vocabulary& vocabulary) {
  static const RE2 kAfter(
      R"((?i) (?:premiums?|formula|rating|calculation|coverages? (?:for|premium)|for)\b.*)");
  static const RE2 kLastWord(R"((?i) premiums?$)");
  static const RE2 kBefore(R"((?i)^(?:.*\b(?:for|the|each of|both) )+)");
  std::vector<std::pair<std::string, Meaning>> named;
  for (const std::string& part : listed_in(label_of(text))) {
    for (const RE2* cut : {&kBefore, &kAfter, &kLastWord}) {
      std::string name = part;
      RE2::Replace(&name, *cut, "");
      if (cut == &kBefore) RE2::Replace(&name, kAfter, "");
      Meaning meaning = Name(name, vocabulary).meaning;
      if (!meaning.is_coverage || name.starts_with("including")) continue;
      // A full stop ends the sentence, unless it is one of those in "E.C."
      if (std::ranges::count(name, '.') == 1 && name.ends_with('.')) name.pop_back();
      named.emplace_back(capitalized(name), std::move(meaning));
      break;
    }
  }
  const bool spells_out = text.find_first_of("(:") != kNpos || contains(label_of(text), " - ");
  std::string list;
  for (auto one = named.begin(); one != named.end(); ++one) {
    const auto covers = [&](const auto& other) {
      const bool is_same = other.second.coverage() == one->second.coverage();
      return is_same ? &other < &*one
                     : spells_out &&
                           std::ranges::count(other.second.coverages, one->second.coverage()) > 0;
    };
    if (std::ranges::none_of(named, covers))
      list.append(list.empty() ? "" : ", ").append(one->first);
  }
  return list;
}

std::string only_coverages_in(const std::string& text, const Vocabulary& vocabulary) {
  const std::string coverages = coverages_in(text, vocabulary);
  // "V. & M. M." is one coverage, though it reads as a list.
  const bool are_all =
      vocabulary.read(text).is_coverage || split(coverages, ", ").size() >= listed_in(text).size();
  return are_all ? coverages : "";
}

std::string scope_in(const std::string& text, const Vocabulary& vocabulary) {
  static const Pattern kExcept(R"(^(?:all|each|every) (?:\w+ )?(?:except|but|other than) )");
  const auto except = kExcept.find(text);
  const std::string listed =
      only_coverages_in(except ? std::string(except->rest) : text, vocabulary);
  return except && !listed.empty() ? std::string(kAllBut) + listed : listed;
}

std::string coverages_within(const std::string& all, const std::string& scope,
                             const Vocabulary& vocabulary) {
  if (scope.empty()) return all;
  const bool leaves_them_out = scope.starts_with(kAllBut);
  const std::string named = scope.substr(leaves_them_out ? kAllBut.size() : 0);
  std::string within;
  for (const std::string_view coverage : split(all, ", ")) {
    const auto takes_it_in = [&](std::string_view one) {
      if (std::ranges::count(split(all, ", "), one) > 0 &&
          !contains(coverage, fmt::format("{} ", one)))
        return one == coverage;
      if (one.size() == 1) return coverage.starts_with(fmt::format("{} ", one));
      const Name name(one, vocabulary);
      // "Liability" takes in its parts, unless it is itself one of the coverages.
      const auto is_itself = [&](std::string_view other) {
        return coverage_fit(name, Name(other, vocabulary)) == Fit::same;
      };
      const Fit fit = coverage_fit(name, Name(coverage, vocabulary));
      return fit == Fit::wider ? std::ranges::none_of(split(all, ", "), is_itself)
                               : fit != Fit::none;
    };
    if (std::ranges::any_of(split(named, ", "), takes_it_in) != leaves_them_out)
      within.append(within.empty() ? "" : ", ").append(coverage);
  }
  return within;
}

}  // namespace ratecheck
