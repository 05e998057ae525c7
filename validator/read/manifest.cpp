#include "read/manifest.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <pugixml.hpp>

#include "document/input_error.h"
#include "read/characters.h"

namespace ratecheck {
namespace {

constexpr int kManifestFormat = 1;

class ManifestReader {
 public:
  ManifestReader(const std::string& file, std::string_view text) : file_(file), text_(text) {}

  Manifest read() const {
    pugi::xml_document document;
    const pugi::xml_parse_result result =
        document.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result) {
      throw InputError(place(result.offset),
                       fmt::format("not valid XML: {}", result.description()));
    }
    const pugi::xml_node root = document.document_element();
    const int format = parse_integer(root.attribute("format").value()).value_or(0);
    if (format < 1) fail(root, fmt::format("<manifest> needs format=\"{}\"", kManifestFormat));
    if (format > kManifestFormat)
      fail(root, fmt::format("format {} needs a later ratecheck", format));
    allow(root, {"format"});

    Manifest manifest;
    for (const pugi::xml_node element : root.children()) {
      if (element.type() != pugi::node_element) fail(element, "text does not belong in <manifest>");
      if (std::string_view(element.name()) != "assume")
        fail(element, fmt::format("<{}> does not belong in <manifest>", element.name()));
      allow(element, {"name", "coverage", "value"});
      manifest.assumptions.push_back({required(element, "name"),
                                      element.attribute("coverage").value(),
                                      required(element, "value"), place(element.offset_debug())});
    }
    return manifest;
  }

 private:
  std::string place(std::ptrdiff_t offset) const {
    const std::string_view before = text_.substr(0, static_cast<std::size_t>(offset));
    return fmt::format("{}:{}", file_, std::ranges::count(before, '\n') + 1);
  }

  [[noreturn]] void fail(pugi::xml_node node, const std::string& cause) const {
    throw InputError(place(node.offset_debug()), cause);
  }

  void allow(pugi::xml_node element, std::initializer_list<std::string_view> names) const {
    for (const pugi::xml_attribute attribute : element.attributes()) {
      if (std::ranges::count(names, attribute.name()) > 0) continue;
      fail(element, fmt::format("<{}> has no attribute \"{}\"; it takes: {}", element.name(),
                                attribute.name(), fmt::join(names, ", ")));
    }
  }

  std::string required(pugi::xml_node element, const char* name) const {
    const std::string_view value = trim(element.attribute(name).value());
    if (value.empty())
      fail(element, fmt::format("<{}> needs the attribute \"{}\"", element.name(), name));
    return std::string(value);
  }

  const std::string& file_;
  std::string_view text_;
};

// The name of the first element of a text that starts as XML does, and otherwise nothing.
std::string_view xml_root_of(std::string_view text) {
  for (text = trim(text); text.starts_with("<?") || text.starts_with("<!"); text = trim(text)) {
    const std::string_view close = text.starts_with("<!--") ? "-->" : ">";
    const auto end = text.find(close);
    if (end == std::string_view::npos) return {};
    text.remove_prefix(end + close.size());
  }
  return text.starts_with('<') ? text.substr(1, text.find_first_of(" \t\n/>") - 1) : "";
}

}  // namespace

bool take_own_xml(Document& document, std::string_view text) {
  const std::string_view root = xml_root_of(text);
  if (root == "manifest") {
    read_manifest(document.file, text);  // So that every command reports a mistake in it.
    document.manifest = text;
  } else if (root == "rules" || root == "configuration") {
    document.unread = fmt::format("it is no part of the filing, and applies only with {}",
                                  root == "rules" ? "--rules" : "--config");
  } else {
    return false;
  }
  document.format = root;
  return true;
}

Manifest read_manifest(const std::string& file, std::string_view text) {
  return ManifestReader(file, text).read();
}

}  // namespace ratecheck
