#include "read/xlsx/format_code.h"

#include <algorithm>
#include <array>
#include <utility>

#include "figure/printed_number.h"
#include "read/characters.h"

namespace ratecheck::xlsx {
namespace {

using Kind = FormatToken::Kind;

constexpr std::size_t kLongestCode = 255;  // Excel's own limit.

class SectionParser {
 public:
  explicit SectionParser(std::string_view& code) : rest_(code) {}

  FormatSection parse() {
    while (!rest_.empty() && rest_[0] != ';') take_token();
    mark_minutes();
    return std::move(section_);
  }

 private:
  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view take_character() {
    std::size_t length = 1;
    while (length < rest_.size() && continues_character(rest_[length])) ++length;
    return take(length);
  }

  std::string_view take_until(char closing) {
    const std::string_view inside = take(rest_.find(closing));
    take(1);
    return inside;
  }

  bool next_is(std::string_view word) const {
    return lower_case(rest_.substr(0, word.size())) == word;
  }

  void add(Kind kind, std::string_view text) {
    if (kind == Kind::literal && contains(text, "$")) section_.currency = true;
    section_.tokens.push_back({kind, std::string(text)});
  }

  void take_token() {
    const char first = to_lower(rest_[0]);
    if (next_is("general")) {
      add(Kind::general, take(7));
    } else if (next_is("am/pm") || next_is("a/p")) {
      take(next_is("a/p") ? 3 : 5);
      add(Kind::clock, "am/pm");
    } else if (next_is("e+") || next_is("e-")) {
      add(Kind::exponent, take(2));
    } else if (is_one_of(first, "ymdhs")) {
      std::size_t length = 1;
      while (length < rest_.size() && to_lower(rest_[length]) == first) ++length;
      add(is_one_of(first, "hs") ? Kind::clock : Kind::calendar, lower_case(take(length)));
    } else {
      take_symbol(take_character());
    }
  }

  void take_symbol(std::string_view symbol) {
    switch (symbol[0]) {
      case '"':
        return add(Kind::literal, take_until('"'));
      case '\\':
        return add(Kind::literal, take_character());
      case '_':  // Padding as wide as the next character,
      case '*':  // and that character repeated to fill the cell.
        take_character();
        return;
      case '[':
        return read_bracket(take_until(']'));
      case '@':
        return add(Kind::general, symbol);
      case '0':
      case '#':
      case '?':
        if (section_.has(Kind::point) && !section_.has(Kind::exponent)) ++section_.decimals;
        if (section_.thousands > 0 && !section_.has(Kind::point)) {
          section_.grouped = true;
          section_.thousands = 0;
        }
        return add(Kind::digit, symbol);
      case '.':
        return add(section_.has(Kind::point) ? Kind::literal : Kind::point, symbol);
      case ',':
        if (!section_.has(Kind::digit)) return add(Kind::literal, symbol);
        ++section_.thousands;
        return;
      default:
        if (symbol == "%") section_.percent = true;
        if (symbol == "/" && section_.has(Kind::digit)) section_.fraction = true;
        return add(Kind::literal, symbol);
    }
  }

  // Anything else in brackets is a colour or a locale, and shows nothing.
  void read_bracket(std::string_view inside) {
    if (inside.empty()) return;
    const std::string lower = lower_case(inside);
    if (inside[0] == '$') {
      add(Kind::literal, inside.substr(1, inside.find('-') - 1));
    } else if (is_one_of(inside[0], "<>=")) {
      section_.comparison = inside.substr(0, inside.find_first_not_of("<>="));
      const auto number = parse_number(inside.substr(section_.comparison.size()));
      section_.threshold = number ? number->value : 0;
    } else if (has_only(lower, "h") || has_only(lower, "m") || has_only(lower, "s")) {
      add(Kind::elapsed, lower);
    }
  }

  // "m" means minutes after hours or before seconds.
  void mark_minutes() {
    std::vector<FormatToken*> fields;
    for (FormatToken& token : section_.tokens) {
      if (token.kind == Kind::calendar || token.kind == Kind::clock ||
          token.kind == Kind::elapsed) {
        fields.push_back(&token);
      }
    }
    for (std::size_t i = 0; i < fields.size(); ++i) {
      FormatToken& field = *fields[i];
      if (field.kind == Kind::calendar && (field.text == "m" || field.text == "mm") &&
          ((i > 0 && fields[i - 1]->text[0] == 'h') ||
           (i + 1 < fields.size() && fields[i + 1]->text[0] == 's'))) {
        field = {Kind::clock, std::string(field.text.size(), 'n')};
      }
    }
  }

  std::string_view& rest_;
  FormatSection section_;
};

}  // namespace

bool FormatSection::has(FormatToken::Kind kind) const {
  return std::ranges::find(tokens, kind, &FormatToken::kind) != tokens.end();
}

std::vector<FormatSection> parse_format_code(std::string_view code) {
  if (code.empty() || code.size() > kLongestCode) code = "General";
  std::vector<FormatSection> sections;
  for (;;) {
    const bool for_text = !sections.empty() && code == "@";
    if (!for_text) sections.push_back(SectionParser(code).parse());
    if (for_text || code.empty() || sections.size() == 3) return sections;
    code.remove_prefix(1);
  }
}

std::string_view built_in_format(int id) {
  static constexpr std::array<std::pair<int, std::string_view>, 34> kCodes = {{
      {1, "0"},
      {2, "0.00"},
      {3, "#,##0"},
      {4, "#,##0.00"},
      {5, "$#,##0;($#,##0)"},
      {6, "$#,##0;($#,##0)"},
      {7, "$#,##0.00;($#,##0.00)"},
      {8, "$#,##0.00;($#,##0.00)"},
      {9, "0%"},
      {10, "0.00%"},
      {11, "0.00E+00"},
      {12, "# ?/?"},
      {13, "# ?\?/?\?"},
      {14, "m/d/yyyy"},
      {15, "d-mmm-yy"},
      {16, "d-mmm"},
      {17, "mmm-yy"},
      {18, "h:mm AM/PM"},
      {19, "h:mm:ss AM/PM"},
      {20, "h:mm"},
      {21, "h:mm:ss"},
      {22, "m/d/yyyy h:mm"},
      {37, "#,##0;(#,##0)"},
      {38, "#,##0;(#,##0)"},
      {39, "#,##0.00;(#,##0.00)"},
      {40, "#,##0.00;(#,##0.00)"},
      {41, "#,##0;(#,##0);-"},
      {42, "$#,##0;$(#,##0);$-"},
      {43, "#,##0.00;(#,##0.00);-"},
      {44, "$#,##0.00;$(#,##0.00);$-"},
      {45, "mm:ss"},
      {46, "[h]:mm:ss"},
      {47, "mm:ss.0"},
      {48, "##0.0E+0"},
  }};
  for (const auto& [known, code] : kCodes) {
    if (known == id) return code;
  }
  // These are dates in East Asian editions.
  return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "m/d/yyyy" : "General";
}

}  // namespace ratecheck::xlsx
