// Packs of a test's own still need the shipped words.
#pragma once

#include <vector>

#include "rules/packs.h"

namespace ratecheck::testing {

inline std::vector<SourceFile> with_shipped_vocabulary(const SourceFile& layout) {
  std::vector<SourceFile> sources = shipped_templates();
  std::erase_if(sources,
                [](const SourceFile& source) { return root_name_of(source) != "vocabulary"; });
  sources.push_back(layout);
  return sources;
}

}  // namespace ratecheck::testing
