// The text of a workbook's strings.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>

namespace ratecheck::xlsx {

// Undoes escapes such as "_x000D_", and cleans and tidies the text.
std::string plain_string(std::string_view stored);

// The same for a shared or inline string, which may be made of runs in different fonts.
std::string rich_string(pugi::xml_node string);

}  // namespace ratecheck::xlsx
