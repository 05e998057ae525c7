#include "rules/language/tokens.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <stdexcept>

#include "figure/strings.h"

namespace ratecheck {
namespace {

bool is_name_part(char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '.'; }

Token take_token(std::string_view& rest) {
  const auto take = [&](std::size_t length) {
    const std::string_view taken = rest.substr(0, length);
    rest.remove_prefix(taken.size());
    return taken;
  };
  const char first = rest.front();
  if (is_digit(first)) {
    double number = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), number);
    if (error != std::errc{}) throw std::invalid_argument("a number is out of range");
    const auto length = static_cast<std::size_t>(end - rest.data());
    const bool percent = rest.substr(length).starts_with('%');
    return {Token::Kind::number, take(length + (percent ? 1 : 0)), percent ? number / 100 : number};
  }
  if (is_name_part(first)) {
    return {Token::Kind::name, take(static_cast<std::size_t>(
                                   std::ranges::find_if_not(rest, is_name_part) - rest.begin()))};
  }
  if (first == '\'' || first == '"') {
    const auto close = rest.find(first, 1);
    if (close == std::string_view::npos) throw std::invalid_argument("a quote is not closed");
    return {Token::Kind::text, take(close + 1).substr(1, close - 1)};
  }
  for (const std::string_view sign :
       {"<=", ">=", "!=", "<", ">", "=", "+", "-", "*", "/", "^", "(", ")", "[", "]", ","}) {
    if (first == sign[0] && rest.starts_with(sign)) return {Token::Kind::sign, take(sign.size())};
  }
  throw std::invalid_argument(fmt::format("cannot read \"{}\"", rest.substr(0, rest.find(' '))));
}

}  // namespace

std::vector<Token> tokens_of(std::string_view expression) {
  constexpr std::size_t kUsualTokenBytes = 3;
  std::vector<Token> tokens;
  tokens.reserve(expression.size() / kUsualTokenBytes + 2);
  while (!expression.empty()) {
    if (is_one_of(expression.front(), " \t\n\v\f\r")) {
      expression.remove_prefix(1);
    } else {
      tokens.push_back(take_token(expression));
    }
  }
  tokens.push_back({Token::Kind::end, "the end"});
  return tokens;
}

}  // namespace ratecheck
