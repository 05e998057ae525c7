#include "read/xlsx/package.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <new>
#include <utility>

#include "read/characters.h"
#include "read/text_decoding.h"

namespace ratecheck::xlsx {
namespace {

// Where there is no prefix, npos + 1 is 0.
std::string_view after_last(char mark, std::string_view text) {
  return text.substr(text.rfind(mark) + 1);
}

// It may have any prefix.
bool has_name(const char* qualified, std::string_view name) {
  const char* local = qualified;
  for (; *qualified != '\0'; ++qualified) {
    if (*qualified == ':') local = qualified + 1;
  }
  return std::ranges::equal(std::string_view(local, qualified), name,
                            [](char a, char b) { return a == b; });
}

std::string relationships_part(const std::filesystem::path& part) {
  return (part.parent_path() / "_rels" / (part.filename().string() + ".rels")).string();
}

}  // namespace

InputError damaged_workbook(const std::string& file, std::string_view detail) {
  return {file, fmt::format("the workbook is damaged: {}. Get a new copy, or open it and save it "
                            "again.",
                            clean_text(detail))};
}

Part::Part(ZipArchive& archive, const std::string& name) {
  auto bytes = archive.read(name);
  if (!bytes) throw damaged_workbook(archive.file(), name + " is missing");
  bytes_ = std::move(*bytes);
  // A run of rich text may be a single space, which pugixml drops by default.
  const pugi::xml_parse_result result = xml_.load_buffer_inplace(
      bytes_.data(), bytes_.size(), pugi::parse_default | pugi::parse_ws_pcdata_single);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) throw damaged_workbook(archive.file(), name + " is not well-formed XML");
}

std::vector<Relationship> relationships(ZipArchive& archive, const std::string& part) {
  const std::filesystem::path folder = std::filesystem::path(part).parent_path();
  const std::string name = relationships_part(part);
  std::vector<Relationship> found;
  if (!archive.has(name)) return found;
  const Part list(archive, name);
  for (const pugi::xml_node node : list.root()) {
    if (attribute(node, "TargetMode") == "External") continue;
    const auto target = (folder / attribute(node, "Target")).lexically_normal().relative_path();
    found.push_back({std::string(attribute(node, "Id")),
                     std::string(after_last('/', attribute(node, "Type"))), target.string()});
  }
  return found;
}

std::string external_file(ZipArchive& archive, const std::string& part) {
  if (!archive.has(relationships_part(part))) return "";
  const Part list(archive, relationships_part(part));
  std::string_view rest =
      after_last('\\', after_last('/', attribute(child(list.root(), "Relationship"), "Target")));
  std::string name;
  while (!rest.empty()) {
    const auto escaped =
        rest[0] == '%' && rest.size() > 2 ? parse_integer(rest.substr(1, 2), 16) : std::nullopt;
    name += escaped ? static_cast<char>(*escaped) : rest[0];
    rest.remove_prefix(escaped ? 3 : 1);
  }
  return clean_text(name);
}

std::string target_of(const std::vector<Relationship>& relationships, std::string_view type) {
  for (const Relationship& relationship : relationships) {
    if (relationship.type == type) return relationship.target;
  }
  return "";
}

bool is_named(pugi::xml_node node, std::string_view name) { return has_name(node.name(), name); }

pugi::xml_node child(pugi::xml_node parent, std::string_view name) {
  for (pugi::xml_node node = parent.first_child(); node; node = node.next_sibling()) {
    if (is_named(node, name)) return node;
  }
  return {};
}

std::string_view attribute(pugi::xml_node node, std::string_view name) {
  for (auto each = node.first_attribute(); each; each = each.next_attribute()) {
    if (has_name(each.name(), name)) return each.value();
  }
  return {};
}

bool is_set(pugi::xml_node node, std::string_view boolean_attribute) {
  const std::string_view value = attribute(node, boolean_attribute);
  return value == "1" || value == "true";
}

}  // namespace ratecheck::xlsx
