// The text of a workbook's strings, without what is struck through.
#pragma once

#include <optional>
#include <pugixml.hpp>
#include <string>
#include <string_view>

namespace ratecheck::xlsx {

struct Font {
  bool struck = false;
  bool raised = false;
};

// A string made of runs in different fonts. Cells share it, and each has a font too.
struct RichString {
  std::string text;
  std::string in_struck_cell;  // Only the runs that have a font of their own.
  bool has_struck_run = false;

  // A run without a font takes its cell's.
  void add_run(std::string_view run, std::optional<Font> font);
  // Cleans and tidies the text, once every run is added.
  void finish();
};

Font font_of(pugi::xml_node properties);

// Undoes escapes such as "_x000D_", and cleans and tidies the text.
std::string plain_string(std::string_view stored);

// The same for a shared or inline string.
RichString rich_string(pugi::xml_node string);

}  // namespace ratecheck::xlsx
