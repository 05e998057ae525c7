// The value of an OpenDocument cell, and the text that it shows.
#pragma once

#include <map>
#include <optional>
#include <pugixml.hpp>
#include <string>
#include <string_view>

#include "document/document.h"

namespace ratecheck::ods {

struct Style {
  std::optional<bool> struck;
  std::optional<bool> raised;
  bool hides_sheet = false;
  std::string parent;
};

class Styles {
 public:
  // Takes the root of styles.xml or of content.xml.
  void add(pugi::xml_node root);
  // With what it inherits.
  Style named(std::string_view name) const;

 private:
  std::map<std::string, Style, std::less<>> styles_;
};

struct CellValue {
  Cell cell;               // Its text is empty if it shows nothing.
  bool has_text = false;   // Even an empty one.
  bool withdrawn = false;  // All that it holds is struck through.
  bool damaged = false;    // It should hold a number and does not.
};

CellValue value_of(pugi::xml_node cell, const Styles& styles, bool struck);

}  // namespace ratecheck::ods
