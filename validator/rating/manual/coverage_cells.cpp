#include "rating/manual/coverage_cells.h"

#include <algorithm>
#include <map>

#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

// "All coverages" and "All other" serve where nothing is nearer.
int rank_for(const Name& label, const Name& coverage) {
  const Fit fit = coverage_fit(label, coverage);
  if (fit != Fit::none) return 1 + static_cast<int>(fit);
  return !label.text.empty() && label.coverages.empty() && RateKey(label.text).is_anything() ? 1
                                                                                             : 0;
}

std::map<std::string, Name> names_in(const RateTable& table, std::size_t column,
                                     const Vocabulary& vocabulary) {
  constexpr std::size_t kMostCoverages = 30;
  std::map<std::string, Name> names;
  for (const RateRow& row : table.rows) {
    if (names.size() == kMostCoverages) return {};
    names.try_emplace(row[column].text, row[column].text, vocabulary);
  }
  return names;
}

// Bands of Coverage A, or wind deductibles, across the top do not say whose premium a factor is
// for.
bool are_keys_of_one_coverage(const RateTable& table, const std::vector<std::size_t>& columns) {
  const auto is_such_a_key = [&](std::size_t i) {
    const RateColumn& column = table.columns[i];
    const Name& first = table.columns[columns[0]].name;
    return column.name.coverages == first.coverages && column.name.letter == first.letter &&
           (column.name.is(concepts::kDeductible) ||
            RateKey(column.levels.empty() ? "" : column.levels.back()).is_band());
  };
  return columns.size() > 1 && std::ranges::all_of(columns, is_such_a_key);
}

}  // namespace

std::optional<std::size_t> coverage_key_of(const RateTable& table, const Name& coverage,
                                           const Vocabulary& vocabulary) {
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const RateColumn& column = table.columns[i];
    if (column.role == RateColumn::Role::value || column.has_numbers) continue;
    const std::map<std::string, Name> names = names_in(table, i, vocabulary);
    const auto coverages =
        static_cast<std::size_t>(std::ranges::count_if(names, [&](const auto& name) {
          return name.second.meaning.is_coverage || name.second.words == coverage.words;
        }));
    if (column.name.is(concepts::kCoverageKey) ? coverages > 0 : 3 * coverages > 2 * names.size())
      return i;
  }
  return std::nullopt;
}

std::vector<const RateRow*> rows_for(const RateTable& table, const Name& coverage,
                                     const Vocabulary& vocabulary) {
  const auto key = coverage_key_of(table, coverage, vocabulary);
  std::map<std::string, int> ranks;
  int best = key ? 1 : 0;
  for (const auto& [text, name] :
       key ? names_in(table, *key, vocabulary) : std::map<std::string, Name>())
    best = std::max(best, ranks[text] = rank_for(name, coverage));
  std::vector<const RateRow*> rows;
  for (const RateRow& row : table.rows) {
    if (!key || ranks[row[*key].text] == best) rows.push_back(&row);
  }
  return rows;
}

std::vector<std::size_t> columns_for(const RateTable& table, std::vector<std::size_t> columns,
                                     const Name& coverage, const Vocabulary& vocabulary) {
  std::map<std::size_t, int> ranks;
  int best = 0;
  std::size_t for_some_coverage = 0;
  for (const std::size_t i : columns) {
    const RateColumn& column = table.columns[i];
    bool names_one = !column.name.coverages.empty();
    int& rank = ranks[i] = rank_for(column.name, coverage);
    for (const std::string& level : column.levels) {
      const Name name(level, vocabulary);
      // "Fire" over "Coverage A" is not for Fire, Coverage C.
      if (column.name.letter == 0 || coverage.letter == 0)
        rank = std::max(rank, rank_for(name, coverage));
      names_one = names_one || !name.coverages.empty();
    }
    best = std::max(best, rank);
    for_some_coverage += names_one ? 1 : 0;
  }
  if ((best <= 1 && 2 * for_some_coverage < columns.size()) ||
      are_keys_of_one_coverage(table, columns))
    return columns;
  std::erase_if(columns, [&](std::size_t i) { return ranks[i] < std::max(best, 1); });
  return columns;
}

bool is_one_labelled_row(const RateTable& table, const Vocabulary& vocabulary) {
  if (table.rows.size() != 1 || table.columns[0].role != RateColumn::Role::key) return false;
  const Meaning label = vocabulary.read(table.rows[0][0].text);
  return table.columns[0].levels.empty() || table.name.is(concepts::kBaseRate) ||
         label.is_coverage ||
         (label.is(concepts::kRatingValue) && table.number_columns().size() > 1);
}

std::vector<std::string> coverages_of(const RateTable& table, const Vocabulary& vocabulary) {
  std::vector<std::string> found;
  const auto add = [&](const std::string& text) {
    if (std::ranges::count(found, text) == 0) found.push_back(text);
  };
  if (const auto key = coverage_key_of(table, {}, vocabulary)) {
    for (const RateRow& row : table.rows) add(row[*key].text);
    return found;
  }
  for (const std::size_t i : table.number_columns()) {
    const RateColumn& column = table.columns[i];
    const auto level = std::ranges::find_if(column.levels, [&](const std::string& text) {
      return Name(text, vocabulary).meaning.is_coverage;
    });
    if (column.name.meaning.is_coverage ||
        (level == column.levels.end() && !column.name.coverages.empty())) {
      add(column.name.text);
    } else if (level != column.levels.end()) {
      add(*level);
    }
  }
  return found;
}

}  // namespace ratecheck
