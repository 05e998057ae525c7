// Finds the figures that may serve another: by concept, by quantity or by value, the nearest first.
#pragma once

#include <compare>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "derive/inference.h"

namespace ratecheck {

// Figures with the same labels, in tables with the same title, for any coverage or year.
enum class QuantityId : int {};

// How far a figure is from one that would use it. The parts count in this order.
struct Remoteness {
  enum class Place { same_line, same_table, same_page, same_exhibit, elsewhere };

  Place place = Place::same_line;
  int coverage = 0;             // 0 for the same one, and more for a wider or an unnamed one.
  bool is_latest_year = false;  // It stands in for a figure that has no year.
  bool is_after = false;
  int figures_between = 0;

  auto operator<=>(const Remoteness&) const = default;
  bool is_on_the_page() const { return place <= Place::same_page; }
};

class FactSearch {
 public:
  FactSearch(std::span<const Grid> grids, const ExhibitIndex& exhibits, const Inference& inference);

  std::span<const Grid> grids() const { return grids_; }
  const std::vector<FigureId>& all(Concept wanted);
  // Those whose value lies in the range.
  std::span<const FigureId> valued(Interval range);

  // It leaves out what templates read, and a triangle but for its diagonal.
  bool has(FigureId id) const {
    return static_cast<std::size_t>(id) < entries_.size() && quantity_of(id) != QuantityId{};
  }
  QuantityId quantity_of(FigureId id) const { return entry(id).quantity; }
  const std::vector<FigureId>& figures_of(QuantityId quantity) const;
  // A factor to ultimate has the year that is now at its age.
  std::optional<Date> period_of(FigureId id) const { return entry(id).period; }
  bool is_on_a_diagonal(FigureId id) const { return entry(id).is_on_a_diagonal; }

  Term sum_over_coverages(QuantityId quantity, std::optional<Date> period) const;
  // The tables of the exhibits that its labels and footnotes mention.
  std::vector<const Grid*> tables_mentioned_by(FigureId id) const;

  // Nothing if `source` is for another coverage or year.
  std::optional<Remoteness> remoteness(FigureId source, FigureId user) const;
  std::optional<FigureId> nearest(QuantityId quantity, FigureId user) const;
  // The nearest figure of each quantity that has the concept. Those in `preferred` come first.
  std::vector<FigureId> nearest(Concept wanted, FigureId user, std::size_t most,
                                std::span<const Grid* const> preferred = {});

 private:
  struct Entry {
    QuantityId quantity{};  // 0 for a figure that no table has.
    std::optional<Date> period;
    bool is_latest = false;  // Of its row or column.
    bool is_on_a_diagonal = false;
    bool is_total = false;  // Of coverages.
  };

  const Entry& entry(FigureId id) const { return entries_[static_cast<std::size_t>(id)]; }
  int number_for(const Words& words);
  void add_grid(const Grid& grid, const std::map<int, Date>& years_by_age);
  std::optional<int> coverage_gap(FigureId source, FigureId user) const;

  std::span<const Grid> grids_;
  const ExhibitIndex& exhibits_;
  const Inference& inference_;
  const Facts& facts_;
  std::vector<Entry> entries_;  // By figure.
  std::map<Words, int> numbers_;
  std::map<std::array<int, 4>, QuantityId> quantities_;
  std::vector<std::vector<FigureId>> by_quantity_{1};
  std::map<std::string, std::vector<FigureId>, std::less<>> by_concept_;
  std::vector<FigureId> by_value_;
};

// "Exhibit 4", or "its table", as a finding about `user` would name the place of `source`.
std::string place_of(FigureId source, FigureId user, const Facts& facts);

}  // namespace ratecheck
