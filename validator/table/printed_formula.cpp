// Tells which part of a label or a footnote is its formula.
#include "table/printed_formula.h"

#include <algorithm>

#include "figure/characters.h"
#include "table/formula_parser.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using FormulaWords = std::span<const FormulaWord>;

// Each start is tried, so a longer label would cost its length squared; it is prose anyway.
constexpr std::size_t kMostFormulaWords = 160;

bool is_tagged(const PrintedFormula& part) { return !part.reference.tag.empty(); }
bool cites_exhibit(const PrintedFormula& part) { return !part.reference.exhibit.empty(); }
bool is_named(const PrintedFormula& part) { return !part.reference.name.empty(); }
bool is_elapsed(const PrintedFormula& part) { return part.kind == PrintedFormula::Kind::elapsed; }
bool is_a_date(const PrintedFormula& part) { return part.kind == PrintedFormula::Kind::date; }
bool is_over_rows(const PrintedFormula& part) {
  return part.takes_series() || (part.takes_list() && part.operands.size() == 1 &&
                                 part.operands[0].kind == PrintedFormula::Kind::reference);
}

// Whether the words on either side leave no operator or bracket hanging.
bool is_whole(FormulaWords words, std::size_t from, std::size_t to) {
  // A dash after words only introduces the formula.
  const bool dash = from > 1 && words[from - 1].is("-") &&
                    words[from - 2].kind == FormulaWord::Kind::word &&
                    words[from - 1].to < words[from].from;
  const bool open_before =
      from > 0 && !dash &&
      (words[from - 1].is_operator() || words[from - 1].is("(") || words[from - 1].is("of"));
  const FormulaWord& next = words[to];
  const bool is_tag = next.kind == FormulaWord::Kind::tag;
  const bool is_footnote_mark = is_tag && is_letter(next.text[0]);
  return !open_before && (is_footnote_mark || !(is_tag || next.is_operator())) && !next.is(")");
}

// In "Relative to Base Period (1) / (2)" the words pick no row, and in "Trend - (1) x (2)" the dash
// is no minus sign.
bool ends_a_heading(const FormulaWord& word) {
  return word.is("-") || word.is("base") || word.is("first") || word.is("current") ||
         word.is("overall") || word.is("last");
}

FormulaReading reading_of(FormulaParse parse, std::string_view label, FormulaWords words,
                          std::size_t from) {
  static const Pattern kCondition(
      R"(\b(subject to|capped|limited|not to exceed|if|unless|except|where|rounded|otherwise|adjusted for|weighted (by|on|with|using)|off.?balanced|normalized|for (all|the) other)\b)");
  // Any words beside an average over the rows may say which rows, or that it is only a guide.
  static const Pattern kNarrowing(
      R"(\d|\b(ex|excl\w*|without|based|selected|judg\w+|geometric)\b)");
  const std::string_view before = label.substr(0, words[from].from);
  const std::string_view after = label.substr(words[parse.end].from);
  const bool goes_on =
      words[parse.end].is("and") || words[parse.end].is("or") || words[parse.end].is("with");
  const bool qualified =
      parse.lacks_bracket || goes_on || kCondition.matches(after) ||
      (parse.formula->has(is_over_rows) &&
       (kNarrowing.matches(after) || (!before.ends_with("= ") && kNarrowing.matches(before))));
  return {std::move(parse.formula),
          std::string(label.substr(before.size(), words[parse.end - 1].to - before.size())),
          qualified};
}

