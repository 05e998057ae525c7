// The words and signs of an expression.
#pragma once

#include <string_view>
#include <vector>

namespace ratecheck {

struct Token {
  enum class Kind { number, text, name, sign, end };

  Kind kind = Kind::end;
  std::string_view text;  // A text's quotes are left out.
  double number = 0;
};

// The last token is always the end. Throws std::invalid_argument.
std::vector<Token> tokens_of(std::string_view expression);

}  // namespace ratecheck
