#include "derive/sentences.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "figure/characters.h"
#include "figure/strings.h"
#include "table/formula_parser.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kShortestSentence = 12;
constexpr std::size_t kMostWordsOfALabel = 5;
constexpr std::size_t kMostWordsOfASum = 30;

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

// A sign or a reference next to it would make it a part of a longer formula.
bool joins_on(const FormulaWord& word) {
  return word.is_operator() || word.kind == FormulaWord::Kind::tag ||
         word.kind == FormulaWord::Kind::date;
}

std::optional<Side> side_from(std::span<const FormulaWord> words, std::size_t start) {
  FormulaParse parse = parse_formula(words, start, false);
  if (!parse.formula || parse.lacks_bracket || parse.formula->has(is_beyond_arithmetic) ||
      joins_on(words[parse.end]))
    return std::nullopt;
  return Side{std::move(*parse.formula), words.subspan(start, parse.end - start)};
}

std::optional<Side> side_before(std::span<const FormulaWord> words, std::size_t equals) {
  for (std::size_t start = equals - std::min(equals, kMostWordsOfASum); start < equals; ++start) {
    auto side = side_from(words, start);
    if (side && start + side->words.size() == equals)
      return start > 0 && joins_on(words[start - 1]) ? std::nullopt : side;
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

class SentenceReader {
 public:
  SentenceReader(Figures& figures, Inference& inference)
      : figures_(figures), inference_(inference) {
    for (const Figure& figure : figures.all()) {
      const Fact& fact = inference.facts()[figure.id];
      if (fact.grid == nullptr || figure.cell.kind != CellKind::number) continue;
      for (const Meaning* label : fact.labels) {
        if (label != nullptr && label->subject.size() > 1 && !label->is_coverage)
          labelled_[label->subject].push_back(figure.id);
      }
    }
  }

  // A sentence may have begun on the line `before`.
  void read(const Place& place, const std::string& text, const std::string& before) {
    place_ = place;
    if (std::ranges::none_of(text, is_digit)) return;
    if (contains(text, "=")) read_sums(without_typesetting(text));
    if (!labelled_.empty() && contains(text, " "))
      read_restatements(before.empty() ? text : before + " " + text, before.size());
  }

 private:
  std::optional<FigureId> add(std::string_view text, const std::string& title) {
    Cell cell = cell_from_text(place_.column, text);
    if (cell.kind != CellKind::number) return std::nullopt;
    const Field& field = figures_.loose_field(title, "the text", FieldType::number);
    return figures_.identify({.field = &field,
                              .keys = Keys(field.dimensions.size()),
                              .place = place_,
                              .cell = std::move(cell),
                              .in_prose = true});
  }

  void read_sums(const std::string& text) {
    const std::vector<FormulaWord> words = formula_words(text, false);
    for (std::size_t i = 1; i + 2 < words.size(); ++i) {
      const auto left = words[i].is("=") ? side_before(words, i) : std::nullopt;
      const auto right = left ? side_from(words, i + 1) : std::nullopt;
      if (!left || !right || left->is_one_figure() == right->is_one_figure()) continue;
      const auto& [sum, result] =
          right->is_one_figure() ? std::tie(*left, *right) : std::tie(*right, *left);
      check_sum(sum, result,
                text.substr(sum.words.front().from, sum.words.back().to - sum.words.front().from));
    }
  }

  // A small whole number is a count, and exact.
  std::vector<Term> terms_of(const Side& side) {
    std::vector<Term> terms;
    for (const FormulaWord& word : side.words) {
      if (word.kind != FormulaWord::Kind::number) continue;
      const bool is_exact = word.to - word.from <= 2 && std::ranges::all_of(word.text, is_digit);
      const auto id = is_exact ? std::nullopt : add(word.text, "figure");
      terms.push_back(id ? inference_.term(*id) : word.number);
    }
    return terms;
  }

  void check_sum(const Side& sum, const Side& result, const std::string& text) {
    const auto is_an_amount = [](const FormulaWord& word) {
      return word.kind == FormulaWord::Kind::number && word.text.find_first_of(".,%") != kNpos;
    };
    const FormulaWord& figure =
        *std::ranges::find(result.words, FormulaWord::Kind::number, &FormulaWord::kind);
    if (std::ranges::none_of(sum.words, is_an_amount) && !is_an_amount(figure)) return;
    const std::vector<Term> terms = terms_of(sum);
    std::span<const Term> next = terms;
    const Term total = worked(sum.formula, next);
    const auto id = add((result.words.front().is("-") ? "-" : "") + figure.text, "result");
    if (!id) return;
    // A factor may be given as a change, and an amount in other units.
    Claim claim{*id, {total, total - 1, total * 100, total / 100, total / 1e3}};
    std::erase_if(claim.methods, [&](const Term& method) {
      return !is_within_a_slip(inference_.term(*id).value(), method.value());
    });
    if (!claim.methods.empty()) inference_.adopt({{claim}, text + " is"}, text, "sentence-sum");
  }

  // Only figures that end after `start` are this line's.
  void read_restatements(const std::string& text, std::size_t start) {
    static const Pattern kAfterItsName(
        R"(([a-z][a-z&/ -]+ (?:of|is|at|was|are|were|be|equals|totals) [-+]?\$?(?:\d[\d,]*\.\d+%?|\d+%|\d+(?:,\d{3})+))(?:$|[^-\d]))");
    static const Pattern kBeforeItsName(
        R"(\b(?:an?|the) ([-+]?\d+(?:\.\d+)?%(?: [a-z&/-]+){2,5}))");
    static const Pattern kRunsOn("^(?:to|and|or|million|billion|thousand) ");
    for (auto found = kAfterItsName.find(text); found; found = kAfterItsName.find(found->rest)) {
      const std::string statement(*found->capture);
      const std::size_t figure = statement.rfind(' ');
      const bool is_a_range = found->rest.starts_with("to ") ||
                              (kRunsOn.matches(found->rest) && contains(statement, "$"));
      if (text.size() - found->rest.size() > start + 1 && !is_a_range)
        check_restatement(statement.substr(0, statement.rfind(' ', figure - 1)),
                          statement.substr(figure + 1));
    }
    for (auto found = kBeforeItsName.find(std::string_view(text).substr(start)); found;
         found = kBeforeItsName.find(found->rest)) {
      const std::string statement(*found->capture);
      const std::size_t name = statement.find(' ');
      std::string words = statement.substr(name + 1);
      while (contains(words, " ") &&
             !labelled_.contains(inference_.vocabulary().read(words).subject))
        words.erase(words.rfind(' '));
      check_restatement(words, statement.substr(0, name));
    }
  }

  // The figures whose label is the longest that the phrase ends in.
  std::vector<FigureId> named_by(const Meaning& phrase) const {
    for (std::size_t count = std::min(phrase.subject.size(), kMostWordsOfALabel); count > 1;
         --count) {
      const auto last = std::span(phrase.subject).last(count);
      const auto found = labelled_.find(Words(last.begin(), last.end()));
      if (found == labelled_.end()) continue;
      std::vector<FigureId> ids = found->second;
      std::erase_if(ids, [&](FigureId id) {
        return !serves_coverage(*inference_.facts()[id].scope, phrase);
      });
      return ids;
    }
    return {};
  }

  void check_restatement(const std::string& words, const std::string& text) {
    const Meaning phrase = inference_.vocabulary().read(words);
    const auto stated = parse_number(text);
    if (!stated || phrase.is(concepts::kPrior) || phrase.is(concepts::kCurrent)) return;
    std::vector<FigureId> sources = named_by(phrase);
    // An amount or a factor that is far off is another one, or in other units.
    std::erase_if(sources, [&](FigureId one) {
      return figures_[one].cell.number.style.percent != stated->style.percent;
    });
    if (sources.empty() ||
        (!stated->style.percent && std::ranges::none_of(sources, [&](FigureId one) {
          return is_within_a_slip(stated->value, inference_.term(one).value());
        })))
      return;
    const Fact& first = inference_.facts()[sources[0]];
    const std::string name =
        first.heading().meaning.subject.size() > 1 ? first.heading().label : first.stub().label;
    const auto id = add(text, name);
    if (!id) return;
    auto source = std::ranges::find_if(
        sources, [&](FigureId one) { return inference_.holds(*id, inference_.term(one)); });
    const bool agrees = source != sources.end();
    const auto differs_from_the_first = [&](FigureId one) {
      return !inference_.holds(one, inference_.term(sources[0]));
    };
    // The last few words say whose figure it is.
    const Meaning near = inference_.vocabulary().read(last_words_of(words));
    if (!agrees && (std::ranges::any_of(sources, differs_from_the_first) ||
                    near.is(concepts::kIndustry) || near.is(concepts::kCountrywide)))
      return;
    if (!agrees) source = sources.begin();
    inference_.adopt({.claims = {{*id, {inference_.term(*source)}}},
                      .basis = inference_.facts().exhibit_of(*source) + " has",
                      .has_spare_source = true,
                      .is_found_by_value = std::ranges::any_of(sources, differs_from_the_first)},
                     name, "restated-figure");
  }

  static std::string last_words_of(const std::string& text) {
    std::size_t start = text.size();
    for (std::size_t i = 0; i < kMostWordsOfALabel && start != kNpos && start > 0; ++i)
      start = text.rfind(' ', start - 1);
    return start == kNpos ? text : text.substr(start);
  }

  Figures& figures_;
  Inference& inference_;
  std::map<Words, std::vector<FigureId>> labelled_;  // By the words of their labels.
  Place place_;
};

}  // namespace

void check_sentences(std::span<const Document> documents, Figures& figures, Inference& inference) {
  SentenceReader reader(figures, inference);
  for (const Document& document : documents) {
    for (const Page& page : document.pages) {
      std::string before;
      for (const Row& row : page.rows) {
        if (row.after_gap || row.cells.size() > 1) before.clear();
        for (const Cell& cell : row.cells) {
          if (cell.kind == CellKind::text && cell.text.size() >= kShortestSentence &&
              !cell.doubtful)
            reader.read({&document, &page, &row, cell.column}, cell.text, before);
        }
        before = row.cells.size() == 1 ? row.cells[0].text : "";
      }
    }
  }
}

}  // namespace ratecheck
