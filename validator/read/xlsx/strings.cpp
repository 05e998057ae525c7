#include "read/xlsx/strings.h"

#include "read/characters.h"
#include "read/office/package.h"
#include "read/text_decoding.h"

namespace ratecheck::xlsx {
namespace {

using office::attribute;
using office::child;
using office::is_named;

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

void RichString::add_run(std::string_view run, std::optional<Font> font) {
  if (font && font->struck) {
    has_struck_run = true;
    return;
  }
  const std::string shown = font && font->raised ? raise_digits(run) : std::string(run);
  text += shown;
  if (font) in_struck_cell += shown;
}

void RichString::finish() {
  text = tidy_spaces(clean_text(text));
  in_struck_cell = tidy_spaces(clean_text(in_struck_cell));
}

Font font_of(pugi::xml_node properties) {
  return {office::is_on(child(properties, "strike")),
          attribute(child(properties, "vertAlign"), "val") == "superscript"};
}

RichString rich_string(pugi::xml_node string) {
  RichString rich;
  // Phonetic runs are neither "t" nor "r", and are not displayed.
  for (const pugi::xml_node node : string) {
    if (is_named(node, "t")) rich.add_run(unescaped(node.text().get()), std::nullopt);
    if (!is_named(node, "r")) continue;
    const pugi::xml_node properties = child(node, "rPr");
    rich.add_run(unescaped(child(node, "t").text().get()),
                 properties ? std::optional(font_of(properties)) : std::nullopt);
  }
  rich.finish();
  return rich;
}

}  // namespace ratecheck::xlsx
