#include "read/manifest.h"

#include <fmt/format.h>
#include <fnmatch.h>
#include <re2/re2.h>

#include <algorithm>
#include <filesystem>
#include <iterator>

#include "document/input_error.h"
#include "document/xml_file.h"
#include "read/characters.h"
#include "read/text_decoding.h"
#include "read/xlsx/references.h"

namespace ratecheck {
namespace {

constexpr int kManifestFormat = 1;
constexpr std::size_t kManifestSampleBytes = 8192;

// As the manifest writes it: on any system, and with or without "./".
std::string manifest_path(const XmlElement& element, const char* attribute) {
  std::string text = element.required(attribute);
  std::ranges::replace(text, '\\', '/');
  text = std::filesystem::path(text).lexically_normal().generic_string();
  if (text.starts_with('/') || text == ".." || text.starts_with("../")) {
    element.fail(
        fmt::format("\"{}\" is outside the manifest's folder; give it as another PATH", text));
  }
  if (text.ends_with('/')) text.pop_back();
  return text == "." ? "*" : text;
}

CellRange cell_range_of(const XmlElement& element) {
  CellRange range{element.where(), manifest_path(element, "file"), element.optional("sheet"),
                  element.integer("page", 0)};
  if (element.has("range") && element.has("lines")) element.fail("give range or lines, not both");
  if (element.has("range")) {
    const std::string text = element.required("range");
    const auto corners = split(text, ':');
    const auto first = xlsx::parse_address(trim(corners.front()));
    const auto last = xlsx::parse_address(trim(corners.back()));
    if (corners.size() > 2 || !first || !last) {
      element.fail(fmt::format("range=\"{}\" is not a range such as A1:F20", text));
    }
    std::tie(range.first_row, range.last_row) = std::minmax(first->row, last->row);
    std::tie(range.first_column, range.last_column) = std::minmax(first->column, last->column);
  } else if (element.has("lines")) {
    const std::string text = element.required("lines");
    if (!RE2::FullMatch(text, R"(\s*(\d+)\s*-\s*(\d+)\s*)", &range.first_row, &range.last_row)) {
      element.fail(fmt::format("lines=\"{}\" is not a range such as 10-25", text));
    }
  }
  return range;
}

std::vector<std::string> coverage_names_of(const XmlElement& element) {
  element.allow({"name"});
  std::vector<std::string> names{element.required("name")};
  for (const XmlElement& also : element.children()) {
    if (also.name() != "also") also.fail_as_unexpected();
    also.allow({"name"});
    names.push_back(also.required("name"));
  }
  if (names.size() < 2) element.fail("<coverage> needs another name, as <also name=\"...\"/>");
  return names;
}

void add_to_manifest(Manifest& manifest, const XmlElement& element) {
  if (element.name() == "coverage") {
    manifest.coverages.push_back(coverage_names_of(element));
    return;
  }
  for (const XmlElement& child : element.children()) child.fail_as_unexpected();
  if (element.name() == "file") {
    element.allow({"path"});
    manifest.files.push_back({element.where(), manifest_path(element, "path")});
  } else if (element.name() == "exhibit") {
    element.allow({"template", "title", "coverage", "file", "sheet", "page", "range", "lines"});
    manifest.exhibits.push_back({cell_range_of(element), element.required("template"),
                                 element.optional("title"), element.optional("coverage")});
  } else if (element.name() == "thousands") {
    element.allow({"file", "sheet", "page", "range", "lines"});
    manifest.thousands.push_back(cell_range_of(element));
  } else if (element.name() == "row" || element.name() == "column") {
    element.allow({"label", "concept", "file", "sheet", "page"});
    manifest.named_lines.push_back({element.where(), element.name() == "row",
                                    element.required("label"), element.required("concept"),
                                    element.has("file") ? manifest_path(element, "file") : "",
                                    element.optional("sheet"), element.integer("page", 0)});
  } else if (element.name() == "assume") {
    element.allow({"name", "coverage", "value"});
    manifest.assumptions.push_back({element.where(), element.required("name"),
                                    element.optional("coverage"), element.required("value")});
  } else {
    element.fail_as_unexpected();
  }
}

}  // namespace

std::string xml_root_of(std::string_view bytes) {
  if (bytes.starts_with("PK") || bytes.starts_with("%PDF")) return "";
  static const RE2 kStart(
      R"((?s)^\s*(?:<\?.*?\?>\s*|<!--.*?-->\s*|<!\w[^\[>]*(?:\[.*?\]\s*)?>\s*)*<([\w:-]+)[\s/>])");
  bytes = bytes.substr(0, kManifestSampleBytes);
  // Zeros are the other halves of UTF-16.
  std::string text(
      bytes.substr(std::min(bytes.size(), bytes.find_first_not_of("\xEF\xBB\xBF\xFE\xFF"))));
  std::erase(text, '\0');
  std::string root;
  RE2::PartialMatch(clean_text(text), kStart, &root);
  return root;
}

Manifest read_manifest(const std::string& file, std::string_view bytes) {
  // It is UTF-8 from here on, whatever its declaration says.
  std::string text = decode_text(file, bytes);
  RE2::Replace(&text, R"(^<\?xml[^>\n]*>)", "");
  const XmlFile xml({file, text}, "manifest", kManifestFormat);
  const XmlElement root = xml.root();
  root.allow({"format", "company", "state", "line", "kind", "policy-term"});
  Manifest manifest{.company = tidy_spaces(root.optional("company")),
                    .kind = tidy_spaces(root.optional("kind")),
                    .kind_where = root.where(),
                    .state = std::string(state_named(trim(root.optional("state")))),
                    .line = tidy_spaces(root.optional("line"))};
  if (manifest.state.empty() && !root.optional("state").empty()) {
    root.fail(
        fmt::format("state=\"{}\" is not a state's name or postal code", root.optional("state")));
  }
  if (!root.optional("policy-term").empty()) {
    manifest.policy_term = root.choice("policy-term", {"6", "12"}) == 0 ? 6 : 12;
  }
  for (const XmlElement& element : root.children()) add_to_manifest(manifest, element);
  return manifest;
}

Page page_of(const Manifest& manifest) {
  Page page;
  const auto add = [&](std::string text) {
    page.rows.push_back(
        {static_cast<int>(page.rows.size()) + 1, true, {{.text = std::move(text)}}});
  };
  add("ratecheck manifest");
  if (!manifest.state.empty()) add("State: " + manifest.state);
  if (!manifest.line.empty()) add("Line: " + manifest.line);
  if (manifest.policy_term > 0) add(fmt::format("Policy term: {} months", manifest.policy_term));
  if (page.rows.size() == 1) page.rows.clear();
  return page;
}

std::vector<bool> which_belong(const Manifest& manifest, std::span<const std::string> paths) {
  std::vector<bool> belong(paths.size(), manifest.files.empty());
  for (const Manifest::File& file : manifest.files) {
    bool matched = false;
    for (std::size_t i = 0; i < paths.size(); ++i) {
      // Brackets are common in names, so they match themselves.
      std::string pattern = file.pattern;
      RE2::GlobalReplace(&pattern, R"(\[)", "[[]");
      if (fnmatch(pattern.c_str(), paths[i].c_str(), FNM_PATHNAME | FNM_LEADING_DIR) != 0) continue;
      matched = belong[i] = true;
    }
    if (!matched) {
      throw InputError(
          file.where, fmt::format("no file in the manifest's folder matches \"{}\"", file.pattern));
    }
  }
  return belong;
}

}  // namespace ratecheck
