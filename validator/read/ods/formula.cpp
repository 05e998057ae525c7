#include "read/ods/formula.h"

#include <fmt/format.h>

#include <algorithm>

#include "read/characters.h"
#include "read/office/package.h"

namespace ratecheck::ods {
namespace {

constexpr std::size_t kMostLinkedFiles = 1000;

// The first `mark` outside the quotes of a name, or the size of the text.
std::size_t find_unquoted(std::string_view text, char mark) {
  bool quoted = false;
  std::size_t at = 0;
  for (; at < text.size() && (quoted || text[at] != mark); ++at)
    quoted = quoted != (text[at] == '\'');
  return at;
}

struct RangeEnd {
  std::string_view sheet;  // Without its outer quotes.
  std::string_view cell;
};

RangeEnd range_end(std::string_view text) {
  const std::size_t point = find_unquoted(text, '.');
  if (point == text.size()) return {"", text};
  std::string_view sheet = text.substr(0, point);
  if (sheet.starts_with('$')) sheet.remove_prefix(1);
  if (sheet.size() > 1 && sheet.starts_with('\'')) sheet = sheet.substr(1, sheet.size() - 2);
  return {sheet, text.substr(point + 1)};
}

std::string link_number(std::string_view address, std::vector<std::string>& links) {
  const std::string name = office::file_of_address(trim(address, "'"));
  const auto index = static_cast<std::size_t>(std::ranges::find(links, name) - links.begin());
  if (index == links.size() && index < kMostLinkedFiles) links.push_back(name);
  return fmt::format("[{}]", index + 1);
}

std::string excel_reference(std::string_view text, std::vector<std::string>& links) {
  if (contains(text, "#REF!")) return "#REF!";
  std::string book;
  if (const std::size_t hash = find_unquoted(text, '#'); hash < text.size()) {
    book = link_number(text.substr(0, hash), links);
    text.remove_prefix(hash + 1);
  }
  const std::size_t colon = find_unquoted(text, ':');
  const RangeEnd first = range_end(text.substr(0, colon));
  const RangeEnd last = colon < text.size() ? range_end(text.substr(colon + 1)) : RangeEnd{};
  std::string sheets(first.sheet);
  if (!last.sheet.empty() && last.sheet != first.sheet) (sheets += ':') += last.sheet;
  const bool plain =
      std::ranges::all_of(
          sheets, [](char c) { return is_letter(c) || is_digit(c) || c == '_' || c == ':'; }) &&
      (sheets.empty() || !is_digit(sheets[0]));
  std::string reference;
  if (!sheets.empty()) reference = fmt::format("{0}{1}{2}{0}!", plain ? "" : "'", book, sheets);
  reference += first.cell;
  if (!last.cell.empty()) (reference += ':') += last.cell;
  return reference;
}

}  // namespace

std::string excel_formula(std::string_view formula, std::vector<std::string>& links) {
  const std::size_t equals = formula.find('=');
  // Only a prefix such as "of:" may stand before the sign.
  if (equals != kNpos && (equals == 0 || formula[equals - 1] == ':')) {
    const bool is_excel = formula.starts_with("msoxl:");
    formula.remove_prefix(equals + 1);
    if (is_excel) return std::string(formula);
  }
  std::string result;
  bool in_string = false;
  for (std::size_t at = 0; at < formula.size(); ++at) {
    const char c = formula[at];
    in_string = in_string != (c == '"');
    if (!in_string && c == '[') {
      const std::string_view rest = formula.substr(at + 1);
      const std::size_t length = find_unquoted(rest, ']');
      result += excel_reference(rest.substr(0, length), links);
      at += length + 1;
    } else {
      result += !in_string && c == ';' ? ',' : c;
    }
  }
  return result;
}

}  // namespace ratecheck::ods
