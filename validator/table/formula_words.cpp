#include "table/formula_words.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "figure/characters.h"
#include "figure/printed_number.h"
#include "figure/strings.h"
#include "vocabulary/label.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using WordKind = FormulaWord::Kind;

// Longer spellings come first.
constexpr auto kSpellings =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"**", "^"},
                                                                  {"×", "*"},
                                                                  {"·", "*"},
                                                                  {"÷", "/"},
                                                                  {"[", "("},
                                                                  {"{", "("},
                                                                  {"]", ")"},
                                                                  {"}", ")"},
                                                                  {"√", "sqrt"},
                                                                  {"Σ", "sum"},
                                                                  {"∑", "sum"},
                                                                  {"multiplied by", "*"},
                                                                  {"divided by", "/"},
                                                                  {"raised to the power of", "^"},
                                                                  {"raised to the power", "^"},
                                                                  {"to the power of", "^"},
                                                                  {"to the power", "^"},
                                                                  {"raised to", "^"},
                                                                  {"square root", "sqrt"},
                                                                  {"times", "*"},
                                                                  {"plus", "+"},
                                                                  {"minus", "-"},
                                                                  {"less", "-"},
                                                                  {"is equal to", "="},
                                                                  {"equals", "="},
                                                                  {"thru", "through"},
                                                                  {"&", "and"},
                                                                  {"...", "through"},
                                                                  {"…", "through"}});

// "(3)", "[b]", or one with its row: "(3NextRow)", "(7 Total)" or "(4, 2021)".
std::optional<FormulaWord> bracketed_tag(std::string_view rest) {
  static const Pattern kTag(R"(^[(\[{] ?(\d\d?[a-z]?|[a-z]) ?[)\]}])");
  static const Pattern kTagBeforeRow(R"(^[(\[{](\d\d?))");
  static const Pattern kRow(
      R"(^(?:([a-z]{3,})|[ ,_]+((?:next|prior|previous|total|base|latest|first|selected)(?: [a-z]+)?|(?:19|20)\d\d))[)\]}])");
  if (const auto tag = kTag.find(rest))
    return FormulaWord{WordKind::tag, upper_case(*tag->capture), 0, 0,
                       rest.size() - tag->rest.size()};
  const auto tag = kTagBeforeRow.find(rest);
  const auto row = tag ? kRow.find(tag->rest) : std::nullopt;
  if (!row) return std::nullopt;
  return FormulaWord{WordKind::tag,
                     std::string(*tag->capture),
                     0,
                     0,
                     rest.size() - row->rest.size(),
                     std::string(*row->capture)};
}

// A date, whose year may be left open as "20XX", or a number.
std::optional<FormulaWord> figure_word(std::string_view rest, bool letters) {
  static const Pattern kDate(R"(^(\d\d?/\d\d?/(?:\d{4}|20xx|xxxx|yyyy|\d\d|xx|yy))\b)");
  static const Pattern kSubLine(R"(^(\d\d?[a-w])\b)");
  static const Pattern kNumber(R"(^\$?((?:\d{1,3}(?:,\d{3})+\b|\d+)(?:\.\d+)?%?|\.\d+%?))");
  if (const auto date = kDate.find(rest))
    return FormulaWord{WordKind::date, std::string(*date->capture), 0, 0, date->capture->size()};
  if (const auto tag = letters ? kSubLine.find(rest) : std::nullopt)
    return FormulaWord{WordKind::tag, upper_case(*tag->capture), 0, 0, tag->capture->size()};
  const auto number = kNumber.find(rest);
  if (!number) return std::nullopt;
  return FormulaWord{WordKind::number, std::string(*number->capture),
                     parse_number(*number->capture).value_or(PrintedNumber{}).value, 0,
                     rest.size() - number->rest.size()};
}

// `rest` is in small letters, and `typed` is the same text as it was typed.
FormulaWord next_word(std::string_view rest, std::string_view typed, bool letters) {
  const char first = rest.front();
  if (auto tag = is_one_of(first, "([{") ? bracketed_tag(rest) : std::nullopt) return *tag;
  if (auto figure = is_letter(first) ? std::nullopt : figure_word(rest, letters)) return *figure;
  for (const auto& [spelling, plain] : kSpellings) {
    const bool runs_on =
        is_letter(first) && rest.size() > spelling.size() && is_letter(rest[spelling.size()]);
    if (rest.starts_with(spelling) && !runs_on) {
      return {is_letter(plain.front()) ? WordKind::word : WordKind::sign, std::string(plain), 0, 0,
              spelling.size()};
    }
  }
  if (!is_letter(first)) return {WordKind::sign, std::string(1, first), 0, 0, 1};
  const auto length =
      static_cast<std::size_t>(std::ranges::find_if_not(rest, is_letter) - rest.begin());
  if (length == 1 && first == 'x') return {WordKind::sign, "*", 0, 0, 1};
  static const Pattern kLetterAndDigit(R"(^[a-z]\d($| ?[-+*/^)×÷]| x ))");
  if (letters && typed.front() != first && kLetterAndDigit.matches(rest))
    return {WordKind::tag, std::string(typed.substr(0, 2)), 0, 0, 2};
  // A small letter is a tag only beside a sign, since "a" is a word too.
  static const Pattern kBesideSign(R"(^[a-h]($| ?[-+*/^)]| x | ×))");
  if (length == 1 && letters && (typed.front() != first || kBesideSign.matches(rest)))
    return {WordKind::tag, std::string(1, to_upper(first)), 0, 0, 1};
  // The logarithm has a bracket after it.
  static const Pattern kLine(R"(^ln\.? ?\d)");
  if (kLine.matches(rest))
    return {WordKind::word, "line", 0, 0, length + (rest[length] == '.' ? 1 : 0)};
  static const Pattern kShortened(R"(^(cols?|exh?|pg?|att|sch)\.)");
  const bool abbreviated = kShortened.matches(rest);
  return {WordKind::word, std::string(rest.substr(0, length)), 0, 0,
          length + (abbreviated ? 1 : 0)};
}

}  // namespace

std::vector<FormulaWord> formula_words(std::string_view label, bool letters) {
  const std::string small = lower_case(label);
  std::vector<FormulaWord> words;
  for (std::size_t at = 0; at < small.size();) {
    if (small[at] == ' ' || small[at] == '_') {
      ++at;
      continue;
    }
    FormulaWord word = next_word(std::string_view(small).substr(at), label.substr(at), letters);
    word.from = at;
    at = word.to += at;
    words.push_back(std::move(word));
  }
  words.push_back({WordKind::end, "", 0, label.size(), label.size()});
  return words;
}

}  // namespace ratecheck
