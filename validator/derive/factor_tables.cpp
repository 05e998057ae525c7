// Tables of rates over many pages, within each group of their keys: factors by deductible and by
// limit, and a code that is given twice.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "derive/inference.h"
#include "figure/characters.h"
#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr Concept kAmountOfInsurance{"amount-of-insurance"};
// Of so many codes, one in so many may be repeated before the repeats mean a second key.
constexpr std::size_t kCodesForARepeat = 100;
constexpr std::size_t kFewestCodes = 6;
constexpr std::ptrdiff_t kFewestKeysAcross = 3;

struct Step {
  std::string key;
  FigureId factor{};
};

// One column's factors for one group of the other keys, by the amount of the key that varies.
using Ladder = std::map<double, Step>;
using Pages = std::vector<const Grid*>;

std::optional<std::size_t> stub_of(const Grid& grid, Concept wanted) {
  for (std::size_t i = grid.columns.size(); i-- > 0;) {
    if (grid.columns[i].is_label && grid.columns[i].is(wanted)) return i;
  }
  return std::nullopt;
}

// "$2,500", "500K" or "1M". Of a split limit, it is the first part.
std::optional<double> amount_named_by(const std::string& key) {
  static const Pattern kAmount(R"(^(\$?[\d,.]+ ?[km]?)(?:$|/))");
  const auto found = kAmount.find(key);
  if (!found) return std::nullopt;
  const char unit = to_lower(found->capture->back());
  const auto number = parse_number(trim(*found->capture, "kKmM "));
  return number ? std::optional(number->value * (unit == 'k'   ? 1e3
                                                 : unit == 'm' ? 1e6
                                                               : 1))
                : std::nullopt;
}

// The amounts head the columns, and the title or the corner says what they are.
bool has_keys_across(const Grid& grid, Concept key) {
  const auto is_a_key = [](const TableLine& column) {
    return !column.is_label && !column.period && amount_named_by(column.label);
  };
  return (grid.caption.is(key) || grid.columns[0].is(key)) &&
         std::ranges::count_if(grid.columns, is_a_key) >= kFewestKeysAcross &&
         std::ranges::none_of(grid.rows, [](const TableLine& row) {
           return amount_named_by(row.label).has_value();
         });
}

std::string other_keys_of(const Grid& grid, std::size_t row, std::size_t varying) {
  std::string keys;
  for (std::size_t i = 0; i < grid.columns.size() && grid.columns[i].is_label; ++i) {
    const Cell* cell = i == varying ? nullptr : grid.cell_at(row, i);
    if (cell != nullptr) keys += cell->text + ", ";
  }
  // A group's name may be printed once for all its rows.
  const std::string& group = grid.rows[row].group;
  return keys.empty() && !group.empty() && varying == 0 ? group + ", " : keys;
}

// "the factor for HO4, Theft", or "the factor" where its column says no more than that.
std::string factor_for(const std::string& name) {
  static const Pattern kOnlyAFactor(R"(^(\w+ )?(factor|ilf|relativity|)$)");
  return kOnlyAFactor.matches(name) ? "the factor" : "the factor for " + name;
}

class FactorTables {
 public:
  FactorTables(std::string title, const Pages& pages, Inference& inference)
      : title_(std::move(title)), pages_(pages), inference_(inference) {}

  void run() {
    check_deductibles();
    // A larger building may cost more for each dollar, where a higher layer may not.
    check_limits(pages_[0]->mentions(concepts::kIncreasedLimits, inference_.vocabulary()) &&
                 !pages_[0]->mentions(kAmountOfInsurance, inference_.vocabulary()));
    check_codes();
  }

 private:
  // There are none if a key is given twice, since the rows then have a key that was not read.
  std::map<std::string, Ladder> ladders_by(Concept key) const {
    std::map<std::string, Ladder> ladders;
    for (const Grid* grid : pages_) {
      const bool is_across = has_keys_across(*grid, key);
      const auto stub = is_across ? grid->columns.size() : stub_of(*grid, key);
      for (std::size_t row = 0; stub && row < grid->rows.size(); ++row) {
        const Cell* cell = is_across ? nullptr : grid->cell_at(row, *stub);
        const std::string keys = other_keys_of(*grid, row, *stub);
        for (const std::size_t column : grid->filled_columns(row)) {
          const TableLine& heading = grid->columns[column];
          const std::string& text = cell != nullptr ? cell->text : heading.label;
          if (cell == nullptr && !is_across) continue;
          const auto amount = amount_named_by(text);
          const auto id = grid->cells[row][column];
          if (!amount || !id || !inference_.facts().is(*id, concepts::kLikeAFactor) ||
              heading.is(concepts::kCurrent) || inference_.facts().is(*id, concepts::kCredit))
            continue;
          if (!ladders[is_across ? std::string(trim(keys, ", ")) : keys + heading.label]
                   .try_emplace(*amount, Step{text, *id})
                   .second)
            return {};
        }
      }
    }
    return ladders;
  }

  Interval bounds_of(const Step& step) const {
    const PrintedNumber& number = inference_.figures()[step.factor].cell.number;
    return Interval::around(number.value, number.radius());
  }
  const std::string& text_of(const Step& step) const {
    return inference_.figures()[step.factor].cell.text;
  }

