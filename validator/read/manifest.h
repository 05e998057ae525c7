// The optional manifest: what a filing's own files cannot say. It is known by its root element.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "document/document.h"

namespace ratecheck {

struct Manifest {
  struct Assumed {
    std::string name;
    std::string coverage;
    std::string value;
    std::string place;  // File and line.
  };

  std::vector<Assumed> assumptions;
};

// True for a manifest, which the document then holds, and for a rule pack or a configuration
// that is kept beside one, which is passed over.
bool take_own_xml(Document& document, std::string_view text);

// Throws InputError with the file and line of the first mistake.
Manifest read_manifest(const std::string& file, std::string_view text);

}  // namespace ratecheck
