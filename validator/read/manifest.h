// Reads the manifest.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "document/manifest.h"

namespace ratecheck {

// The name of an XML file's root element, or "". The first few thousand bytes are enough.
std::string xml_root_of(std::string_view bytes);

inline bool is_manifest(std::string_view bytes) { return xml_root_of(bytes) == "manifest"; }

// Throws InputError with the line of the first mistake.
Manifest read_manifest(const std::string& file, std::string_view bytes);

// The state, line and policy term as a page, which a template turns into figures for the rules.
Page page_of(const Manifest& manifest);

// Whether each of these paths, taken from the manifest's folder, belongs to the filing. Throws
// InputError for a <file> that matches none of them.
std::vector<bool> which_belong(const Manifest& manifest, std::span<const std::string> paths);

}  // namespace ratecheck
