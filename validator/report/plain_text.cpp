#include "report/plain_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace ratecheck {

std::string printable(std::string_view text) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const bool c1 =
        byte == 0xc2 && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xa0;
    if (c1) {
      result += fmt::format("\\x{:02x}", static_cast<unsigned char>(text[++i]));
    } else if (byte == '\n' || byte == '\t') {
      result += ' ';
    } else if (byte < 0x20 || byte == 0x7f) {
      result += fmt::format("\\x{:02x}", byte);
    } else {
      result += text[i];
    }
  }
  return result;
}

SmallVector<std::string_view, 4> wrapped_lines(std::string_view text, std::size_t width,
                                               std::size_t indent) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ')));
  if (text.ends_with(' ')) text.remove_suffix(1);
  SmallVector<std::string_view, 4> lines;
  for (std::size_t room = width; text.size() > room; room = width - std::min(width, indent)) {
    std::size_t end = text.rfind(' ', room);
    if (end == std::string_view::npos) end = text.find(' ');
    if (end == std::string_view::npos) break;
    lines.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  lines.push_back(text);
  return lines;
}

std::string wrapped(std::string_view text, std::size_t width, std::string_view indent) {
  return fmt::to_string(
      fmt::join(wrapped_lines(text, width, indent.size()), fmt::format("\n{}", indent)));
}

}  // namespace ratecheck
