#include "table/printed_formula.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <span>

#include "figure/characters.h"
#include "table/formula_words.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

using Form = PrintedFormula::Kind;
using Parsed = std::optional<PrintedFormula>;
using Pick = FormulaReference::Pick;
using Space = FormulaReference::Space;

// Each start is tried, so a longer label would cost its length squared; it is prose anyway.
constexpr std::size_t kMostFormulaWords = 160;
// A function is tried with and without its brackets, so each that is left open doubles the work.
constexpr int kMostOperandsTried = 2000;

constexpr std::array<std::pair<std::string_view, Form>, 19> kFunctionNames{
    {{"sum", Form::sum},
     {"sumproduct", Form::sum},
     {"average", Form::mean},
     {"avg", Form::mean},
     {"mean", Form::mean},
     {"product", Form::product},
     {"min", Form::min},
     {"minimum", Form::min},
     {"lesser", Form::min},
     {"smaller", Form::min},
     {"max", Form::max},
     {"maximum", Form::max},
     {"greater", Form::max},
     {"larger", Form::max},
     {"sqrt", Form::sqrt},
     {"exp", Form::exp},
     {"ln", Form::ln},
     {"abs", Form::abs},
     {"round", Form::round}}};

PrintedFormula joined(Form kind, PrintedFormula left, PrintedFormula right) {
  PrintedFormula result{kind};
  result.operands.push_back(std::move(left));
  result.operands.push_back(std::move(right));
  return result;
}

bool has_reference(const PrintedFormula& formula) {
  return formula.kind == Form::reference || std::ranges::any_of(formula.operands, has_reference);
}

class FormulaParser {
 public:
  FormulaParser(std::span<const FormulaWord> words, std::size_t start)
      : words_(words), at_(start) {}

  std::size_t position() const { return at_; }
  bool gave_up() const { return tried_ > kMostOperandsTried; }

  // Takes as much as reads as a formula, and leaves the rest.
  Parsed expression() {
    return chain({{{"+", Form::add}, {"-", Form::subtract}}}, &FormulaParser::term);
  }

 private:
  using Signs = std::array<std::pair<std::string_view, Form>, 2>;

  const FormulaWord& peek(std::size_t ahead = 0) const {
    return words_[std::min(at_ + ahead, words_.size() - 1)];
  }

  bool accept(std::initializer_list<std::string_view> texts) {
    const bool found =
        std::ranges::any_of(texts, [&](std::string_view text) { return peek().is(text); });
    at_ += found ? 1 : 0;
    return found;
  }

  template <typename Read>
  auto attempt(Read read) {
    const std::size_t start = at_;
    auto result = read();
    if (!result) at_ = start;
    return result;
  }

  Parsed chain(const Signs& signs, Parsed (FormulaParser::*operand)()) {
    Parsed left = (this->*operand)();
    while (left) {
      const auto* sign =
          std::ranges::find_if(signs, [&](const auto& s) { return peek().is(s.first); });
      if (sign == signs.end()) break;
      Parsed right = attempt([&] {
        ++at_;
        return (this->*operand)();
      });
      if (!right) break;
      left = joined(sign->second, std::move(*left), std::move(*right));
    }
    return left;
  }

  Parsed term() {
    return chain({{{"*", Form::multiply}, {"/", Form::divide}}}, &FormulaParser::power);
  }

  Parsed power() {
    Parsed base = attempt([&] { return primary(); });
    if (!base || !peek().is("^")) return base;
    Parsed exponent = attempt([&] {
      ++at_;
      return power();
    });
    return exponent ? joined(Form::power, std::move(*base), std::move(*exponent)) : base;
  }

  Parsed primary() {
    if (++tried_ > kMostOperandsTried) return std::nullopt;
    if (Parsed found = attempt([&] { return reference(false); })) return found;
    if (peek().kind == FormulaWord::Kind::number)
      return PrintedFormula{Form::number, words_[at_++].number};
    if (accept({"-"})) {
      Parsed operand = power();
      return operand ? Parsed(joined(Form::subtract, {}, std::move(*operand))) : operand;
    }
    if (accept({"("})) {
      Parsed inner = expression();
      return inner && accept({")"}) ? inner : std::nullopt;
    }
    return function();
  }

  Parsed function() {
    accept({"the"});
    const auto* name = std::ranges::find_if(
        kFunctionNames, [&](const auto& entry) { return peek().is(entry.first); });
    if (name == kFunctionNames.end()) return std::nullopt;
    ++at_;
    const bool of = accept({"of"});
    PrintedFormula call{name->second};
    const bool bracketed =
        attempt([&] { return accept({"("}) && arguments(call) && accept({")"}); });
    const bool takes_list = name->second < Form::sqrt;
    // "sum (3) x (4)" runs on, and "sqrt (3) x (4)" does not.
    if (!bracketed) {
      call.operands.clear();
      if (takes_list ? !arguments(call, of) : !(of ? arguments(call) : append(call, power())))
        return std::nullopt;
    }
    if (name->first == "sumproduct" && call.operands.size() == 2) {
      call.operands = {joined(Form::multiply, call.operands[0], call.operands[1])};
    }
    return takes_list || call.operands.size() == (call.kind == Form::round ? 2U : 1U)
               ? Parsed(call)
               : std::nullopt;
  }

