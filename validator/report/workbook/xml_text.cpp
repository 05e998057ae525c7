#include "report/workbook/xml_text.h"

#include <fmt/format.h>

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
  std::size_t done = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    if (!kMayNeedEscape[byte] || (byte == '_' && !starts_escape(text.substr(i)))) continue;
    xml += text.substr(done, i - done);
    xml += byte == '&'   ? "&amp;"
           : byte == '<' ? "&lt;"
           : byte == '>' ? "&gt;"
                         : fmt::format("_x{:04X}_", byte);
    done = i + 1;
  }
  xml += text.substr(done);
}

}  // namespace ratecheck
