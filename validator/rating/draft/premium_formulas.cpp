#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "figure/strings.h"
#include "rating/draft/readers.h"
#include "rating/draft/step_words.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

constexpr std::size_t kMostLinesOfContext = 3;
constexpr int kDeepestBrackets = 10;
constexpr char kNextArgument = '`';

// Marks the commas that part a function's arguments.
std::string with_arguments_parted(std::string text) {
  static const Pattern kFunction(R"(\b(round|max|min) ?$)");
  std::vector<bool> open;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '(') open.push_back(kFunction.matches(std::string_view(text).substr(0, i)));
    if (text[i] == ')' && !open.empty()) open.pop_back();
    const bool groups_digits = i + 3 < text.size() && has_only(text.substr(i + 1, 3), "0123456789");
    if (text[i] == ',' && !open.empty() && open.back() && !groups_digits) text[i] = kNextArgument;
  }
  return text;
}

// Gives it with one character for each sign, and round brackets only where they group.
std::string plain_formula(std::string text) {
  static const std::vector<std::pair<std::shared_ptr<RE2>, const char*>> kRewrites = [] {
    std::vector<std::pair<std::shared_ptr<RE2>, const char*>> all;
    for (const auto& [pattern, rewrite] :
         std::initializer_list<std::pair<const char*, const char*>>{
             {R"(\\text\{([^}]*)\}|\$\$|\\left|\\right)", "\\1"},
             {R"(\\times|\\cdot|×| [xX] |\*)", "*"},
             {R"(\\div|÷| / )", "|"},
             {R"( - |−| – )", "~"},
             {R"([(\[{]([^(\[{)\]}*+|~`]*)[)\]}])", " \\1 "},
             {R"([\[{])", "("},
             {R"([\]}])", ")"}})
      all.emplace_back(std::make_shared<RE2>(pattern), rewrite);
    return all;
  }();
  static const RE2 kGreater(R"((?i)(?:the )?(?:greater|larger) of ?\()");
  RE2::GlobalReplace(&text, kGreater, "max(");
  text = with_arguments_parted(std::move(text));
  for (const auto& [pattern, rewrite] : kRewrites) RE2::GlobalReplace(&text, *pattern, rewrite);
  return text;
}

class FormulaReader {
 public:
  FormulaReader(std::string_view formula, const Place& place, const Vocabulary& vocabulary)
      : rest_(formula), place_(place), vocabulary_(vocabulary) {}

  std::vector<Step> whole() {
    std::vector<Step> steps = sum(0);
    steps.insert(steps.end(), closing_.begin(), closing_.end());
    if (!rest_.empty())
      steps.push_back(
          step_at(place_, Action::gap,
                  fmt::format("The formula was not understood from \"{}\" on.", rest_)));
    return steps;
  }

 private:
  // The first product is spelt out, so that most formulas need no nesting.
  std::vector<Step> sum(int depth) {
    std::vector<Step> steps = product(depth);
    while (!rest_.empty() && is_one_of(rest_[0], "+~")) {
      const Action action = take() == '+' ? Action::add : Action::subtract;
      steps.push_back(as_one(product(depth), action));
    }
    return steps;
  }

  char take() {
    const char sign = rest_[0];
    rest_ = trim(rest_.substr(1));
    return sign;
  }

  Step as_one(std::vector<Step> steps, Action action) const {
    Step step = steps.size() == 1 ? std::move(steps[0]) : step_at(place_, action);
    if (steps.size() != 1) step.steps = std::move(steps);
    step.action = action;
    return step;
  }

  std::vector<Step> product(int depth) {
    std::vector<Step> steps = factor(depth);
    while (!rest_.empty() && is_one_of(rest_[0], "*|")) {
      const Action action = take() == '*' ? Action::multiply : Action::divide;
      steps.push_back(as_one(factor(depth), action));
    }
    return steps;
  }

  void add_argument(std::vector<Step>& steps, std::vector<Step> argument,
                    std::string_view function) const {
    if (function == "round") {
      if (const auto places = parse_integer(argument[0].name))
        steps.back().to = fixed_point(std::pow(10.0, -*places), *places);
      return;
    }
    // The bound is the simpler of the two, whichever comes first.
    if (argument.size() > steps.size()) std::swap(steps, argument);
    steps.push_back(
        as_one(std::move(argument), function == "max" ? Action::at_least : Action::at_most));
  }