  static bool append(PrintedFormula& call, Parsed argument) {
    if (argument) call.operands.push_back(std::move(*argument));
    return argument.has_value();
  }

  bool arguments(PrintedFormula& call, bool whole = true) {
    const auto one = [&]() -> Parsed {
      // After "Lines 15", a bare number is another line.
      const PrintedFormula* last = call.operands.empty() ? nullptr : &call.operands.back();
      const bool bare = last != nullptr && call.kind <= Form::product &&
                        (last->kind == Form::range || last->reference.space != Space::any);
      if (Parsed found = attempt([&] { return range(bare); })) return found;
      if (bare) return reference(true);
      return whole ? expression() : term();
    };
    if (!append(call, one())) return false;
    while (attempt([&] {
      const bool comma = accept({","});
      return (accept({"and", "or"}) || comma) && append(call, one());
    })) {
    }
    return true;
  }

  Parsed range(bool bare) {
    const bool plural =
        peek().is("lines") || peek().is("columns") || peek().is("cols") || peek().is("rows");
    Parsed first = reference(bare);
    if (!first || !(accept({":", "through", "to"}) || (plural && accept({"-"}))))
      return std::nullopt;
    Parsed last = reference(true);
    if (!last) return last;
    last->reference.space = first->reference.space;
    return joined(Form::range, std::move(*first), std::move(*last));
  }

  std::optional<Pick> pick_word() {
    std::optional<Pick> pick;
    if (accept({"prior", "previous", "preceding"}))
      pick = Pick::prior;
    else if (accept({"next", "following"}))
      pick = Pick::next;
    else if (accept({"latest", "last"}))
      pick = Pick::latest;
    else if (accept({"total", "statewide"}))
      pick = Pick::total;
    if (pick && (peek(1).kind != FormulaWord::Kind::number || !peek().is("row")))
      accept({"year", "yr", "row", "period", "quarter"});
    return pick;
  }

  // "(5)t-1", "(5)[yr+1]", "(5) prior year" or "(5) for the latest year".
  std::optional<Pick> pick_suffix() {
    const bool bracket = accept({"("});
    std::optional<Pick> pick;
    if (accept({"t", "i", "n", "y", "yr", "year"})) {
      const bool shifted = (peek().is("+") || peek().is("-")) && peek(1).is("1") &&
                           peek().from == words_[at_ - 1].to;
      pick = !shifted ? Pick::same : peek().is("+") ? Pick::next : Pick::prior;
      at_ += shifted ? 2 : 0;
    } else {
      accept({"for", "of", "from", "in"});
      accept({"the"});
      pick = pick_word();
    }
    return bracket && !accept({")"}) ? std::nullopt : pick;
  }

  // "Exhibit B", "Exhibit 4-2" or "Page 3".
  std::optional<std::string> exhibit_name() {
    const bool is_page = accept({"page", "pg"});
    if (!is_page && !accept({"exhibit", "exh", "ex"})) return std::nullopt;
    if (peek().kind == FormulaWord::Kind::sign || peek().kind == FormulaWord::Kind::end ||
        peek().text.size() > 4)
      return std::nullopt;
    std::string name = words_[at_++].text;
    while (peek().from == words_[at_ - 1].to && peek().kind != FormulaWord::Kind::tag &&
           peek().kind != FormulaWord::Kind::end &&
           (peek().kind != FormulaWord::Kind::sign ||
            (peek().is("-") && peek(1).kind != FormulaWord::Kind::tag))) {
      name += words_[at_++].text;
    }
    accept({",", ":"});
    return (is_page ? "page " : "exhibit ") + name;
  }

  std::optional<std::pair<Space, std::string>> tagged(bool bare) {
    const Space space = accept({"col", "cols", "column", "columns"})                ? Space::column
                        : accept({"line", "lines", "row", "rows", "item", "items"}) ? Space::line
                                                                                    : Space::any;
    const FormulaWord& word = peek();
    const bool named = bare || space != Space::any;
    const bool is_tag =
        word.kind == FormulaWord::Kind::tag ||
        (named && word.kind == FormulaWord::Kind::number && word.text.size() <= 2) ||
        (space != Space::any && word.kind == FormulaWord::Kind::word && word.text.size() == 1);
    if (!is_tag) return std::nullopt;
    ++at_;
    std::string tag = word.text;
    tag[0] = to_upper(tag[0]);
    return std::pair(space, tag);
  }

