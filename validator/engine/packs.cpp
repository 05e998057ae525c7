#include "engine/packs.h"

#include <algorithm>

namespace ratecheck {
namespace {

std::vector<SourceFile> with_folders(std::vector<SourceFile> files,
                                     std::span<const std::filesystem::path> folders) {
  for (const auto& folder : folders)
    std::ranges::move(xml_files_in(folder), std::back_inserter(files));
  return files;
}

}  // namespace

Packs::Packs(std::span<const SourceFile> templates, std::span<const SourceFile> rules) {
  for (const SourceFile& source : templates) templates_.push_back(load_template(source, schema_));
  book_ = load_rules(rules, schema_);
}

Packs Packs::shipped(std::span<const std::filesystem::path> more_templates,
                     std::span<const std::filesystem::path> more_rules) {
  return {with_folders(shipped_templates(), more_templates),
          with_folders(shipped_rules(), more_rules)};
}

}  // namespace ratecheck