  std::vector<Step> factor(int depth) {
    static const Pattern kRound(R"(^round\w* ?(?:to [^(]*)?\()");
    rest_ = trim(rest_);
    const bool rounds = kRound.matches(rest_);
    static const Pattern kBound(R"(^(max|min) ?\()");
    const auto bound = kBound.find(rest_);
    if (rounds || bound) rest_.remove_prefix(rest_.find('('));
    std::vector<Step> steps;
    if (rest_.starts_with('(') && depth < kDeepestBrackets) {
      take();
      steps = sum(depth + 1);
      // "(1 - Discount)" is how any credit is applied.
      if (steps.size() == 2 && parse_number(steps[0].name).value_or(PrintedNumber()).value == 1 &&
          steps[1].action == Action::subtract &&
          vocabulary_.read(steps[1].name).is(concepts::kDiscount))
        steps = {as_one({steps[1]}, Action::start)};
      if (rounds) steps.push_back(step_at(place_, Action::round));
      while (rest_.starts_with(kNextArgument)) {
        take();
        add_argument(steps, sum(depth + 1), bound ? lower_case(*bound->capture) : "round");
      }
      if (rest_.starts_with(')')) take();
    }
    const std::string words(rest_.substr(0, rest_.find_first_of("*|+~)`")));
    rest_.remove_prefix(words.size());
    static const Pattern kThenRound(R"(^(.*?)[,;]? ?(?:and |then )?\bround)");
    const auto before_rounding = kThenRound.find(words);
    if (steps.empty())
      steps.push_back(step_named(before_rounding ? std::string(*before_rounding->capture) : words,
                                 place_, Action::start, vocabulary_));
    // Rounding that follows a bracket is of that bracket, and any other is of the whole.
    if (auto rounding = rounding_in(words, place_))
      (steps.size() > 1 ? steps : closing_).push_back(std::move(*rounding));
    return steps;
  }

  std::string_view rest_;
  Place place_;
  const Vocabulary& vocabulary_;
  std::vector<Step> closing_;
};

struct PremiumFormula {
  Name result;
  std::string coverages;
  std::vector<Step> steps;
  Place place;
};

bool is_worked_example(const std::string& formula) {
  const auto letters = std::ranges::count_if(formula, is_letter);
  return letters < 2 * std::ranges::count_if(formula, is_digit);
}

// A bound may differ between the editions, so the plan points at it.
void point_at_bounds(std::vector<Step>& steps, const std::string& sentence) {
  for (Step& step : steps) {
    point_at_bounds(step.steps, sentence);
    if (step.action != Action::at_least && step.action != Action::at_most) continue;
    for (const StatedNumber& stated : numbers_in(sentence)) {
      if (stated.text == step.name) step.text = words_leading_to(sentence, stated.offset);
    }
    if (!step.text.empty()) step.name.clear();
  }
}

