#include "document/xml_file.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstring>
#include <fstream>
#include <sstream>

#include "document/input_error.h"
#include "figure/strings.h"

namespace ratecheck {

std::vector<SourceFile> xml_files_in(const std::filesystem::path& folder) {
  if (!std::filesystem::is_directory(folder)) throw InputError(folder.string(), "no such folder");
  std::vector<SourceFile> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (entry.path().extension() != ".xml") continue;
    const std::ifstream stream(entry.path(), std::ios::binary);
    if (!stream) throw InputError(entry.path().string(), "cannot be opened");
    std::ostringstream text;
    text << stream.rdbuf();
    files.push_back({entry.path().string(), text.str()});
  }
  if (files.empty()) throw InputError(folder.string(), "holds no .xml file");
  std::ranges::sort(files, {}, &SourceFile::name);
  return files;
}

std::string root_name_of(const SourceFile& source) {
  pugi::xml_document document;
  document.load_buffer(source.text.data(), source.text.size());
  return document.document_element().name();
}

std::vector<XmlElement> XmlElement::children() const {
  std::vector<XmlElement> elements;
  for (const pugi::xml_node child : node_.children()) {
    if (child.type() == pugi::node_element) elements.emplace_back(*file_, child);
  }
  return elements;
}

std::string XmlElement::text() const {
  std::string text;
  for (const pugi::xml_node child : node_.children()) {
    if (child.type() != pugi::node_element) append_words(text, collapse_spaces(child.value()));
  }
  return text;
}

std::string XmlElement::required(const char* attribute) const {
  std::string value = optional(attribute);
  if (value.empty()) fail(fmt::format("<{}> needs the attribute \"{}\"", name(), attribute));
  return value;
}

int XmlElement::integer(const char* attribute, int fallback) const {
  if (!has(attribute)) return fallback;
  const std::string text = optional(attribute);
  const auto value = parse_integer(text);
  if (!value) fail(fmt::format("{}=\"{}\" is not a whole number", attribute, text));
  return *value;
}

int XmlElement::choice(const char* attribute,
                       std::initializer_list<std::string_view> values) const {
  if (!has(attribute)) return 0;
  const auto* found = std::ranges::find(values, optional(attribute));
  if (found == values.end()) {
    fail(fmt::format("{}=\"{}\" is not one of: {}", attribute, optional(attribute),
                     fmt::join(values, ", ")));
  }
  return static_cast<int>(found - values.begin());
}

void XmlElement::allow(std::initializer_list<std::string_view> attributes) const {
  for (const pugi::xml_attribute attribute : node_.attributes()) {
    if (std::ranges::find(attributes, attribute.name()) != attributes.end()) continue;
    fail(
        fmt::format("<{}> has no attribute \"{}\"; it takes: {}", name(), attribute.name(),
                    attributes.size() == 0 ? "none" : fmt::to_string(fmt::join(attributes, ", "))));
  }
}

bool XmlElement::is_built_in() const { return file_->is_built_in(); }

std::string XmlElement::where() const { return file_->where(node_.offset_debug()); }

void XmlElement::fail(const std::string& cause) const { throw InputError(where(), cause); }

void XmlElement::fail_as_unexpected() const {
  fail(fmt::format("<{}> does not belong in <{}>", name(), node_.parent().name()));
}

XmlFile::XmlFile(const SourceFile& source, std::string_view root_name, int newest_format)
    : name_(source.name), built_in_(source.built_in) {
  for (auto end = source.text.find('\n'); end != std::string::npos;
       end = source.text.find('\n', end + 1)) {
    line_ends_.push_back(static_cast<std::ptrdiff_t>(end));
  }
  // As a fragment, since text outside the root is otherwise dropped without a word.
  const pugi::xml_parse_result result = document_.load_buffer(
      source.text.data(), source.text.size(), pugi::parse_default | pugi::parse_fragment);
  if (!result) {
    throw InputError(where(result.offset), fmt::format("not valid XML: {}", result.description()));
  }
  if (!document_.document_element()) throw InputError(where(0), "not valid XML: it has no element");
  for (const pugi::xml_node node : document_.children()) {
    if (node == document_.document_element()) continue;
    throw InputError(where(node.offset_debug() +
                           static_cast<std::ptrdiff_t>(std::strspn(node.value(), " \t\r\n"))),
                     fmt::format("this stands outside <{}>, where it would have no effect",
                                 document_.document_element().name()));
  }
  const XmlElement top = root();
  if (top.name() != root_name)
    top.fail(fmt::format("expected <{}>, not <{}>", root_name, top.name()));
  const int format = top.integer("format", 0);
  if (format < 1) top.fail(fmt::format("<{}> needs format=\"{}\"", root_name, newest_format));
  if (format > newest_format) top.fail(fmt::format("format {} needs a later ratecheck", format));
}

std::string XmlFile::where(std::ptrdiff_t offset) const {
  return fmt::format("{}:{}", name_,
                     std::ranges::lower_bound(line_ends_, offset) - line_ends_.begin() + 1);
}

}  // namespace ratecheck
