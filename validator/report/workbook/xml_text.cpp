#include "report/workbook/xml_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace ratecheck {
namespace {

constexpr auto kMayNeedEscape = [] {
  std::array<bool, 256> needs{};
  for (std::size_t byte = 0; byte < ' '; ++byte) needs[byte] = byte != '\n' && byte != '\t';
  needs['&'] = needs['<'] = needs['>'] = needs['_'] = true;
  return needs;
}();

// A reader takes "_x0041_" for "A", which is also the only way to write a control character.
bool starts_escape(std::string_view text) {
  return text.size() >= 7 && text.starts_with("_x") && text[6] == '_' &&
         text.find_first_not_of("0123456789abcdefABCDEF", 2) == 6;
}

}  // namespace

void append_escaped(std::string& xml, std::string_view text) {
  const auto may_need_escape = [](unsigned char byte) { return kMayNeedEscape[byte]; };
  while (true) {
    const auto* found = std::find_if(text.begin(), text.end(), may_need_escape);
    const auto plain = static_cast<std::size_t>(found - text.begin());
    xml += text.substr(0, plain);
    if (found == text.end()) return;
    xml += *found == '&'   ? "&amp;"
           : *found == '<' ? "&lt;"
           : *found == '>' ? "&gt;"
           : *found == '_' && !starts_escape(text.substr(plain))
               ? "_"
               : fmt::format("_x{:04X}_", static_cast<unsigned char>(*found));
    text.remove_prefix(plain + 1);
  }
}

}  // namespace ratecheck
