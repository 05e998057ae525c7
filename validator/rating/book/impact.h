// What a book pays under the proposed manual, and under the current one.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "rating/book/book.h"
#include "rating/manual/editions.h"
#include "rating/plan/rater.h"

namespace ratecheck {

// Without a current manual, `current` is zero and there is no change.
struct PremiumPair {
  Money current;
  Money proposed;
  std::size_t risks = 0;

  std::optional<double> change() const;
  void add(Money at_current, Money at_proposed);
};

struct RatedRisk {
  int row = 0;
  std::string id;
  PremiumPair premium;
};

struct UnratedRisk {
  int row = 0;
  // Many rows share each, so they point into the impact.
  const std::string* column = nullptr;
  const std::string* reason = nullptr;
};

struct Impact {
  Impact() = default;
  Impact(Impact&&) = default;
  Impact& operator=(Impact&&) = default;

  std::string book;
  bool has_current = false;
  std::size_t risks = 0;
  PremiumPair total;  // Of the rated risks, as all that follows is.
  std::vector<std::string> coverages;
  std::vector<PremiumPair> by_coverage;
  std::optional<RatedRisk> largest;
  std::optional<RatedRisk> smallest;
  // By the whole point that the change goes up to. No change at all is apart, under kUnchanged.
  static constexpr int kUnchanged = std::numeric_limits<int>::min();
  std::map<int, PremiumPair> by_change;
  std::map<int, PremiumPair> by_year;  // Times each risk's exposure, where the book gives it.
  std::deque<UnratedRisk> unrated;
  std::set<std::string> texts;
  std::set<std::pair<std::string, std::string>> loose_matches;  // A key, and its column.
  std::vector<std::string> unused_columns;
  // The first rated risks, each with its proposed premium by coverage.
  std::vector<std::pair<RatedRisk, std::vector<std::optional<Money>>>> listed;
  // Of the one risk that was asked for, under each edition.
  std::optional<RatedRisk> worked_risk;
  std::map<Edition, std::vector<WorkedStep>> working;

  // What the policies pay beyond their coverages' premiums, if anything.
  std::optional<PremiumPair> policy_charges() const;

  struct Band {
    std::string label;
    PremiumPair premium;
    bool is_increase = false;
  };
  // A dozen or so even bands, from the smallest change to the largest.
  std::vector<Band> dislocation() const;
};

// One row's outcome. The premiums are by the impact's coverages, and null for an unrated risk.
struct RatedRow {
  const BookRow& row;
  const Premiums* proposed = nullptr;
  const Premiums* current = nullptr;
  const UnratedRisk* unrated = nullptr;
};

struct RatingOptions {
  const Plan* plan = nullptr;  // Without one, each edition is rated by its own draft.
  std::string worked_risk;     // Its id, or such as "row 12".
  std::size_t most_listed = 0;
  // Each is called in the book's order, but not always on the caller's thread.
  std::function<void(const Impact&, const RatedRow&)> on_row;
  std::function<void(std::size_t risks, double share)> on_progress;  // The share is 1 at the end.
};

// Throws InputError for a plan, a manual or a book that cannot be used at all.
Impact rate_book(Book& book, const Editions& editions, const RatingOptions& options);

}  // namespace ratecheck
