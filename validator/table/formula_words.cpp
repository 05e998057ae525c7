#include "table/formula_words.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "figure/characters.h"
#include "figure/printed_number.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

using WordKind = FormulaWord::Kind;

// Longer spellings come first.
constexpr std::array<std::pair<std::string_view, std::string_view>, 27> kSpellings{
    {{"**", "^"},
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
     {"to the power of", "^"},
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
     {"…", "through"}}};

// `rest` is in small letters, and `typed` is the same text as it was typed.
FormulaWord next_word(std::string_view rest, std::string_view typed, bool letters) {
  static const Pattern kTag(R"(^[(\[{] ?(\d\d?[a-z]?|[a-z]) ?[)\]}])");
  static const Pattern kNumber(R"(^\$?((?:\d{1,3}(?:,\d{3})+\b|\d+)(?:\.\d+)?%?|\.\d+%?))");
  const char first = rest.front();
  if (const auto tag =
          first == '(' || first == '[' || first == '{' ? kTag.find(rest) : std::nullopt) {
    return {WordKind::tag, upper_case(*tag->capture), 0, 0, rest.size() - tag->rest.size()};
  }
  if (const auto number = is_letter(first) ? std::nullopt : kNumber.find(rest)) {
    const double value = parse_number(*number->capture).value_or(PrintedNumber{}).value;
    return {WordKind::number, std::string(*number->capture), value, 0,
            rest.size() - number->rest.size()};
  }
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
  if (length == 1 && letters && typed.front() != first)
    return {WordKind::tag, std::string(1, typed.front()), 0, 0, 1};
  const bool abbreviated =
      (rest.starts_with("col.") || rest.starts_with("cols.") || rest.starts_with("exh.") ||
       rest.starts_with("ex.") || rest.starts_with("pg."));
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
