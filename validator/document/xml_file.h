// XML that people write: templates, rules and manifests. A mistake is reported with its line.
#pragma once

#include <filesystem>
#include <initializer_list>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace ratecheck {

struct SourceFile {
  std::string name;
  std::string text;
  bool built_in = false;  // The tests have checked it, so loading need not.
};

// The .xml files under a folder, in name order.
std::vector<SourceFile> xml_files_in(const std::filesystem::path& folder);

// The name of a file's first element, or nothing.
std::string root_name_of(const SourceFile& source);

class XmlFile;

class XmlElement {
 public:
  XmlElement(const XmlFile& file, pugi::xml_node node) : file_(&file), node_(node) {}

  std::string_view name() const { return node_.name(); }
  std::vector<XmlElement> children() const;
  // The element's own text, with each run of white space as one space.
  std::string text() const;

  bool has(const char* attribute) const { return !node_.attribute(attribute).empty(); }
  std::string optional(const char* attribute) const { return node_.attribute(attribute).value(); }
  std::string required(const char* attribute) const;
  bool flag(const char* attribute) const { return choice(attribute, {"no", "yes"}) == 1; }
  int integer(const char* attribute, int fallback) const;
  // The position of the attribute's value among `values`; the first is the default.
  int choice(const char* attribute, std::initializer_list<std::string_view> values) const;
  // A misspelt attribute would otherwise change a rule in silence.
  void allow(std::initializer_list<std::string_view> attributes) const;

  bool is_built_in() const;
  std::string where() const;
  [[noreturn]] void fail(const std::string& cause) const;
  [[noreturn]] void fail_as_unexpected() const;

 private:
  const XmlFile* file_;
  pugi::xml_node node_;
};

class XmlFile {
 public:
  // Checks the root's name, and that this build knows its `format` version.
  XmlFile(const SourceFile& source, std::string_view root_name, int newest_format);

  XmlElement root() const { return {*this, document_.document_element()}; }
  bool is_built_in() const { return built_in_; }
  std::string where(std::ptrdiff_t offset) const;

 private:
  std::string name_;
  bool built_in_;
  std::vector<std::ptrdiff_t> line_ends_;
  pugi::xml_document document_;
};

}  // namespace ratecheck
