// Which filings a pack of templates and rules is for.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "document/xml_file.h"
#include "vocabulary/pattern.h"

namespace ratecheck {

// A pack without one runs on every filing, unless it is named for a state.
struct PackScope {
  std::string id;
  std::string state;  // In full. Empty for any.
  std::string kind;   // Of filing, such as "prior approval". Empty for a page that any may have.
  // A line that has one shows the kind. Without any, an exhibit that a template finds shows it.
  std::vector<Pattern> signs;
};

// Throws InputError.
PackScope load_pack_scope(const SourceFile& source);

}  // namespace ratecheck
