#include "read/office/package.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <new>
#include <utility>

#include "read/characters.h"
#include "read/text_decoding.h"

namespace ratecheck::office {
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

constexpr std::string_view kBatchMark = "batch-of-elements";
constexpr std::size_t kBatchBytes = std::size_t{1} << 16;
constexpr int kDeepestXml = 200;

class DepthCheck : public pugi::xml_tree_walker {
 public:
  bool for_each(pugi::xml_node& /*node*/) override { return depth() < kDeepestXml; }
};

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != kNpos; at = text.find(part, at + part.size()))
    ++count;
  return count;
}

// Where the start or end tag at `at` ends, or npos.
std::size_t end_of_tag(std::string_view xml, std::size_t at) {
  for (; at < xml.size() && xml[at] != '>'; ++at) {
    if (xml[at] != '"' && xml[at] != '\'') continue;
    at = xml.find(xml[at], at + 1);
    if (at == kNpos) return kNpos;
  }
  return at < xml.size() ? at + 1 : kNpos;
}

// Where the next start or end tag of that local name begins, or npos.
std::size_t find_tag(std::string_view xml, std::size_t at, std::string_view name) {
  while ((at = xml.find('<', at)) != kNpos && at + 2 < xml.size()) {
    if (xml[at + 1] == '!') {
      at = xml.find(xml[at + 2] == '-' ? "-->" : xml[at + 2] == '[' ? "]]>" : ">", at);
      continue;
    }
    std::size_t start = at + (xml[at + 1] == '/' ? 2 : 1);
    std::size_t end = start;
    for (; end < xml.size() && xml[end] > ' ' && xml[end] != '>' && xml[end] != '/'; ++end) {
      if (xml[end] == ':') start = end + 1;
    }
    if (xml.substr(start, end - start) == name) return at;
    at = end;
  }
  return kNpos;
}

// Where the element that starts at `at` ends, or npos.
std::size_t end_of_element(std::string_view xml, std::size_t at, std::string_view name) {
  for (int depth = 0; at != kNpos; at = find_tag(xml, at, name)) {
    const bool closes = xml[at + 1] == '/';
    at = end_of_tag(xml, at);
    if (at == kNpos) break;
    depth += closes ? -1 : xml[at - 2] == '/' ? 0 : 1;
    if (depth <= 0) return at;
  }
  return kNpos;
}

}  // namespace

InputError damaged_file(const std::string& file, std::string_view detail) {
  return {file, fmt::format("the file is damaged: {}. Get a new copy, or open it and save it "
                            "again.",
                            clean_text(detail))};
}

Part::Part(ZipArchive& archive, const std::string& name, PartOptions options)
    : archive_(archive),
      name_(name),
      // A run of rich text may be a single space, which pugixml drops by default.
      parsing_(pugi::parse_default |
               (options.keep_spaces ? pugi::parse_ws_pcdata : pugi::parse_ws_pcdata_single)) {
  auto bytes = archive.read(name);
  if (!bytes) throw damaged_file(archive.file(), name + " is missing");
  bytes_ = std::move(*bytes);
  if (!options.cell_mark.empty())
    archive.budget().expect_cells(archive.file(), occurrences(bytes_, options.cell_mark));
  // In another encoding, a batch could not be parsed without the declaration.
  const std::string start =
      lower_case(std::string_view(bytes_).substr(0, bytes_.find('>')).substr(0, 100));
  if (options.bulk.empty() || (contains(start, "encoding") && !contains(start, "utf-8"))) {
    parse(bytes_, xml_);
    bytes_ = std::string();
  } else {
    parse(without_bulk(options.bulk), xml_);
  }
}

std::string Part::without_bulk(std::string_view bulk) {
  const std::string_view xml = bytes_;
  std::string rest;
  std::size_t done = 0;
  for (std::size_t start = find_tag(xml, 0, bulk); start != kNpos;
       start = find_tag(xml, done, bulk)) {
    const std::size_t end = end_of_element(xml, start, bulk);
    if (end == kNpos) break;
    const std::string_view between = xml.substr(done, start - done);
    if (!batches_.empty() && batches_.back().size() < kBatchBytes && trim(between).empty()) {
      batches_.back() = {batches_.back().data(), batches_.back().size() + end - done};
    } else {
      archive_.budget().check_xml(archive_.file(), rest.size() + between.size(), 0);
      rest += fmt::format("{}<{} index='{}'/>", between, kBatchMark, batches_.size());
      batches_.push_back(xml.substr(start, end - start));
    }
    done = end;
  }
  archive_.budget().check_xml(archive_.file(), rest.size() + xml.size() - done, 0);
  rest += xml.substr(done);
  return rest;
}

void Part::parse(std::string_view text, pugi::xml_document& xml) const {
  const std::string& file = archive_.file();
  if (text.size() > kMegabyte) {
    const auto count = std::ranges::count_if(text, [](char c) { return c == '<' || c == '='; });
    archive_.budget().check_xml(file, text.size(), static_cast<std::size_t>(count));
  }
  const pugi::xml_parse_result result = xml.load_buffer(text.data(), text.size(), parsing_);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) throw damaged_file(file, name_ + " is not well-formed XML");
  if (DepthCheck check; !xml.traverse(check))
    throw damaged_file(file, fmt::format("{} is nested past {} deep", name_, kDeepestXml));
}

void Part::each_child(pugi::xml_node parent, const std::function<void(pugi::xml_node)>& visit) {
  for (const pugi::xml_node node : parent) {
    const std::size_t index = node.name() == kBatchMark && node.root() == xml_
                                  ? node.attribute("index").as_uint()
                                  : batches_.size();
    if (index >= batches_.size()) {
      visit(node);
      continue;
    }
    pugi::xml_document batch;
    parse(std::exchange(batches_[index], {}), batch);
    for (const pugi::xml_node element : batch) visit(element);
  }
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
  return file_of_address(attribute(child(list.root(), "Relationship"), "Target"));
}

std::string file_of_address(std::string_view address) {
  std::string_view rest = after_last('\\', after_last('/', address));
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

std::string_view local_name(pugi::xml_node node) { return after_last(':', node.name()); }

bool is_on(pugi::xml_node element) {
  const std::string_view value = attribute(element, "val");
  return element && value != "0" && value != "false" && value != "off";
}

bool is_set(pugi::xml_node node, std::string_view boolean_attribute) {
  const std::string_view value = attribute(node, boolean_attribute);
  return value == "1" || value == "true";
}

}  // namespace ratecheck::office
