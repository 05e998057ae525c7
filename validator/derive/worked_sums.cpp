// Arithmetic that a sentence or a footnote works out, in signs or in words.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "derive/sentences.h"
#include "figure/characters.h"
#include "figure/strings.h"
#include "table/formula_parser.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostWordsOfASum = 30;
// A small change may be a point or two off, and so much more than a quarter.
constexpr double kMostPointsOff = 0.03;

// The words on one side of an equals sign that are arithmetic on figures alone.
struct Side {
  PrintedFormula formula;
  std::span<const FormulaWord> words;

  bool is_one_figure() const {
    return std::ranges::count(words, FormulaWord::Kind::number, &FormulaWord::kind) == 1;
  }
};

bool is_beyond_arithmetic(const PrintedFormula& part) {
  using enum PrintedFormula::Kind;
  return part.kind != number && part.kind != sqrt && (part.kind < add || part.kind > power);
}

// A sign next to it would make it a part of a longer formula.
std::optional<Side> side_from(std::span<const FormulaWord> words, std::size_t start) {
  FormulaParse parse = parse_formula(words, start, false);
  if (!parse.formula || parse.lacks_bracket || parse.formula->has(is_beyond_arithmetic) ||
      words[parse.end].is_operator())
    return std::nullopt;
  return Side{std::move(*parse.formula), words.subspan(start, parse.end - start)};
}

std::optional<Side> side_before(std::span<const FormulaWord> words, std::size_t equals) {
  for (std::size_t start = equals - std::min(equals, kMostWordsOfASum); start < equals; ++start) {
    auto side = side_from(words, start);
    if (side && start + side->words.size() == equals)
      return start > 0 && words[start - 1].is_operator() ? std::nullopt : side;
  }
  return std::nullopt;
}

// Works a formula from its figures, which `next` gives in the order that they are written.
Term worked(const PrintedFormula& formula, std::span<const Term>& next) {
  using enum PrintedFormula::Kind;
  // A minus sign before a figure is read as a subtraction from a zero that is not written.
  if (formula.kind == number && (next.empty() || next.front().value() != formula.number))
    return formula.number;
  if (formula.kind == number) return std::exchange(next, next.subspan(1)).front();
  const Term a = worked(formula.operands[0], next);
  if (formula.kind == sqrt) return ratecheck::sqrt(a);
  const Term b = worked(formula.operands[1], next);
  switch (formula.kind) {
    case add:
      return a + b;
    case subtract:
      return a - b;
    case multiply:
      return a * b;
    case divide:
      return a / b;
    default:
      return pow(a, b);
  }
}

// Typesetting, and the unit after a count, play no part in a sum.
std::string without_typesetting(std::string text) {
  static const Pattern kUnit(R"((\\text ?\{[^}]*\}))");
  for (auto unit = kUnit.find(text); unit; unit = kUnit.find(text))
    text = replaced(text, std::string(*unit->capture), "");
  for (const auto& [from, to] :
       {std::pair{"\\times", "x"}, {"\\div", "/"}, {"$(", "("}, {"−", "-"}, {"–", "-"}})
    text = replaced(text, from, to);
  return text;
}

// "The rate of $612.00 times a factor of 1.075 gives a new rate of $657.90", without its words.
std::string sum_in_words(const std::string& text) {
  static const Pattern kWhole(
      R"((?:^|^\D* )(\$?\d[\d,]*\.?\d*%?(?:(?: [a-z-]+){0,4} (?:multiplied by|times|divided by|plus|minus|less)(?: [a-z-]+){0,6} \$?\d[\d,]*\.?\d*%?)+,?(?: [a-z-]+){0,3} (?:gives|yields|equals|produces|results in)(?: [a-z-]+){0,6} \$?\d[\d,]*\.?\d*%?)\D*$)");
  static const Pattern kPart(
      R"((\$?\d(?:[\d,]*\d)?(?:\.\d+)?%?|\b(?:multiplied by|times|divided by|plus|minus|less)\b))");
  const auto whole = kWhole.find(text);
  // "Plus 5%" may mean a twentieth more.
  if (!whole || contains(*whole->capture, "%")) return "";
  std::string sum;
  for (auto part = kPart.find(*whole->capture); part; part = kPart.find(part->rest))
    append_words(sum, fmt::format("{}{}", part->rest.empty() || part->rest == "." ? "= " : "",
                                  *part->capture));
  return sum;
}

