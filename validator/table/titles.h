// Names the tables of a filing from the lines over them.
#pragma once

#include <map>
#include <set>
#include <span>
#include <string>

#include "table/outline.h"
#include "table/table.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

class Titles {
 public:
  explicit Titles(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

  void start_document(std::span<const PageOutline> pages);
  void start_page(const Page& page, const PageOutline& outline);

  // Moves on to the titles that hold for the next table of the page.
  void advance(const Outline& outline);

  // Gives the table those titles, a name that no other has, and what they mean.
  void name(Table& table);

  // Whether the lines over an outline say nothing that those of `earlier` did not.
  bool only_repeat(const Outline& outline, const Table& earlier) const;

 private:
  void note_exhibit(const std::vector<const Row*>& lines);
  std::string spoken_name_of(std::vector<std::string> lines) const;
  std::string without_letterhead(std::string_view title) const;

  const Vocabulary& vocabulary_;
  std::set<std::string> letterhead_;
  const Page* page_ = nullptr;
  std::vector<std::string> page_names_;
  std::vector<std::string> page_heading_;
  std::vector<std::string> titles_;
  std::string exhibit_;
  std::string next_exhibit_;  // It was met in the notes of the last table.
  std::map<std::string, int> uses_of_name_;
};

// The text itself, or what follows its colon, if that is the name of a coverage.
std::string coverage_named_by(const std::string& text, const Vocabulary& vocabulary);

}  // namespace ratecheck