class FormulaFinder {
 public:
  explicit FormulaFinder(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

  void read(const Piece& piece) {
    if (piece.kind == Piece::Kind::table) under_steps_heading_ = false;
    if (piece.kind != Piece::Kind::heading && piece.kind != Piece::Kind::paragraph) return;
    if (piece.kind == Piece::Kind::heading) {
      const Meaning meaning = vocabulary_.read(piece.text);
      under_steps_heading_ = (under_steps_heading_ || meaning.is(concepts::kPremiumSteps)) &&
                             !meaning.is(concepts::kModificationPlan);
    }
    bool has_formula = false;
    for (const std::string& sentence : sentences_of(piece.text))
      has_formula = read_sentence(sentence, piece.place) || has_formula;
    if (!has_formula) context_.push_back(piece.text);
  }

  // A legend of the symbols may give one as the product of others.
  void read(const RateTable& table) {
    static const RE2 kProduct(R"([A-Z]{1,4}( [x×*] [A-Z]{1,4})+)");
    for (const RateRow& row :
         table.number_columns().empty() ? table.rows : std::span<const RateRow>()) {
      if (!RE2::FullMatch(row.back().text, kProduct)) continue;
      const std::string formula = plain_formula(row.back().text);
      formulas_.push_back({Name(row[0].text, vocabulary_), "",
                           FormulaReader(formula, row[0].place, vocabulary_).whole()});
    }
  }

  std::vector<PremiumFormula> take() { return std::move(formulas_); }

 private:
  bool read_sentence(const std::string& sentence, const Place& place) {
    const std::string plain = plain_formula(sentence);
    const std::size_t sign = plain.find('=');
    const std::string result(trim(sign == kNpos ? "" : split(plain.substr(0, sign), ':').back()));
    const std::string formula(
        trim(split(sign == kNpos ? plain : plain.substr(sign + 1), sign == kNpos ? ':' : '=').at(0),
             " ."));
    const auto products = std::ranges::count(formula, '*');
    const bool is_premium =
        contains(lower_case(result), "premium") || !only_coverages_in(result, vocabulary_).empty();
    const bool is_one =
        sign == kNpos
            ? under_steps_heading_ && (products > 1 || (products > 0 && sentence.starts_with("$$")))
            : (is_premium || under_steps_heading_) &&
                  (products > 0 || contains(formula, "+") || contains(formula, "|"));
    if (!is_one || is_worked_example(formula)) return false;
    PremiumFormula& found = formulas_.emplace_back(
        PremiumFormula{Name(result, vocabulary_), coverages_in(result, vocabulary_), {}, place});
    found.steps = FormulaReader(formula, place, vocabulary_).whole();
    point_at_bounds(found.steps, sentence);
    const auto context = std::span(context_).last(std::min(context_.size(), kMostLinesOfContext));
    for (auto line = context.rbegin(); found.coverages.empty() && line != context.rend(); ++line)
      found.coverages = coverages_in(*line, vocabulary_);
    if (found.coverages.empty() && sign == kNpos && formulas_.size() > 1)
      found.coverages = found_before().coverages;
    return true;
  }

  const PremiumFormula& found_before() const { return formulas_[formulas_.size() - 2]; }

  const Vocabulary& vocabulary_;
  std::vector<PremiumFormula> formulas_;
  std::vector<std::string> context_;
  bool under_steps_heading_ = false;
};

// Puts an earlier formula's steps in the place of each operand that names its result.
void spell_out(std::vector<Step>& steps, const Words& coverage, std::span<PremiumFormula> earlier,
               const Vocabulary& vocabulary) {
  for (std::size_t i = steps.size(); i-- > 0;) {
    spell_out(steps[i].steps, coverage, earlier, vocabulary);
    const Words words = Name(steps[i].name, vocabulary).words;
    // "Fire Adjusted Rate" is the adjusted rate, in the formula for Fire.
    const auto part = std::ranges::find_if(earlier, [&](const PremiumFormula& one) {
      return words == one.result.words || words == joined(coverage, one.result.words);
    });
    if (words.empty() || part == earlier.end()) continue;
    if (i == 0) {
      steps.erase(steps.begin());
      steps.insert(steps.begin(), part->steps.begin(), part->steps.end());
    } else {
      steps[i].steps = part->steps;
    }
    part->place = {};
  }
}

// "Each annual premium is rounded to the cent and each term premium to the dollar."
void add_stated_rounding(PremiumFormula& formula, const Manual& manual) {
  const std::string result = lower_case(formula.result.text);
  if (!contains(result, " ") || formula.steps.back().action == Action::round) return;
  for (const ManualRule& rule : manual.rules) {
    for (const ManualSentence& sentence : rule.sentences) {
      const std::string text = lower_case(sentence.text);
      if (!contains(text, result) || !rounding_in(text, sentence.place)) continue;
      const std::string_view rest = std::string_view(text).substr(text.find(result));
      const auto rounding =
          rounding_in(fmt::format("round {}", split(rest, " and ")[0]), sentence.place);
      if (!rounding || rounding->to.empty()) continue;
      formula.steps.push_back(*rounding);
      return;
    }
  }
}

// One formula may carry on from the results of several, each for its own coverage.
bool carry_on(std::span<PremiumFormula> earlier, PremiumFormula& last, const Manual& manual,
              const Vocabulary& vocabulary) {
  const Words start = Name(last.steps[0].name, vocabulary).words;
  const auto is_its_start = [&](const PremiumFormula& one) {
    return !start.empty() && one.result.words == start && one.place.document != nullptr;
  };
  if (std::ranges::count_if(earlier, is_its_start) < 2) return false;
  add_stated_rounding(last, manual);
  for (PremiumFormula& one : earlier) {
    if (!is_its_start(one)) continue;
    add_stated_rounding(one, manual);
    one.steps.insert(one.steps.end(), last.steps.begin() + 1, last.steps.end());
    one.result = last.result;
  }
  last.place = {};
  return true;
}

}  // namespace

std::vector<Step> read_premium_formulas(const Manual& manual, const Vocabulary& vocabulary) {
  FormulaFinder finder(vocabulary);
  for (const RateTable& table : manual.tables) finder.read(table);
  for (const Piece& piece : manual.prose) finder.read(piece);
  std::vector<PremiumFormula> formulas = finder.take();
  std::vector<Step> parts;
  std::vector<Step> policy;
  for (std::size_t i = 0; i < formulas.size(); ++i) {
    PremiumFormula& formula = formulas[i];
    const auto is_a_premium = [&](const Step& step) {
      const Name name(step.name, vocabulary);
      return name.is(concepts::kPremium) && !name.is(concepts::kBaseRate) &&
             !name.is(concepts::kMinimumPremium);
    };
    // "Policy premium = Fire premium + EC premium + fee"
    if (i > 0 && is_a_premium(formula.steps[0]) &&
        (sums_coverages(formula.steps[0].name) ||
         std::ranges::count(formula.steps, Action::multiply, &Step::action) == 0)) {
      policy = {step_at(std::exchange(formula.place, {}), Action::policy)};
      std::ranges::copy_if(formula.steps, std::back_inserter(policy[0].steps),
                           std::not_fn(is_a_premium));
    } else if (!carry_on(std::span(formulas).first(i), formula, manual, vocabulary)) {
      spell_out(formula.steps, Name(formula.coverages, vocabulary).words,
                std::span(formulas).first(i), vocabulary);
    }
  }
  for (PremiumFormula& formula : formulas) {
    if (formula.place.document == nullptr || formula.result.is(concepts::kRatingFactor)) continue;
    Step& part = parts.emplace_back(step_at(formula.place, Action::premium));
    part.coverages = formula.coverages;
    part.steps = std::move(formula.steps);
  }
  parts.insert(parts.end(), policy.begin(), policy.end());
  return parts;
}

}  // namespace ratecheck
