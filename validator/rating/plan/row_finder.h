// Finds the row of a table that a risk's keys lead to, or the two that it lies between.
#pragma once

#include <vector>

#include "figure/flat_hash.h"
#include "rating/manual/rate_key.h"
#include "rating/manual/rate_table.h"
#include "rating/plan/risk.h"

namespace ratecheck {

enum class Between { none, interpolate, next_lower, next_higher };

struct FoundRows {
  const RateRow* row = nullptr;
  // The value is the row's, plus `times` the step up to `higher` or `times` the `additional`.
  const RateRow* higher = nullptr;
  const RateRow* additional = nullptr;
  Amount times = 0;
  const RateRow* rival = nullptr;  // Another row that fits as well.
};

class RowFinder {
 public:
  // `rows` are those that may be found, and `keys` the columns that are given a value.
  RowFinder(const RateTable& table, std::vector<const RateRow*> rows,
            const std::vector<std::size_t>& keys, Between between, bool counts_part_as_whole);

  // Throws Unratable.
  const FoundRows& find(std::span<const RiskValue> values);

 private:
  struct KeyColumn {
    const RateColumn* column = nullptr;
    std::vector<RateKey> keys;         // Each once.
    std::vector<std::size_t> of_rows;  // Which of them each row has.
  };
  struct Candidate {
    std::size_t row = 0;
    int sureness = 0;
    Amount width = 0;
  };
  using Candidates = std::vector<Candidate>;

  FoundRows search(std::span<const RiskValue> values) const;
  Candidates narrowed(const Candidates& candidates, const KeyColumn& column,
                      const RiskValue& value) const;
  FoundRows best_of(const Candidates& candidates) const;
  std::optional<FoundRows> around(const Candidates& candidates, const KeyColumn& column,
                                  Amount amount) const;
  Unratable no_row(const KeyColumn& column, const RiskValue& value) const;

  const RateTable& table_;
  std::vector<const RateRow*> rows_;
  std::vector<KeyColumn> columns_;
  std::vector<std::size_t> order_;  // The column of amounts comes last.
  Between between_;
  bool counts_part_as_whole_;

  FlatMap<Question, FoundRows> known_;
};

}  // namespace ratecheck
