#include "rating/plan/column_keys.h"

#include <algorithm>

#include "figure/strings.h"
#include "rating/manual/coverage_cells.h"
#include "rating/manual/rate_key.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

// The words that all the headings share, such as the "Deductible" over a row of amounts.
std::string shared_heading(const RateTable& table, const std::vector<std::size_t>& columns) {
  const std::vector<std::string>& levels = table.columns[columns[0]].levels;
  const auto is_under_same = [&](std::size_t i) {
    return table.columns[i].levels.size() == 2 && table.columns[i].levels[0] == levels[0];
  };
  if (std::ranges::all_of(columns, is_under_same)) return levels[0];
  std::string shared;
  for (const std::string& word : table.columns[columns[0]].name.telling) {
    const auto has_it = [&](std::size_t i) {
      return includes(table.columns[i].name.words, {word});
    };
    if (!is_digit(word[0]) && word != "percent" && std::ranges::all_of(columns, has_it))
      append_words(shared, word);
  }
  return shared;
}

// Bands of amounts may be named only over the middle one, or in the words beside the table.
std::string amount_named_near(const RateTable& table, const std::vector<std::size_t>& columns) {
  static const Pattern kAmount(R"(\b(cov(?:erage|\.)? [a-f]|cost new|amount of insurance)\b)");
  const std::string& middle = table.columns[columns[columns.size() / 2]].name.text;
  if (!RateKey(middle).is_band()) return "";
  for (const std::string& text : joined({middle}, table.notes)) {
    if (const auto amount = kAmount.find(text)) return std::string(*amount->capture);
  }
  return "";
}

}  // namespace

int heading_rank(const RateColumn& column, const RiskValue& value, const Vocabulary& vocabulary) {
  const std::string text = value.shown();
  const KeyValue wanted(text, value.is_number() ? std::optional(value.number) : std::nullopt,
                        value.is_percent);
  const Words words = Name(text, vocabulary).words;
  int best = 0;
  for (const std::string& level : joined(column.levels, {column.name.text})) {
    if (level.empty()) continue;
    const RateKey key(level);
    const RateKey::Match match = key.match(wanted);
    const Words own = Name(level, vocabulary).words;
    const bool has_words =
        !words.empty() && !std::ranges::search(own, words).empty() && !key.is_band();
    // "UNL" may head Unlimited, and a book may have "M" for Male.
    const bool is_cut_short = !value.is_number() && !wanted.code.empty() &&
                              ((level.size() > 2 && wanted.code.starts_with(key.code())) ||
                               (text.size() == 1 && key.code().starts_with(lower_case(text))));
    best = std::max(best, match > RateKey::Match::anything ? 2 + static_cast<int>(match)
                          : has_words || is_cut_short      ? 2
                                                           : static_cast<int>(match));
  }
  return best;
}

Name key_across(const RateTable& table, const std::vector<std::size_t>& columns,
                const Name& coverage, const Vocabulary& vocabulary) {
  Name shared(shared_heading(table, columns), vocabulary);
  if (!shared.words.empty() && (!shared.meaning.is_coverage || shared.letter != 0)) return shared;
  if (const std::string amount = amount_named_near(table, columns); !amount.empty())
    return {amount, vocabulary};
  const auto is_deductible = [](const RateColumn& column) {
    return column.name.is(concepts::kDeductible);
  };
  if (table.name.is(concepts::kDeductible) && std::ranges::none_of(table.columns, is_deductible))
    return {"Deductible", vocabulary};
  // With coverages down the side, the heading over them names what runs across.
  const Name& corner = table.columns[0].name;
  const bool has_no_key_down =
      coverage_key_of(table, coverage, vocabulary) == 0 || is_one_labelled_row(table, vocabulary);
  return has_no_key_down && !corner.is(concepts::kCoverageKey) ? corner : Name();
}

}  // namespace ratecheck
