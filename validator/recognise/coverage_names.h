// A filing spells each coverage many ways: in full, cut short, by initials or with a typing slip.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ratecheck {

class CoverageNames {
 public:
  // Names that mean the same, though their words do not show it.
  void add_synonyms(const std::vector<std::string>& names) { synonyms_.push_back(names); }

  // The coverage that a text names, if it names exactly one.
  std::optional<std::string> find(std::string_view text) const;

  // The coverage that a label stands for; a label that fits none becomes a coverage of its own.
  std::string resolve(std::string_view label);

  // Until this is called, labels are the same coverage only if they have the same words.
  void close_list();

  // The coverage of a filing that has just one.
  std::optional<std::string> sole() const;

  const std::vector<std::string>& all() const { return names_; }

 private:
  using Words = std::vector<std::string>;

  std::optional<std::string> with_same_words(const Words& words) const;
  std::optional<std::string> by_words(std::string_view text) const;
  std::optional<std::string> by_synonym(std::string_view text, bool whole) const;
  Words telling_words(std::size_t coverage) const;
  std::size_t listed() const { return listed_ > 0 ? listed_ : names_.size(); }

  std::vector<std::string> names_;
  std::vector<Words> words_;
  std::vector<std::vector<std::string>> synonyms_;
  std::size_t listed_ = 0;
};

}  // namespace ratecheck
