#include "rating/manual/own_coverages.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "figure/strings.h"

namespace ratecheck {
namespace {

// A longer list is of territories or classes.
constexpr std::size_t kMostCoverages = 12;
// Forms or constructions may head a table or two, but only coverages head many.
constexpr std::ptrdiff_t kFewestTablesHeaded = 3;

// "BLDG" of "BLDG ($100,000)".
std::string bare(const std::string& label) { return std::string(trim(split(label, '(')[0])); }

bool heads_many_tables(const std::string& name, const Manual& manual) {
  return std::ranges::count_if(manual.tables, [&](const RateTable& table) {
           return std::ranges::any_of(table.number_columns(), [&](std::size_t i) {
             return bare(table.columns[i].name.text) == name;
           });
         }) >= kFewestTablesHeaded;
}

std::set<std::string> coverages_listed_in(const RateTable& table, const Manual& manual,
                                          const Vocabulary& vocabulary) {
  std::set<std::string> names;
  if (table.columns[0].name.is(concepts::kCoverageKey)) {
    for (const RateRow& row : table.rows) names.insert(bare(row[0].text));
    return names;
  }
  for (const std::size_t i : table.number_columns()) {
    if (table.columns[i].levels.size() == 1) names.insert(bare(table.columns[i].name.text));
  }
  const auto is_coverage = [&](const std::string& name) {
    return vocabulary.read(name).is_coverage || heads_many_tables(name, manual);
  };
  return 2 * std::ranges::count_if(names, is_coverage) >= std::ssize(names)
             ? names
             : std::set<std::string>();
}

// The "Contents" of "Contents (CONT)", if that is a coverage.
std::string name_in_full(const std::string& name, const Manual& manual,
                         const Vocabulary& vocabulary) {
  const std::string bracketed = fmt::format(" ({})", name);
  for (const ManualRule& rule : manual.rules) {
    for (const ManualSentence& sentence : rule.sentences) {
      if (!contains(sentence.text, bracketed)) continue;
      const std::vector<std::string> before =
          listed_in(sentence.text.substr(0, sentence.text.find(bracketed)));
      if (!before.empty() && vocabulary.read(before.back()).is_coverage) return before.back();
    }
  }
  return name;
}

}  // namespace

bool add_coverages_of(const Manual& manual, Vocabulary& vocabulary) {
  const auto base = std::ranges::find_if(manual.tables, [](const RateTable& table) {
    return table.name.is(concepts::kBaseRate) && !table.number_columns().empty();
  });
  if (base == manual.tables.end()) return false;
  const std::set<std::string> names = coverages_listed_in(*base, manual, vocabulary);
  if (names.size() < 2 || names.size() > kMostCoverages) return false;
  bool any = false;
  for (const std::string& text : names) {
    const Name name(text, vocabulary);
    if (std::ranges::count_if(text, is_letter) < 2 || name.meaning.is_coverage ||
        name.letter != 0 || name.coverages.size() > 1 || name.is(concepts::kRatingValue) ||
        name.is(concepts::kTotal))
      continue;
    vocabulary.add_coverage({name_in_full(text, manual, vocabulary), text});
    any = true;
  }
  return any;
}

}  // namespace ratecheck
