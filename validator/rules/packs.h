// The templates and rules in force: those built in, and any that the user adds.
#pragma once

#include <filesystem>
#include <span>
#include <vector>

#include "recognise/pack.h"
#include "recognise/template.h"
#include "rules/rule.h"

namespace ratecheck {

// The build generates these from templates/ and rules/.
std::vector<SourceFile> shipped_templates();
std::vector<SourceFile> shipped_rules();

class Packs {
 public:
  // A configuration turns rules off or changes their severity.
  // Throws InputError with the file and line of the first mistake.
  Packs(std::span<const SourceFile> templates, std::span<const SourceFile> rules,
        const SourceFile* configuration = nullptr, int deepest_nesting = kDeepestNesting);

  static Packs shipped(std::span<const std::filesystem::path> more_templates = {},
                       std::span<const std::filesystem::path> more_rules = {},
                       const SourceFile* configuration = nullptr,
                       int deepest_nesting = kDeepestNesting);

  const Schema& schema() const { return schema_; }
  const std::vector<Template>& templates() const { return templates_; }
  const std::vector<PackScope>& scopes() const { return scopes_; }
  const RuleBook& book() const { return book_; }

 private:
  void configure(const SourceFile& configuration);

  Schema schema_;
  std::vector<Template> templates_;
  std::vector<PackScope> scopes_;
  RuleBook book_;
};

}  // namespace ratecheck
