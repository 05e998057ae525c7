// The pictures, text boxes and embedded objects of a Word document.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace ratecheck::docx {

struct Drawing {
  std::vector<pugi::xml_node> text_boxes;
  std::string_view embedded;  // The id of the relationship that leads to its file.
  // It shows a picture, a diagram or a linked object too large for a logo or a signature.
  bool may_be_an_exhibit = false;
};

// Takes <w:drawing>, <w:pict> or <w:object>.
Drawing drawing_of(pugi::xml_node node);

// The file within an embedded object's wrapper, or else the object itself.
std::string unwrapped_object(std::string bytes);

}  // namespace ratecheck::docx