class SumReader {
 public:
  SumReader(const Sentence& sentence, Figures& figures, Inference& inference)
      : sentence_(sentence), figures_(figures), inference_(inference) {}

  void read(const std::string& text) {
    const std::vector<FormulaWord> words = formula_words(text, false);
    for (std::size_t i = 1; i + 2 < words.size(); ++i) {
      const auto left = words[i].is("=") ? side_before(words, i) : std::nullopt;
      const auto right = left ? side_from(words, i + 1) : std::nullopt;
      if (!left || !right || left->is_one_figure() == right->is_one_figure()) continue;
      const auto& [sum, result] =
          right->is_one_figure() ? std::tie(*left, *right) : std::tie(*right, *left);
      check(sum, result,
            text.substr(sum.words.front().from, sum.words.back().to - sum.words.front().from));
    }
  }

 private:
  std::optional<FigureId> add(const FormulaWord& word, const std::string& sign,
                              const std::string& title) {
    return sentence_.figure_at(sentence_.text.find(word.text, word.from), sign + word.text, title,
                               figures_);
  }

  // A small whole number is a count, and exact.
  std::vector<Term> terms_of(const Side& side) {
    std::vector<Term> terms;
    for (const FormulaWord& word : side.words) {
      if (word.kind != FormulaWord::Kind::number) continue;
      const bool is_exact = word.to - word.from <= 2 && std::ranges::all_of(word.text, is_digit);
      const auto id = is_exact ? std::nullopt : add(word, "", "figure");
      terms.push_back(id ? inference_.term(*id) : word.number);
    }
    return terms;
  }

  void check(const Side& sum, const Side& result, const std::string& text) {
    const auto is_an_amount = [](const FormulaWord& word) {
      return word.kind == FormulaWord::Kind::number && word.text.find_first_of(".,%") != kNpos;
    };
    const FormulaWord& figure =
        *std::ranges::find(result.words, FormulaWord::Kind::number, &FormulaWord::kind);
    if (std::ranges::none_of(sum.words, is_an_amount) && !is_an_amount(figure)) return;
    const std::vector<Term> terms = terms_of(sum);
    std::span<const Term> next = terms;
    const Term total = worked(sum.formula, next);
    const auto id = add(figure, result.words.front().is("-") ? "-" : "", "result");
    if (!id) return;
    // A factor may be given as a change, and an amount in other units.
    Claim claim{*id, {total, total - 1, total * 100, total / 100, total / 1e3}};
    const double stated = inference_.term(*id).value();
    const bool is_of_changes = std::ranges::any_of(
        sum.words, [](const FormulaWord& word) { return word.text.ends_with('%'); });
    std::erase_if(claim.methods, [&](const Term& method) {
      const bool is_a_near_change = figure.text.ends_with('%') && !is_of_changes &&
                                    std::abs(method.value()) > kMostPointsOff / 10 &&
                                    std::abs(stated - method.value()) <= kMostPointsOff;
      return !is_a_near_change && !is_within_a_slip(stated, method.value());
    });
    if (!claim.methods.empty()) inference_.adopt({{claim}, text + " is"}, text, "sentence-sum");
  }

  const Sentence& sentence_;
  Figures& figures_;
  Inference& inference_;
};

}  // namespace

void check_worked_sums(std::span<const Sentence> sentences, Figures& figures,
                       Inference& inference) {
  for (const Sentence& sentence : sentences) {
    const std::string text = contains(sentence.text, "=") ? without_typesetting(sentence.text)
                                                          : sum_in_words(sentence.text);
    if (!text.empty()) SumReader(sentence, figures, inference).read(text);
  }
}

}  // namespace ratecheck
