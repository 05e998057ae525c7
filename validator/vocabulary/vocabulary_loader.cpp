// Loads the vocabulary from its XML.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <deque>

#include "figure/strings.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {
namespace {

constexpr int kVocabularyFormat = 1;

// In the order of Vocabulary::Kind and Vocabulary::Position.
constexpr std::array<std::string_view, 3> kEntryElements{"concept", "coverage", "line"};
constexpr std::array<std::string_view, 4> kPhraseElements{"is", "starts", "ends", "has"};

bool is_entry(const XmlElement& element) {
  return std::ranges::count(kEntryElements, element.name()) > 0;
}

std::vector<std::string> items_of(std::string_view list) {
  std::vector<std::string> items;
  for (const std::string_view item : split(list, ',')) {
    if (!trim(item).empty()) items.emplace_back(trim(item));
  }
  return items;
}

}  // namespace

Vocabulary::Kind Vocabulary::kind_of(const XmlElement& element) {
  return static_cast<Kind>(std::ranges::find(kEntryElements, element.name()) -
                           kEntryElements.begin());
}

std::size_t Vocabulary::entry_for(Kind kind, const std::string& id) {
  const auto [known, is_new] = entries_by_id_.try_emplace({kind, id}, entries_.size());
  if (is_new) entries_.push_back({kind, id});
  return known->second;
}

std::size_t Vocabulary::entry_named(Kind kind, std::string_view id,
                                    const XmlElement& element) const {
  const auto known = entries_by_id_.find({kind, std::string(id)});
  if (known == entries_by_id_.end()) {
    element.fail(
        fmt::format("there is no {} \"{}\"", kEntryElements[static_cast<std::size_t>(kind)], id));
  }
  return known->second;
}

std::vector<Words> Vocabulary::phrases_in(std::string_view list) const {
  std::vector<Words> phrases;
  for (const std::string& item : items_of(replaced(std::string(list), "#", " 0 "))) {
    if (Words words = spelt_out(item); !words.empty()) phrases.push_back(std::move(words));
  }
  return phrases;
}

void Vocabulary::load_words(const XmlElement& element) {
  if (element.name() == "abbreviation") {
    element.allow({"for"});
    Words full = words_in(element.required("for"));
    std::ranges::transform(full, full.begin(), singular);
    for (const std::string& item : items_of(element.text())) {
      const Words words = words_in(item);
      if (words.size() != 1) element.fail(fmt::format("\"{}\" is not one word", item));
      abbreviations_[words[0]] = full;
    }
    return;
  }
  if (element.name() != "filler" && element.name() != "general") element.fail_as_unexpected();
  element.allow({});
  for (const std::string& word : words_in(element.text()))
    (element.name() == "filler" ? fillers_ : general_words_).insert(singular(word));
}

void Vocabulary::load_phrases(std::size_t entry, const XmlElement& element) {
  const std::vector<Words> phrases = phrases_in(element.text());
  if (phrases.empty()) element.fail(fmt::format("<{}> needs some words", element.name()));
  const auto* position = std::ranges::find(kPhraseElements, element.name());
  if (position != kPhraseElements.end()) {
    element.allow({"and"});
    for (const Words& words : phrases) {
      add_phrase({entry, static_cast<Position>(position - kPhraseElements.begin()), words,
                  phrases_in(element.optional("and"))});
    }
    return;
  }
  if (element.name() != "with" && element.name() != "unless") element.fail_as_unexpected();
  element.allow({});
  for (const Words& words : phrases) {
    if (element.name() == "with") {
      entries_[entry].qualifiers.insert(words.begin(), words.end());
    } else {
      entries_[entry].vetoes.push_back(words);
    }
  }
}

void Vocabulary::load_parts(std::size_t entry, const XmlElement& element) {
  element.allow({});
  const std::vector<std::string> parts = items_of(element.text());
  if (parts.empty()) element.fail("<all> needs some concepts");
  for (const std::string& id : parts) entry_named(Kind::of_concept, id, element);
  compounds_[entries_[entry].id].parts.push_back(parts);
}

void Vocabulary::load_entry(const XmlElement& element) {
  const Kind kind = kind_of(element);
  if (kind == Kind::of_concept) element.allow({"id", "includes", "not", "inherited"});
  if (kind == Kind::coverage) element.allow({"id", "part-of"});
  if (kind == Kind::line) element.allow({"id"});
  const std::size_t entry = entry_for(kind, element.required("id"));

  for (const std::string& id : items_of(element.optional("includes")))
    entries_[entry_named(kind, id, element)].wider.push_back(entry);
  for (const std::string& id : items_of(element.optional("part-of")))
    entries_[entry].wider.push_back(entry_named(kind, id, element));
  for (const std::string& id : items_of(element.optional("not"))) {
    const std::size_t other = entry_named(kind, id, element);
    entries_[entry].contraries.push_back(other);
    entries_[other].contraries.push_back(entry);
  }
  if (element.flag("inherited")) compounds_[entries_[entry].id].is_inherited = true;
  for (const XmlElement& child : element.children()) {
    if (kind == Kind::of_concept && child.name() == "all") {
      load_parts(entry, child);
    } else {
      load_phrases(entry, child);
    }
  }
}

void Vocabulary::load(std::span<const SourceFile> sources) {
  std::deque<XmlFile> files;
  std::vector<XmlElement> entries;
  // A phrase may use an abbreviation, and an entry may name another, from any file.
  for (const SourceFile& source : sources) {
    const XmlElement root = files.emplace_back(source, "vocabulary", kVocabularyFormat).root();
    root.allow({"format"});
    for (const XmlElement& element : root.children()) {
      if (is_entry(element)) {
        entry_for(kind_of(element), element.required("id"));
        entries.push_back(element);
      } else {
        load_words(element);
      }
    }
  }
  for (const XmlElement& element : entries) load_entry(element);
  for (auto& [id, compound] : compounds_) {
    compound.contraries.clear();
    for (const std::size_t other : entries_[entry_for(Kind::of_concept, id)].contraries)
      compound.contraries.push_back(entries_[other].id);
  }
}

}  // namespace ratecheck
