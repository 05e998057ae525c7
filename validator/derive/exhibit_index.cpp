#include "derive/exhibit_index.h"

#include <algorithm>
#include <array>
#include <functional>

#include "figure/characters.h"

namespace ratecheck {
namespace {

constexpr auto kPartsOfAFiling = std::to_array<std::string_view>(
    {"exhibit", "schedule", "appendix", "attachment", "table", "sheet", "tab", "page"});
// An exhibit's number is digits, or a few letters such as "AB" or "IV".
constexpr std::size_t kLongestLetteredNumber = 3;

bool names_a_part(const std::string& word) { return std::ranges::count(kPartsOfAFiling, word) > 0; }

Words name_words(std::string_view name) {
  Words words = words_in(name);
  for (std::string& word : words) {
    if (word == "exh" || word == "ex" || word == "exhibits") word = "exhibit";
    if (word == "sch") word = "schedule";
    if (word == "att") word = "attachment";
    if (word == "pg" || word == "p") word = "page";
  }
  std::erase(words, "the");
  return words;
}

// "Loss Trend Exhibit - 1" is titled "Loss Trend - 1".
Words without_parts(Words words) {
  std::erase_if(words, names_a_part);
  return words;
}

// "Exhibit 4-2, Sheet 1 - Trend" gives "exhibit 4 2" and "sheet 1".
std::vector<Words> numbers_in(const Words& words) {
  std::vector<Words> numbers;
  for (const std::string& word : words) {
    if (names_a_part(word)) {
      numbers.push_back({word});
    } else if (!numbers.empty() &&
               (is_digit(word[0]) || word.size() == 1 ||
                (word.size() <= kLongestLetteredNumber && numbers.back().size() == 1))) {
      numbers.back().push_back(word);
    } else {
      break;
    }
  }
  std::erase_if(numbers, [](const Words& number) { return number.size() < 2; });
  return numbers;
}

// A title that says "from Exhibit 4" is not that exhibit's own.
bool holds(const Words& name, const Words& wanted) {
  const auto found = std::ranges::search(name, wanted);
  return !found.empty() && (found.begin() == name.begin() || (*std::prev(found.begin()) != "from" &&
                                                              *std::prev(found.begin()) != "see"));
}

}  // namespace

ExhibitIndex::ExhibitIndex(std::span<const Grid> grids) {
  for (const Grid& grid : grids) {
    if (grid.is_rearranged) continue;
    Entry& entry = entries_.emplace_back(Entry{&grid});
    std::ranges::transform(grid.exhibit_names, std::back_inserter(entry.names), name_words);
  }
}

std::vector<const Grid*> ExhibitIndex::find(std::string_view cited, const Grid& citing) const {
  using Test = std::function<bool(const Entry&)>;
  const Words words = name_words(cited);
  const std::vector<Words> numbers = numbers_in(words);
  const Words title = without_parts(words);
  const auto any_name = [](const Entry& entry, const auto& test) {
    return std::ranges::any_of(entry.names, test);
  };
  const auto has_number = [&](const Entry& entry, const Words& number) {
    return any_name(entry, [&](const Words& name) { return holds(name, number); });
  };

  // The closest way of matching that finds anything decides.
  std::vector<Test> tests;
  if (!numbers.empty()) {
    tests.emplace_back([&](const Entry& entry) {
      return std::ranges::all_of(numbers,
                                 [&](const Words& number) { return has_number(entry, number); });
    });
    tests.emplace_back([&](const Entry& entry) { return has_number(entry, numbers[0]); });
  } else if (!title.empty()) {
    tests.emplace_back([&](const Entry& entry) {
      return any_name(entry, [&](const Words& name) { return without_parts(name) == title; });
    });
    tests.emplace_back([&](const Entry& entry) {
      return any_name(entry, [&](const Words& name) { return holds(without_parts(name), title); });
    });
  }
  std::vector<const Grid*> found;
  for (auto test = tests.begin(); found.empty() && test != tests.end(); ++test) {
    for (const Entry& entry : entries_) {
      if (entry.grid != &citing && (*test)(entry)) found.push_back(entry.grid);
    }
  }
  std::ranges::stable_partition(found, [&](const Grid* grid) {
    return grid->rows[0].place.document == citing.rows[0].place.document;
  });
  return found;
}

}  // namespace ratecheck
