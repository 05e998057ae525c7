// The XML parts of an Office file, and the relationships that lead from one to another.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "document/input_error.h"
#include "read/zip_archive.h"

namespace ratecheck::xlsx {

InputError damaged_workbook(const std::string& file, std::string_view detail);

// A parsed part. Entities are never expanded, and nothing outside the archive is opened.
class Part {
 public:
  // Throws InputError if the part is missing or is not XML.
  Part(ZipArchive& archive, const std::string& name);

  pugi::xml_node root() const { return xml_.document_element(); }

 private:
  std::string bytes_;  // Parsed in place.
  pugi::xml_document xml_;
};

struct Relationship {
  std::string id;
  std::string type;    // Only the last word of its address, which strict OOXML shares.
  std::string target;  // The name of a part.
};

// Those that lead from `part` to other parts. The package itself is the part "".
std::vector<Relationship> relationships(ZipArchive& archive, const std::string& part);
// The name, without its folders, of the file outside the package that `part` leads to.
std::string external_file(ZipArchive& archive, const std::string& part);
// The target of the first of that type, or "".
std::string target_of(const std::vector<Relationship>& relationships, std::string_view type);

// Producers choose their own namespace prefixes, so these go by local names.
bool is_named(pugi::xml_node node, std::string_view name);
pugi::xml_node child(pugi::xml_node parent, std::string_view name);
std::string_view attribute(pugi::xml_node node, std::string_view name);
bool is_set(pugi::xml_node node, std::string_view boolean_attribute);

}  // namespace ratecheck::xlsx
