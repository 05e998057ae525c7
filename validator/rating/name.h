// What a manual, a plan or a book calls something, in a form that can be compared.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "rating/concepts.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

struct Name {
  Name() = default;
  // "TimeInBusiness", "time_in_business" and "Time in Business" have the same words.
  Name(std::string_view printed, const Vocabulary& vocabulary);

  bool is(Concept wanted) const { return meaning.is(wanted); }

  std::string text;
  Meaning meaning;
  Words words;
  Words telling;  // Without such words as "factor" and "table".
  // Each coverage that it lists, as "Comp & Coll" does two.
  std::vector<std::string> coverages;
  char letter = 0;                // The C of "Fire, Coverage C", which narrows a peril.
  bool is_only_lettered = false;  // It names no peril.
};

// How plainly a heading, a key or a title is for a coverage.
enum class Fit { none, wider, mentioned, same };
Fit coverage_fit(const Name& label, const Name& coverage);

// The share of their words that two lists have in common, from 0 to 1.
double likeness(const Words& a, const Words& b);
std::size_t shared_words(const Words& a, const Words& b);
Words joined(Words a, const Words& b);

// The parts of "BI, PD and UM" or "Comp/Coll".
std::vector<std::string> listed_in(std::string_view text);

}  // namespace ratecheck
