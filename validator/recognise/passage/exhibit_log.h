// Holds what a passage template has read until it is known which of it can be trusted.
#pragma once

#include <cstddef>
#include <deque>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "recognise/passage/layout.h"
#include "recognise/recognition.h"

namespace ratecheck {

// One printed instance of an exhibit.
struct ExhibitReading {
  const Passage* exhibit = nullptr;
  Place place;
  std::string title;
  std::size_t figures = 0;
  std::set<const Field*> fields;  // Those that it has a figure for.
  std::vector<Gap> gaps;
  bool in_doubt = false;  // Its figures may stand under the wrong names or keys.

  // Something here was not read, which leaves the rest sound.
  void add_gap(const Place& where, std::string what);
  // Something here does not fit, so a failed check may be the reading's fault. Only the first cause
  // is listed, since the others mostly follow from it.
  void put_in_doubt(const Place& where, const std::string& cause);
};

class ExhibitLog {
 public:
  explicit ExhibitLog(const Template& layout) : layout_(layout) {}

  ExhibitReading& open(const Passage& exhibit, const Place& place, std::string title);
  void add(ExhibitReading& reading, Figure&& figure, bool in_sentence);
  // Notes a key that was taken as written, since it fits none of the template's names.
  void add_unknown_name(const Dimension* dimension, const Key& key) {
    unknown_names_.emplace(dimension, key);
  }
  void close(ExhibitReading& reading);

  // Hands over the figures and exhibits, and for a guarded template the doubts and gaps.
  void report(Recognition& result);

 private:
  struct Entry {
    ExhibitReading* reading = nullptr;
    Figure figure;
    bool in_sentence = false;
  };

  void doubt_tables_with_the_same_keys();
  void doubt_lone_names();
  void list_missing_fields();
  void list_missing_exhibits(std::span<const Passage> passages, std::vector<Gap>& gaps) const;

  const Template& layout_;
  std::deque<ExhibitReading> readings_;
  std::vector<const ExhibitReading*> with_figures_;  // In the order in which they ended.
  std::deque<Entry> entries_;
  std::set<std::pair<const Dimension*, Key>> unknown_names_;
};

}  // namespace ratecheck