  Parsed reference(bool bare) {
    FormulaReference found;
    if (const auto pick = pick_word()) {
      found.pick = *pick;
      accept({"of"});
    }
    for (int i = 0; i < 2; ++i) {
      const auto name = attempt([&] { return exhibit_name(); });
      if (name && found.exhibit.empty()) found.exhibit = *name;
    }
    const auto tag = tagged(bare);
    if (!tag) return std::nullopt;
    std::tie(found.space, found.tag) = *tag;
    if (found.space == Space::line) {
      const auto column = attempt([&] {
        accept({","});
        const auto second = tagged(false);
        return second && second->first == Space::column ? second : std::nullopt;
      });
      if (column) found.column_tag = column->second;
    }
    if (const auto pick = attempt([&] { return pick_suffix(); })) found.pick = *pick;
    const auto name = attempt(
        [&] { return accept({"from", "of", "in", "on", ","}) ? exhibit_name() : std::nullopt; });
    if (name) found.exhibit = *name;
    return PrintedFormula{Form::reference, 0, found};
  }

  std::span<const FormulaWord> words_;
  std::size_t at_;
  int tried_ = 0;
};

bool is_whole(const std::vector<FormulaWord>& words, std::size_t from, std::size_t to) {
  const auto is_operand = [](const FormulaWord& word) {
    return word.kind == FormulaWord::Kind::tag || word.is_operator();
  };
  // A dash after words only introduces the formula.
  const bool dash =
      from > 1 && words[from - 1].is("-") && words[from - 2].kind == FormulaWord::Kind::word;
  const bool open_before =
      from > 0 && !dash &&
      (words[from - 1].is_operator() || words[from - 1].is("(") || words[from - 1].is("of"));
  const bool footnote_mark = words[to].kind == FormulaWord::Kind::tag &&
                             std::isalpha(static_cast<unsigned char>(words[to].text[0])) != 0;
  return !open_before && (footnote_mark || !is_operand(words[to])) && !words[to].is(")");
}

}  // namespace

FormulaReading read_formula(std::string_view label, bool letters) {
  static const Pattern kQualifier(
      R"(\b(subject to|capped|limited|not to exceed|if|unless|except|where|rounded|otherwise|adjusted for|weighted (by|on|with|using)|off.?balanced|normalized|for (all|the) other)\b)");
  if (label.find_first_of("0123456789([{") == std::string_view::npos && !letters) return {};
  const std::vector<FormulaWord> words = formula_words(label, letters);
  if (words.size() > kMostFormulaWords) return {};
  FormulaReading best;
  std::size_t covered = 0;
  for (std::size_t from = 0; from + 1 < words.size(); from = std::max(from + 1, covered)) {
    FormulaParser parser(words, from);
    Parsed formula = parser.expression();
    if (parser.gave_up()) return {std::nullopt, std::string(label)};
    if (!formula || !has_reference(*formula)) continue;
    const std::size_t to = parser.position();
    const bool stated = from > 0 && words[from - 1].is("=");
    const bool is_copy = formula->kind == Form::reference;
    const bool leads_on = words[to].is_operator() &&
                          (!words[to].is("-") || words[to + 1].kind != FormulaWord::Kind::word);
    if (is_copy && formula->reference.exhibit.empty() && !stated && !leads_on) continue;
    covered = to;
    const bool whole = is_whole(words, from, to);
    const std::size_t start = words[from].from;
    const std::string_view text = whole ? label.substr(start, words[to - 1].to - start) : label;
    // Two formulas in one label are for different cases, and which is which cannot be told.
    if (!whole || best.formula) return {std::nullopt, std::string(label)};
    best = {std::move(formula), std::string(text),
            kQualifier.matches(label.substr(words[to].from))};
  }
  return best;
}

std::vector<std::pair<std::string, std::string>> footnotes_in(std::string_view note) {
  static const Pattern kFirst(
      R"(^(?:(?:foot)?notes?\W+?|formulas?\W+?|where )?(?:(?:col(?:umn)?|line|row)\.? ?[(\[]?(\d\d?[a-z]?|[a-z]\b)[)\]]?|[(\[{](\d\d?[a-z]?|[a-z])[)\]}]|(\d\d?|[a-z]) ?(?:\. |=)))");
  static const Pattern kNext(
      R"(^(.*?)[;,.]? +(?:(?:col(?:umn)?|line|row)\.? ?\d\d?|(?:(?:col(?:umn)?|line|row)\.? ?)?[(\[{](?:\d\d?[a-z]?|[a-z])[)\]}]) ?=)");
  std::vector<std::pair<std::string, std::string>> footnotes;
  while (const auto first = kFirst.find(note)) {
    std::string tag = upper_case(*first->capture);
    const auto next = kNext.find(first->rest);
    const std::string_view says = next ? *next->capture : first->rest;
    footnotes.emplace_back(std::move(tag), std::string(says));
    note = first->rest.substr(says.size());
    note.remove_prefix(std::min(note.size(), note.find_first_not_of(";,. ")));
  }
  return footnotes;
}

}  // namespace ratecheck
