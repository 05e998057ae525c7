// A Word document as it stood before its tracked changes.
#pragma once

#include <pugixml.hpp>

namespace ratecheck::docx {

bool has_tracked_deletion(pugi::xml_node body);

// Makes each insertion a deletion and each deletion an insertion, so that accepting them undoes
// them. It leaves the rows of tables, which are parsed later, to calls of their own.
void reverse_tracked_changes(pugi::xml_node body);

}  // namespace ratecheck::docx
