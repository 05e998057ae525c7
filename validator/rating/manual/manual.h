// One edition of a rate manual: its tables, its rules and its sentences.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "rating/manual/pieces.h"

namespace ratecheck {

struct ManualSentence {
  std::string text;
  Place place;
};

struct ManualRule {
  std::string number;  // "1.15", "B-5" or "VI". Empty for what comes before the first.
  std::string title;
  Place place;
  std::vector<ManualSentence> sentences;

  std::string spoken_name() const;
};

// It points into its documents, which must outlive it.
struct Manual {
  Manual(Pieces all, const Vocabulary& vocabulary);
  Manual(const Manual&) = delete;
  Manual& operator=(const Manual&) = delete;

  // `reference` is the heading over the table, after any earlier ones that tell it from a namesake,
  // as in "Liability > Driver Age". Throws std::invalid_argument if that is no one table.
  const RateTable& table(std::string_view reference) const;

  // The figure at the # of some words, as in "a policy fee of #". A * stands for another figure.
  // Throws std::invalid_argument if no sentence has them, or if several differ.
  RateCell stated_figure(std::string_view words) const;

  std::string file;  // The first of its files.
  Pieces prose;      // All but its tables, which are left as empty pieces.
  std::vector<RateTable> tables;
  std::vector<ManualRule> rules;

  struct Heading {
    std::string text;
    std::string code;
    std::size_t next_table = 0;
    bool is_title = false;  // Of that table.
    bool is_main = false;   // It names a kind of rate or factor.
  };
  std::vector<Heading> headings;

 private:
  std::vector<std::size_t> tables_at(std::string_view reference) const;
  std::string reference_for(std::size_t table) const;
};

template <typename Test>
std::vector<const ManualSentence*> sentences_that(const Manual& manual, Test test) {
  std::vector<const ManualSentence*> found;
  for (const ManualRule& rule : manual.rules) {
    for (const ManualSentence& sentence : rule.sentences) {
      if (test(sentence.text, rule)) found.push_back(&sentence);
    }
  }
  return found;
}

template <typename Test>
bool has_sentence_that(const Manual& manual, Test test) {
  return !sentences_that(manual, [&](const std::string& text, const ManualRule&) {
            return test(text);
          }).empty();
}

const ManualRule& rule_with(const ManualSentence& sentence, const Manual& manual);

std::vector<std::string> sentences_of(std::string_view paragraph);

// "Table 4" and "Territory Factors" for "Table 4. Territory Factors".
std::pair<std::string, std::string> split_table_number(const std::string& title);

// The words that lead stated_figure to the figure that starts at `offset` of a sentence.
std::string words_leading_to(std::string_view sentence, std::size_t offset, std::size_t count = 7);

struct StatedNumber {
  std::size_t offset = 0;
  std::string text;
  PrintedNumber number;
};
std::vector<StatedNumber> numbers_in(std::string_view sentence);

}  // namespace ratecheck
