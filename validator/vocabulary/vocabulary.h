// Concepts, coverages and lines of insurance, and the words for them. docs/vocabulary.md has the
// XML.
#pragma once

#include <map>
#include <set>
#include <span>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "document/xml_file.h"
#include "vocabulary/meaning.h"

namespace ratecheck {

// How a figure may have a concept that none of its labels has alone.
struct Compound {
  // It has the concept if it has all those of one list.
  std::vector<std::vector<std::string>> parts;
  // Its table's title gives it the concept, unless something rules that out.
  bool is_inherited = false;
  std::vector<std::string> contraries;
};

class Vocabulary {
 public:
  // A later file adds to the entries of an earlier one. Throws InputError.
  void load(std::span<const SourceFile> sources);

  // Makes the names one coverage: the first of them that is known, or else a new one, which is a
  // part of any `parent`.
  void add_coverage(const std::vector<std::string>& names, const std::string& parent = {});

  // Makes a coverage's name count at the start of a label too. Gives false if it already did.
  bool let_start_labels(const std::string& name);

  Meaning read(std::string_view label) const;

  bool has_concept(std::string_view id) const;
  // Null for a concept that only labels give.
  const Compound* compound(Concept wanted) const;
  // Gives a meaning that concept, and those that include it, in place of those it had.
  void impose(std::string_view id, Meaning& meaning) const;

 private:
  enum class Kind { of_concept, coverage, line };
  enum class Position { whole, start, end, anywhere };

  struct Entry {
    Kind kind = Kind::of_concept;
    std::string id;
    std::vector<std::size_t> wider;  // The concepts that include it, or a coverage's parent.
    std::vector<std::size_t> contraries;
    std::set<std::string> qualifiers;  // Words that may stand beside a whole name.
    std::vector<Words> vetoes;
  };

  struct Phrase {
    std::size_t entry = 0;
    Position position = Position::whole;
    Words words;
    std::vector<Words> companions;  // The label must have one of these too, if there are any.
    Words as_typed;                 // Set where its numbers count, as in "HO-3".
  };

  static Kind kind_of(const XmlElement& element);
  std::size_t entry_for(Kind kind, const std::string& id);
  std::size_t entry_named(Kind kind, std::string_view id, const XmlElement& element) const;
  void load_words(const XmlElement& element);
  void load_entry(const XmlElement& element);
  void load_phrases(std::size_t entry, const XmlElement& element);
  void load_parts(std::size_t entry, const XmlElement& element);
  void add_phrase(Phrase phrase);
  std::vector<Words> phrases_in(std::string_view list) const;

  Words rejoined(Words words) const;
  Words spelt_out(std::string_view text) const;
  bool fits(const Phrase& phrase, const Words& words, std::size_t at) const;
  std::vector<const Phrase*> phrases_of(const Words& words) const;
  void add_meaning(std::size_t entry, Meaning& meaning) const;
  std::vector<std::string> coverages_named_by(std::span<const Phrase* const> longest_first) const;

  std::vector<Entry> entries_;
  std::map<std::pair<Kind, std::string>, std::size_t> entries_by_id_;
  std::unordered_map<std::string, std::vector<Phrase>> phrases_by_first_word_;
  std::unordered_map<std::string, Words> abbreviations_;
  std::map<std::string, Compound, std::less<>> compounds_;
  std::unordered_set<std::string> known_words_;
  std::set<std::string> fillers_;
  std::set<std::string> general_words_;
};

}  // namespace ratecheck
