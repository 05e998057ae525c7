#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>

#include "figure/strings.h"
#include "rating/draft/readers.h"
#include "rating/draft/step_words.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

// Each has one verb, or goes on with the verb before.
std::vector<std::string> clauses_of(const std::string& sentence) {
  static const RE2 kJoint(
      R"((?i)(?:,? and then|,? then|,? and|[;,]) (round|multiply|add|subtract|divide|apply|allow|by the|(?:1|1\.0+|one) minus the|the (?:[\w-]+ ){1,5}(?:factor|relativity|fee|credit|discount|surcharge)))");
  static const RE2 kOperand(R"( (?:by|times|x|×) )");
  static const RE2 kProviso(R"(,? and, (where|if|when|for) )");
  // Each table that is cited in brackets is a step.
  static const RE2 kCited(
      R"((\((?:\w+\.? |§ ?)?[A-Z]?-?\d[\w.]*\))(?:,? and|,) ((?:[\w-]+ ){1,6}\((?:\w+\.? |§ ?)?[A-Z]?-?\d))");
  std::string marked = sentence;
  RE2::GlobalReplace(&marked, kProviso, "\n\\1 ");
  RE2::GlobalReplace(&marked, kJoint, "\n\\1");
  while (RE2::Replace(&marked, kCited, "\\1\nby \\2")) {
  }
  RE2::GlobalReplace(&marked, kOperand, "\nby ");
  const std::vector<std::string_view> clauses = split(marked, '\n');
  return {clauses.begin(), clauses.end()};
}

bool names_the_minimum(const std::string& text) {
  static const Pattern kMinimum(R"(minimum (?:\w+ ){0,2}premium)");
  return kMinimum.matches(text);
}