  void check_deductibles() {
    struct Reversal {
      double rise;
      FigureId factor;
      std::string text;
    };
    std::vector<Reversal> reversals;
    std::vector<FigureId> falls;
    for (const auto& [name, ladder] : ladders_by(concepts::kDeductible)) {
      for (auto low = ladder.begin(), high = std::next(low); high != ladder.end(); ++low, ++high) {
        const double rise = bounds_of(high->second).low - bounds_of(low->second).high;
        if (bounds_of(high->second).middle() < bounds_of(low->second).middle())
          falls.push_back(high->second.factor);
        if (rise <= 1e-9) continue;
        reversals.push_back({rise, high->second.factor,
                             fmt::format("{} rises from {} with a deductible of {} to {} with {}",
                                         factor_for(name), text_of(low->second), low->second.key,
                                         text_of(high->second), high->second.key)});
      }
    }
    if (falls.size() <= reversals.size()) return;
    if (reversals.empty())
      return inference_.require(falls[0], true, title_, "deductible-reversal", "");
    const Reversal& largest = *std::ranges::max_element(reversals, {}, &Reversal::rise);
    inference_.require(largest.factor, false, title_, "deductible-reversal",
                       reversals.size() == 1 ? largest.text
                                             : fmt::format("{}, the largest of {} such reversals",
                                                           largest.text, reversals.size()));
  }

  // Other limits may have a rate that falls, so there only a lone fall is questioned.
  void check_limits(bool are_increased_limits) {
    std::set<std::string> reported;
    for (const auto& [name, ladder] : ladders_by(concepts::kLimit)) {
      const auto rises = [&](const auto& step) {
        return bounds_of(step.second).low > bounds_of(ladder.begin()->second).high;
      };
      const bool only_rises = std::ssize(ladder) > kFewestKeysAcross &&
                              std::ranges::count_if(ladder, rises) + 1 == std::ssize(ladder);
      if (!are_increased_limits && !only_rises) continue;
      std::optional<Interval> before;
      for (auto low = ladder.begin(), high = std::next(low); high != ladder.end(); ++low, ++high) {
        const Interval slope = (bounds_of(high->second) - bounds_of(low->second)) /
                               Interval::point(high->first - low->first);
        const bool falls = slope.high < 0;
        const bool holds = !falls && (!before || slope.low <= before->high);
        // A split limit has no one amount to measure a slope by, and a limit of 0 is no cover.
        before =
            are_increased_limits && !falls && low->first > 0 && !contains(high->second.key, "/")
                ? std::optional(slope)
                : std::nullopt;
        const std::string step =
            fmt::format("from {} at {} to {} at {}", text_of(low->second), low->second.key,
                        text_of(high->second), high->second.key);
        // Several perils often share their factors.
        if (!holds && !reported.insert(step).second) continue;
        inference_.require(high->second.factor, holds, title_, "limit-consistency",
                           fmt::format("{} {} {}{}", factor_for(name), falls ? "falls" : "rises",
                                       step, falls ? "" : ", faster than in the layer below"));
      }
    }
  }

  void check_codes() {
    std::set<std::string> codes;
    bool has_one_key = true;
    std::vector<std::pair<FigureId, std::string>> repeats;
    for (const Grid* grid : pages_) {
      const auto stub = stub_of(*grid, concepts::kCodes);
      // A rate page may go on in a second pair of columns.
      for (std::size_t column = stub.value_or(grid->columns.size());
           column + 1 < grid->columns.size(); ++column) {
        if (grid->columns[column].label != grid->columns[*stub].label) continue;
        for (std::size_t row = 0; row < grid->rows.size(); ++row) {
          const Cell* cell = grid->cell_at(row, column);
          const std::vector<std::size_t> filled = grid->filled_columns(row);
          const auto next = std::ranges::upper_bound(filled, column);
          const auto first = next == filled.end() ? std::nullopt : grid->cells[row][*next];
          if (cell == nullptr || !first || grid->rows[row].role != TableLine::Role::data) continue;
          has_one_key = has_one_key && other_keys_of(*grid, row, *stub).empty();
          if (!codes.insert(cell->text).second)
            repeats.emplace_back(*first, fmt::format("the {} {} is given twice",
                                                     grid->columns[column].label, cell->text));
        }
      }
    }
    const bool is_a_lone_repeat =
        repeats.size() == 1 && has_one_key && codes.size() >= kFewestCodes;
    if (!is_a_lone_repeat && repeats.size() * kCodesForARepeat > codes.size()) return;
    std::erase_if(repeats,
                  [&](const auto& repeat) { return inference_.is_in_dispute(repeat.first); });
    for (auto& [first, text] : repeats)
      inference_.require(first, false, title_, "lookup-key", std::move(text));
  }

  std::string title_;
  const Pages& pages_;
  Inference& inference_;
};

}  // namespace

void check_factor_tables(std::span<const Grid> grids, Inference& inference) {
  std::map<std::string, Pages> by_title;
  for (const Grid& grid : grids) {
    const bool has_a_key = stub_of(grid, concepts::kDeductible) ||
                           stub_of(grid, concepts::kLimit) || stub_of(grid, concepts::kCodes) ||
                           has_keys_across(grid, concepts::kDeductible) ||
                           has_keys_across(grid, concepts::kLimit);
    if (has_a_key && !grid.is_rearranged && !grid.titles.empty())
      by_title[grid.exhibit + " " + grid.coverage + " " + grid.titles.back()].push_back(&grid);
  }
  for (const auto& [title, pages] : by_title) FactorTables(title, pages, inference).run();
}

}  // namespace ratecheck
