#include "read/xlsx/strings.h"

#include "read/characters.h"
#include "read/text_decoding.h"
#include "read/xlsx/package.h"

namespace ratecheck::xlsx {
namespace {

std::string unescaped(std::string_view stored) {
  constexpr std::size_t kEscapeLength = 7;
  if (stored.find("_x") == std::string_view::npos) return std::string(stored);
  std::string text;
  while (!stored.empty()) {
    const bool escape =
        stored.starts_with("_x") && stored.size() >= kEscapeLength && stored[6] == '_';
    const auto code = escape ? parse_integer(stored.substr(2, 4), 16) : std::nullopt;
    if (code) {
      append_utf8(text, static_cast<char32_t>(*code));
    } else {
      text += stored[0];
    }
    stored.remove_prefix(code ? kEscapeLength : 1);
  }
  return text;
}

}  // namespace

std::string plain_string(std::string_view stored) {
  return tidy_spaces(clean_text(unescaped(stored)));
}

std::string rich_string(pugi::xml_node string) {
  std::string stored;
  // Phonetic runs are neither "t" nor "r", and are not displayed.
  for (const pugi::xml_node node : string) {
    if (is_named(node, "t")) stored += unescaped(node.text().get());
    if (!is_named(node, "r")) continue;
    const std::string run = unescaped(child(node, "t").text().get());
    const bool raised = attribute(child(child(node, "rPr"), "vertAlign"), "val") == "superscript";
    stored += raised ? raise_digits(run) : run;
  }
  return tidy_spaces(clean_text(stored));
}

}  // namespace ratecheck::xlsx
