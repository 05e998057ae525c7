#include "rules/packs.h"

#include <fmt/format.h>

#include <algorithm>

namespace ratecheck {
namespace {

constexpr int kConfigurationFormat = 1;

std::vector<SourceFile> with_folders(std::vector<SourceFile> files,
                                     std::span<const std::filesystem::path> folders) {
  for (const auto& folder : folders)
    std::ranges::move(xml_files_in(folder), std::back_inserter(files));
  return files;
}

}  // namespace

Packs::Packs(std::span<const SourceFile> templates, std::span<const SourceFile> rules,
             const SourceFile* configuration, int deepest_nesting) {
  std::vector<SourceFile> vocabulary;
  std::vector<const SourceFile*> layouts;
  for (const SourceFile& source : templates) {
    const std::string root = root_name_of(source);
    if (root == "vocabulary") {
      vocabulary.push_back(source);
    } else if (root == "pack") {
      scopes_.push_back(load_pack_scope(source));
    } else {
      layouts.push_back(&source);
    }
  }
  schema_.load_vocabulary(vocabulary);
  for (const SourceFile* source : layouts) templates_.push_back(load_template(*source, schema_));
  book_ = load_rules(rules, schema_, deepest_nesting);
  if (configuration != nullptr) configure(*configuration);
}

void Packs::configure(const SourceFile& configuration) {
  const XmlFile file(configuration, "configuration", kConfigurationFormat);
  file.root().allow({"format"});
  for (const XmlElement& element : file.root().children()) {
    if (element.name() != "rule") element.fail_as_unexpected();
    element.allow({"id", "severity", "reason"});
    const std::string id = element.required("id");
    const auto rule =
        std::ranges::find_if(book_.rules, [&](const Rule& known) { return known.goes_by(id); });
    if (rule == book_.rules.end())
      element.fail(fmt::format("there is no rule \"{}\"; `ratecheck rules` lists them", id));
    if (std::ranges::count(book_.settings, rule->id, &RuleSetting::rule) > 0)
      element.fail(fmt::format("\"{}\" is set twice", id));
    element.required("severity");
    const int choice = element.choice("severity", {"off", "note", "warning", "error"});
    RuleSetting setting{rule->id, rule->severity, std::nullopt, element.optional("reason"),
                        std::filesystem::path(configuration.name).filename().string()};
    rule->off = choice == 0;
    // `corrects` stays, since a figure is no less wrong for being reported more gently.
    if (!rule->off) setting.severity = rule->severity = static_cast<Severity>(choice - 1);
    book_.settings.push_back(std::move(setting));
  }
}

Packs Packs::shipped(std::span<const std::filesystem::path> more_templates,
                     std::span<const std::filesystem::path> more_rules,
                     const SourceFile* configuration, int deepest_nesting) {
  return {with_folders(shipped_templates(), more_templates),
          with_folders(shipped_rules(), more_rules), configuration, deepest_nesting};
}

}  // namespace ratecheck
