#include "rating/plan/row_finder.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>

namespace ratecheck {
namespace {

// Amounts may all differ, so what is remembered must have a bound.
constexpr std::size_t kMostRemembered = 20'000;

bool is_an_amount(const RateKey& key) { return key.point() && !key.is_percent(); }

}  // namespace

RowFinder::RowFinder(const RateTable& table, std::vector<const RateRow*> rows,
                     const std::vector<std::size_t>& keys, Between between,
                     bool counts_part_as_whole)
    : table_(table),
      rows_(std::move(rows)),
      between_(between),
      counts_part_as_whole_(counts_part_as_whole) {
  for (const std::size_t index : keys) {
    KeyColumn& column = columns_.emplace_back(KeyColumn{&table.columns[index]});
    std::map<std::string_view, std::size_t> positions;
    std::vector<std::string_view> printed;
    for (const RateRow* row : rows_) {
      const auto [position, is_new] = positions.try_emplace((*row)[index].text, printed.size());
      if (is_new) printed.push_back(position->first);
      column.of_rows.push_back(position->second);
    }
    const bool is_mixed = mixes_units(printed);
    for (const std::string_view key : printed) column.keys.emplace_back(key, is_mixed);
  }
  order_.resize(columns_.size());
  std::iota(order_.begin(), order_.end(), 0);
  const auto amounts = std::ranges::max_element(order_, {}, [&](std::size_t i) {
    return std::ranges::count_if(columns_[i].keys, is_an_amount);
  });
  if (amounts != order_.end()) std::rotate(amounts, amounts + 1, order_.end());
}

const FoundRows& RowFinder::find(std::span<const RiskValue> values) {
  const Question asked = question_of(values);
  if (const auto known = known_.find(asked); known != known_.end()) return known->second;
  if (known_.size() == kMostRemembered) known_.clear();
  return known_.emplace(asked, search(values)).first->second;
}

FoundRows RowFinder::search(std::span<const RiskValue> values) const {
  Candidates candidates(rows_.size());
  for (std::size_t row = 0; row < rows_.size(); ++row) candidates[row].row = row;
  for (const std::size_t i : order_) {
    Candidates fitting = narrowed(candidates, columns_[i], values[i]);
    if (fitting.empty()) {
      const bool may_lie_between =
          i == order_.back() && values[i].is_number() && !values[i].is_percent;
      if (const auto found =
              may_lie_between ? around(candidates, columns_[i], values[i].number) : std::nullopt)
        return *found;
      throw no_row(columns_[i], values[i]);
    }
    candidates = std::move(fitting);
  }
  return best_of(candidates);
}

RowFinder::Candidates RowFinder::narrowed(const Candidates& candidates, const KeyColumn& column,
                                          const RiskValue& value) const {
  const auto key_of = [&](const Candidate& one) -> const RateKey& {
    return column.keys[column.of_rows[one.row]];
  };
  // Where the rows that are left all say "N/A", the key does not matter.
  if (std::ranges::all_of(candidates,
                          [&](const Candidate& one) { return key_of(one).is_not_applicable(); }))
    return candidates;
  // Worked amounts drift in their last digit, and must still meet the end of a band.
  constexpr Amount kGrain = 1e9L;
  const KeyValue wanted(
      value.shown(),
      value.is_number() ? std::optional(rounded(value.number * kGrain, 1) / kGrain) : std::nullopt,
      value.is_percent);
  std::vector<RateKey::Match> matches;
  matches.reserve(column.keys.size());
  for (const RateKey& key : column.keys) {
    // "All other" is for a value that the table does not list, and a blank is no value.
    const bool may_match = !value.is_blank() || (key.is_anything() && !key.is_for_the_rest());
    matches.push_back(may_match ? key.match(wanted) : RateKey::Match::none);
  }
  Candidates fitting;
  for (const Candidate& one : candidates) {
    const RateKey::Match match = matches[column.of_rows[one.row]];
    if (match == RateKey::Match::none) continue;
    // Of bands that all start at zero, the narrowest is meant.
    const Amount width =
        match == RateKey::Match::band ? std::min<Amount>(key_of(one).width(), 1e18L) : 0;
    fitting.push_back({one.row, one.sureness + static_cast<int>(match), one.width + width});
  }
  return fitting;
}

FoundRows RowFinder::best_of(const Candidates& candidates) const {
  const auto rank = [](const Candidate& one) { return std::pair(-one.sureness, one.width); };
  const auto best = std::ranges::min_element(candidates, {}, rank);
  const auto rival = std::find_if(best + 1, candidates.end(), [&](const Candidate& other) {
    return rank(other) == rank(*best);
  });
  return {.row = rows_[best->row],
          .rival = rival == candidates.end() ? nullptr : rows_[rival->row]};
}

std::optional<FoundRows> RowFinder::around(const Candidates& candidates, const KeyColumn& column,
                                           Amount amount) const {
  FoundRows found;
  Amount low = -Band::kOpen;
  Amount high = Band::kOpen;
  Amount unit = 1;
  const int surest = std::ranges::max(candidates, {}, &Candidate::sureness).sureness;
  for (const Candidate& one : candidates) {
    const RateKey& key = column.keys[column.of_rows[one.row]];
    if (key.additional() && one.sureness == surest) {
      found.additional = rows_[one.row];
      unit = *key.additional();
    }
    const auto end = one.sureness == surest ? key.end() : std::nullopt;
    if (end && *end < amount && *end > low)
      std::tie(low, found.row) = std::pair(*end, rows_[one.row]);
    if (end && *end > amount && *end < high)
      std::tie(high, found.higher) = std::pair(*end, rows_[one.row]);
  }
  if (found.row != nullptr && found.higher == nullptr && found.additional != nullptr) {
    found.times = (amount - low) / unit;
    if (counts_part_as_whole_ || between_ == Between::next_higher)
      found.times = rounded(found.times, 1, Rounding::up);
    return found;
  }
  if (between_ == Between::next_lower && found.row != nullptr) return FoundRows{found.row};
  if (between_ == Between::next_higher && found.higher != nullptr) return FoundRows{found.higher};
  if (between_ != Between::interpolate || found.row == nullptr || found.higher == nullptr)
    return std::nullopt;
  return FoundRows{found.row, found.higher, nullptr, (amount - low) / (high - low)};
}

Unratable RowFinder::no_row(const KeyColumn& column, const RiskValue& value) const {
  const std::string table = table_.spoken_name();
  if (value.column == RiskValue::kAbsent)
    return {column.column->name.text,
            fmt::format("the book has no such column, and {} needs it", table)};
  if (value.is_blank()) return {value.column, fmt::format("it is blank, and {} needs it", table)};
  const bool is_out_of_range =
      value.is_number() && (std::ranges::any_of(column.keys, &RateKey::is_band) ||
                            (between_ != Between::none && &column == &columns_[order_.back()]));
  const std::string reason =
      is_out_of_range ? fmt::format("{} is outside every band of {}", value.shown(), table)
                      : fmt::format("\"{}\" is not in {}", value.shown(), table);
  return value.column == RiskValue::kNoColumn ? Unratable(column.column->name.text, reason)
                                              : Unratable(value.column, reason);
}

}  // namespace ratecheck