FormulaReading read_by_tags(std::string_view label, FormulaWords words) {
  FormulaReading unreadable{std::nullopt, std::string(label)};
  FormulaReading found;
  std::size_t covered = 0;
  for (std::size_t from = 0; from + 1 < words.size(); from = std::max(from + 1, covered)) {
    FormulaParse parse = parse_formula(words, from, false);
    if (parse.gave_up) return unreadable;
    if (!parse.formula) continue;
    const PrintedFormula& formula = *parse.formula;
    const bool stated = from > 0 && words[from - 1].is("=");
    const bool of_dates =
        formula.has(is_elapsed) || (stated && !formula.operands.empty() && formula.has(is_a_date));
    if (!formula.has(is_tagged) && !of_dates) continue;
    if (from > 0 && words[from - 1].kind == FormulaWord::Kind::word && ends_a_heading(words[from]))
      continue;

    // A tag alone, amid words, only mentions its line.
    const FormulaWord& next = words[parse.end];
    const bool leads_on = next.is_operator() &&
                          (!next.is("-") || words[parse.end + 1].kind != FormulaWord::Kind::word);
    const bool is_copy = formula.kind == PrintedFormula::Kind::reference;
    if (is_copy && formula.reference.exhibit.empty() && !stated && !leads_on) continue;
    covered = parse.end;
    // Two formulas in one label are for different cases, and which is which cannot be told.
    if (!is_whole(words, from, parse.end) || found.formula) return unreadable;
    found = reading_of(std::move(parse), label, words, from);
  }
  return found;
}

// Where a formula may start, after the words of its heading.
std::size_t first_reference_in(FormulaWords words) {
  std::size_t at = 0;
  while (words[at].kind == FormulaWord::Kind::word && !words[at].is("line") &&
         !words[at].is("col") && !words[at].is("column"))
    ++at;
  return at;
}

// Words are operands only in a formula that follows "=", or that is all there is and is no prose.
std::optional<FormulaReading> read_by_names(std::string_view label, FormulaWords words,
                                            bool after_heading) {
  const auto equals =
      std::ranges::find_if(words, [](const FormulaWord& word) { return word.is("="); });
  const bool stated = equals != words.end();
  const std::size_t from = stated          ? static_cast<std::size_t>(equals - words.begin()) + 1
                           : after_heading ? first_reference_in(words)
                                           : 0;
  FormulaParse parse = parse_formula(words, from, true);
  // A name by itself is a copy, but an exhibit by itself is a citation.
  if (!parse.formula || parse.gave_up ||
      (parse.formula->operands.empty() && (!stated || parse.formula->has(cites_exhibit))))
    return std::nullopt;
  const FormulaWord& next = words[parse.end];
  const bool ends = next.kind == FormulaWord::Kind::end || next.is(";") || next.is(",") ||
                    next.is(".") || next.is("=") || next.kind == FormulaWord::Kind::word;
  const bool is_formula = stated || parse.formula->has(is_tagged) ||
                          parse.formula->takes_series() ||
                          (parse.formula->has(cites_exhibit) && !parse.formula->has(is_named) &&
                           next.kind != FormulaWord::Kind::word);
  const bool refers = parse.formula->has(
      [](const PrintedFormula& part) { return part.kind == PrintedFormula::Kind::reference; });
  if (!ends || !is_formula || !refers) return std::nullopt;
  return reading_of(std::move(parse), label, words, from);
}

}  // namespace

bool PrintedFormula::has(bool (*test)(const PrintedFormula&)) const {
  return test(*this) ||
         std::ranges::any_of(operands, [&](const PrintedFormula& part) { return part.has(test); });
}

FormulaReading read_formula(std::string_view label, bool letters) {
  static const Pattern kHasNoTagOrSign(R"(^[^\d(\[{=]*$)");
  static const Pattern kOpensAsFormula(R"(^(=|(exponential|linear) \w+ (of|to|on) ))");
  if (!letters && kHasNoTagOrSign.matches(label) && !kOpensAsFormula.matches(label)) return {};
  const std::vector<FormulaWord> words = formula_words(label, letters);
  if (words.size() > kMostFormulaWords) return {};
  FormulaReading reading = read_by_tags(label, words);
  // A tag that is copied may instead be the first operand of a formula with names.
  const bool is_copy = reading.formula && reading.formula->kind == PrintedFormula::Kind::reference;
  if (reading.formula && !is_copy) return reading;
  for (const bool after_heading : {false, true}) {
    auto named = read_by_names(label, words, after_heading);
    if (named && !(is_copy && named->formula->operands.empty())) return *named;
  }
  if (reading.text.empty() && label.starts_with('=') &&
      std::ranges::any_of(words, &FormulaWord::is_operator))
    reading.text = label;
  return reading;
}

}  // namespace ratecheck
