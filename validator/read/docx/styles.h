// What a Word document's styles say of text: whether it shows, and which list numbers it.
#pragma once

#include <map>
#include <optional>
#include <pugixml.hpp>
#include <string>
#include <string_view>

namespace ratecheck::docx {

// What is not set is inherited.
struct Formatting {
  std::optional<bool> struck;
  std::optional<bool> struck_twice;
  std::optional<bool> hidden;
  std::optional<bool> raised;
  std::optional<int> list;
  std::optional<int> level;

  void inherit(const Formatting& from);
  bool shows() const { return struck != true && struck_twice != true && hidden != true; }
};

class Styles {
 public:
  Styles() = default;
  explicit Styles(pugi::xml_node styles);

  Formatting named(std::string_view id) const;
  // Each takes the element's properties, such as <w:pPr>.
  Formatting of_paragraph(pugi::xml_node properties) const;
  Formatting of_run(pugi::xml_node properties, const Formatting& paragraph) const;

 private:
  std::map<std::string, Formatting, std::less<>> styles_;
};

// The value of a child such as <w:gridSpan w:val="2"/>.
std::string_view value_of(pugi::xml_node parent, std::string_view name);

}  // namespace ratecheck::docx
