#include "read/docx/tracked_changes.h"

#include <map>
#include <string>

#include "read/docx/paragraph.h"
#include "read/office/package.h"

namespace ratecheck::docx {

bool has_tracked_deletion(pugi::xml_node body) {
  return static_cast<bool>(body.find_node(is_deletion));
}

void reverse_tracked_changes(pugi::xml_node body) {
  static const std::map<std::string_view, const char*> kOpposites{
      {"ins", "del"},         {"del", "ins"},         {"moveFrom", "moveTo"},
      {"moveTo", "moveFrom"}, {"cellIns", "cellDel"}, {"cellDel", "cellIns"},
      {"delText", "t"}};
  for (pugi::xml_node node : body) {
    const auto opposite = kOpposites.find(office::local_name(node));
    if (opposite != kOpposites.end()) node.set_name(opposite->second);
    if (office::local_name(node) != "tr") reverse_tracked_changes(node);
  }
}

}  // namespace ratecheck::docx