class WrittenStepReader {
 public:
  explicit WrittenStepReader(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

  void read(const Piece& piece) {
    static const Pattern kItem(
        R"(^(?:- )?(?:step (\d+|[a-z])\b[.:)]?|\(?(\d{1,3}|[a-z])[.)]) ?(?:[-–—] )?)");
    static const Pattern kVerb(
        R"(^(determine|select|find|obtain|take|look|start|begin|multiply|apply|add|subtract|divide|round|sum|total|use|if|compare|calculate|compute|allow|reduce|raise|charge|times|plus|base rate)\b)");
    const auto item = kItem.find(piece.text);
    if (piece.kind == Piece::Kind::table || piece.kind == Piece::Kind::page_break) return;
    // "C. Uninsured Motorists. Multiply the base rate by..." has steps of its own.
    const std::vector<std::string> sentences = sentences_of(item ? item->rest : "");
    const std::string own =
        sentences.size() > 1 ? only_coverages_in(sentences[0], vocabulary_) : "";
    if (is_in_section_ && !own.empty() && !kVerb.matches(sentences[0])) {
      coverages_ = own;
      is_in_list_ = false;
      if (kVerb.matches(sentences[1]))
        add_item(std::string(*item->capture), sentences[1], piece.place);
      return;
    }
    if (item && is_in_section_ &&
        (piece.kind == Piece::Kind::paragraph || kVerb.matches(item->rest)) &&
        !opens_rule(item->rest)) {
      add_item(std::string(*item->capture), std::string(item->rest), piece.place);
      return;
    }
    const std::string_view words = item ? item->rest : piece.text;
    const std::string opening =
        piece.kind == Piece::Kind::heading ? std::string(words) : sentences_of(words)[0];
    const bool is_title = piece.kind == Piece::Kind::heading || opens_rule(opening + " ") ||
                          (item && !is_in_section_);
    const std::string coverages = coverages_in(opening, vocabulary_);
    if (is_title && vocabulary_.read(opening).is(concepts::kPremiumSteps)) {
      is_in_section_ = true;
    } else if (is_title && coverages.empty() && !sums_coverages(opening)) {
      is_in_section_ = false;
    }
    if (is_in_section_ && (is_title || !coverages.empty())) coverages_ = coverages;
    is_in_list_ = is_in_list_ && !is_title && coverages.empty();
  }

  std::vector<Step> take() {
    // A list of one or two operands is a side calculation, such as an endorsement's.
    std::erase_if(parts_, [](const Step& part) {
      return part.action == Action::premium &&
             std::ranges::count(part.steps, Action::multiply, &Step::action) < 2;
    });
    return std::move(parts_);
  }

 private:
  // "Minimum Premium. The least..." is the next rule, and no step.
  static bool opens_rule(std::string_view text) {
    static const RE2 kRunIn(R"(^(?:[A-Z][\w/-]*\.? ){0,2}(?:[A-Z][\w/-]* ){1,3}[A-Z][\w/-]*\. )");
    return RE2::PartialMatch({text.data(), text.size()}, kRunIn);
  }

  // Gives the coverages that a sentence is for, and leaves it opening with its verb.
  std::string take_scope(std::string& sentence, const Place& place) {
    static const RE2 kSourceFirst(R"(^(?:From|In|Using) (\w+ [\w.-]+),? (.*?)\.?$)");
    static const RE2 kSourceWithin(R"(^(\w+) from the (?:[A-Z]\w+ )+the )");
    static const Pattern kFor(
        R"(^for ([^,]+?(?:, [^,]+?)*?)(?: only)?, (?:multiply|apply|add|subtract|divide|use|allow|make) )");
    static const Pattern kSubject(
        R"(^(?:multiply|reduce|increase) the (.*?)(?: base| key)? (?:premium|result|amount|rate)s? by )");
    RE2::Replace(&sentence, kSourceFirst, "\\2 (\\1)");
    RE2::Replace(&sentence, kSourceWithin, "\\1 the ");
    if (const auto subject = kSubject.find(sentence))
      return only_coverages_in(std::string(*subject->capture), vocabulary_);
    const auto scope = kFor.find(sentence);
    if (!scope) return "";
    const std::string said(*scope->capture);
    sentence.erase(0, sentence.find(", ", said.size()) + 2);
    if (said.starts_with("the same") && !scope_.empty()) return scope_;
    scope_ = scope_in(said, vocabulary_);
    if (scope_.empty()) scope_ = coverages_in(said, vocabulary_);
    static const Pattern kEach(R"(^(all|each|every) (coverage|peril)s?$)");
    if (scope_.empty() && !kEach.matches(said))
      parts_.back().steps.push_back(
          step_at(place, Action::gap,
                  fmt::format("The next step is only for {}. Say so with `when`.", said)));
    return scope_;
  }

  void add_item(const std::string& number, const std::string& text, const Place& place) {
    if (!is_in_list_) {
      parts_.push_back(step_at(place, Action::premium));
      parts_.back().coverages = coverages_;
    }
    is_in_list_ = true;
    const std::pair before(parts_.size(), parts_.back().steps.size());
    std::string coverages;
    int scopes = 0;
    static const Pattern kNotFor(
        R"((?:not|neither is) (?:used|applied|applicable|apply) (?:for|to) ([^.)]+))");
    std::optional<std::string> left_out;
    if (const auto said = kNotFor.find(text))
      left_out = only_coverages_in(std::string(*said->capture), vocabulary_);
    for (std::string sentence : sentences_of(text)) {
      // "Round the result." is for the coverages of the sentence before, unless there were several.
      const std::string own = take_scope(sentence, place);
      scopes += own.empty() ? 0 : 1;
      if (!own.empty() || scopes > 1 || !sentence.starts_with("Round")) coverages = own;
      if (own.empty() && left_out && !left_out->empty())
        coverages = std::string(kAllBut) + *left_out;
      static const Pattern kDefinition(R"(, which (is|equals) )");
      if (kDefinition.matches(sentence))
        parts_.back().steps.push_back(
            step_at(place, Action::gap, fmt::format("Confirm the steps of: \"{}\"", sentence)));
      const bool is_sum = sums_coverages(clauses_of(sentence)[0]);
      if (is_sum && parts_.back().action == Action::premium)
        parts_.push_back(step_at(place, Action::policy));
      static const Pattern kAlsoAdds(R"(\b(?:and|plus) any ([^.,]*premium[^,]*))");
      if (const auto more = is_sum ? kAlsoAdds.find(sentence) : std::nullopt)
        parts_.back().steps.push_back(
            step_at(place, Action::gap,
                    fmt::format("The sum takes in any {} Add its steps, if the book has it.",
                                *more->capture)));
      static const Pattern kCondition(R"(^(if|where|when) )");
      Action action = Action::multiply;
      for (const std::string& clause : clauses_of(sentence)) {
        action = action_opening(clause).value_or(action);
        if (auto step = step_in(clause, action, limits_a_product(sentence), place)) {
          step->number = number;
          if (!coverages.empty()) step->coverages = coverages;
          parts_.back().steps.push_back(std::move(*step));
        } else if (kCondition.matches(clause) && !limits_a_product(sentence) &&
                   !names_the_minimum(sentence)) {
          parts_.back().steps.push_back(
              step_at(place, Action::gap,
                      fmt::format("This is not drafted: \"{}\" Add it with `when`.", sentence)));
        }
      }
    }
    static const Pattern kChanges(R"(^(add|subtract|multiply|increase|reduce|times)\b)");
    if (before == std::pair(parts_.size(), parts_.back().steps.size()) && kChanges.matches(text))
      parts_.back().steps.push_back(
          step_at(place, Action::gap, fmt::format("This is not drafted: \"{}\"", text)));
  }

  std::optional<Step> step_in(const std::string& clause, Action action, bool is_in_a_limit,
                              const Place& place) const {
    static const Pattern kRounds(R"(^round|\brounded\b|^truncate)");
    static const Pattern kEarlierResult(
        R"(^(?:\w+ )?(?:the |this |that )?(?:result|product|premium|amount|total|sum|step \d)\w*\b[^(]*$)");
    static const Pattern kOperand(
        R"(^(.*?\b(?:factors?|relativit(?:y|ies)|rates?|premiums?|fees?|credits?|discounts?|surcharges?|charges?|constant|multipliers?|adjustments?)\b)(?: factors?)?)");

    static const Pattern kInstruction(
        R"(^(?:then )?(determine|select|find|obtain|take|look|start|begin|multiply|times|plus|base|apply|allow|make|add|subtract|divide|by|the|(1|1\.0+|one) minus)\b)");
    static const Pattern kOnly(R"([(,] ?([^(,]*) only\))");
    if (kRounds.matches(clause)) return rounding_in(clause, place);
    if (names_the_minimum(clause)) {
      const bool is_known =
          std::ranges::count(parts_.back().steps, Action::at_least, &Step::action) > 0;
      return is_known ? std::nullopt
                      : std::optional(step_named("Minimum premium " + citation_in(clause), place,
                                                 Action::at_least, vocabulary_));
    }
    const auto operand = kOperand.find(clause);
    static const Pattern kIsSaidOf(R"(\b(is|are|may|shall|must|will|cannot|applies|apply only)\b)");
    static const Pattern kIsBare(R"(^by (reduce|increase|multiply) \w+$)");
    if (!kInstruction.matches(clause) || sums_coverages(clause) || kIsBare.matches(clause) ||
        (kIsSaidOf.matches(split(clause, " which ")[0]) &&
         (is_in_a_limit || (!action_opening(clause) && !clause.starts_with("by ")))) ||
        (kEarlierResult.matches(clause) && citation_in(clause).empty()) ||
        (!operand && !clause.starts_with("by ") && !lower_case(clause).starts_with("times ")))
      return std::nullopt;
    Step step =
        step_named(operand && !contains(clause, "s for ") ? std::string(*operand->capture) : clause,
                   place, action, vocabulary_);
    // The base premium is named again wherever it is multiplied.
    const bool is_a_premium = vocabulary_.read(step.name).is(concepts::kPremium);
    step.table = citation_in(clause);
    // Of several tables, each is for its own coverage, and their titles tell which.
    if (citations_in(clause).size() > 1) step.table.clear();
    if (const auto only = kOnly.find(clause))
      step.coverages = coverages_in(std::string(*only->capture), vocabulary_);
    if (is_a_premium && action == Action::multiply && !parts_.back().steps.empty() &&
        step.table.empty())
      return std::nullopt;
    return step;
  }

  const Vocabulary& vocabulary_;
  std::vector<Step> parts_;
  std::string coverages_;
  std::string scope_;  // Of the last step that had one.
  bool is_in_section_ = false;
  bool is_in_list_ = false;
};

}  // namespace

std::vector<Step> read_written_steps(const Manual& manual, const Vocabulary& vocabulary) {
  WrittenStepReader reader(vocabulary);
  for (const Piece& piece : manual.prose) reader.read(piece);
  return reader.take();
}

}  // namespace ratecheck
