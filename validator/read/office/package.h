// The XML parts of an Office file, and the relationships that lead from one to another.
#pragma once

#include <functional>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "document/input_error.h"
#include "read/zip_archive.h"

namespace ratecheck::office {

InputError damaged_file(const std::string& file, std::string_view detail);

struct PartOptions {
  // The local name of the elements that make up its bulk, such as "row". A tree takes many times
  // the memory of its text, so these are parsed a few at a time, by each_child.
  std::string_view bulk;
  // What most programs write once for each cell. Counting it finds a part that is past the limit
  // in a fraction of the time that reading it would take.
  std::string_view cell_mark;
  bool keep_spaces = false;  // Those between elements are text.
};

// A parsed part. Entities are never expanded, and nothing outside the archive is opened.
class Part {
 public:
  // Throws InputError if the part is missing, is not XML or is nested too deeply to walk.
  Part(ZipArchive& archive, const std::string& name, PartOptions options = {});
  Part(const Part&) = delete;
  Part& operator=(const Part&) = delete;

  pugi::xml_node root() const { return xml_.document_element(); }
  // A bulk element is visited only once, and is gone when `visit` returns.
  void each_child(pugi::xml_node parent, const std::function<void(pugi::xml_node)>& visit);

 private:
  std::string without_bulk(std::string_view bulk);
  void parse(std::string_view text, pugi::xml_document& xml) const;

  ZipArchive& archive_;
  std::string name_;
  unsigned parsing_;
  std::string bytes_;
  std::vector<std::string_view> batches_;  // Of bulk elements. The tree has a mark for each.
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
// "a b.xlsx" for "file:///c/a%20b.xlsx".
std::string file_of_address(std::string_view address);
// The target of the first of that type, or "".
std::string target_of(const std::vector<Relationship>& relationships, std::string_view type);

// Producers choose their own namespace prefixes, so these go by local names.
bool is_named(pugi::xml_node node, std::string_view name);
pugi::xml_node child(pugi::xml_node parent, std::string_view name);
std::string_view attribute(pugi::xml_node node, std::string_view name);
std::string_view local_name(pugi::xml_node node);
bool is_set(pugi::xml_node node, std::string_view boolean_attribute);
// Of a switch such as <strike/>, which is on unless its value says otherwise.
bool is_on(pugi::xml_node element);

}  // namespace ratecheck::office
